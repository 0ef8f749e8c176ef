#include "core/base/sorted.hpp"
#include "core/trace/goal.hpp"
#include "core/trace/trace.hpp"

#include <charconv>

namespace groundling::trace {
namespace {

Count rows_of(Model& model, const Spot& spot) {
    Count rows = 0;
    if (spot.kind == Step::Kind::GroundRule) return spot.event.leaves;
    if (spot.kind == Step::Kind::Assemble) return model.replaced().size();
    if (spot.kind == Step::Kind::Propagate) {
        for (const std::uint32_t aggregate : model.propagated(spot))
            rows += model.grounder.aggregates()[aggregate].size_at(spot.event.begin);
    }
    return rows;
}

/// The first and the last of the cells that a row adds to its tree.
std::pair<std::uint32_t, std::uint32_t> columns_of(Model& model, const Spot& spot, Count row) {
    if (spot.kind != Step::Kind::GroundRule) return {0, 0};
    const Leaf& leaf = model.replay(spot, row).leaf();
    return {leaf.fork, leaf.depth};
}

std::optional<Position> whole_step(const Model& model, Count step) {
    return step < model.outline.size() ? std::optional(Position{step}) : std::nullopt;
}

std::optional<Position> next_match(Model& model, Position from) {
    const Spot spot = model.outline[from.step];
    if (from.inside && from.column < columns_of(model, spot, from.row).second)
        return Position{from.step, true, from.row, from.column + 1};
    const Count row = from.inside ? from.row + 1 : 0;
    if (row >= rows_of(model, spot)) return whole_step(model, from.step + 1);
    return Position{from.step, true, row, columns_of(model, spot, row).first};
}

std::optional<Position> previous_match(Model& model, Position from) {
    if (!from.inside && from.step == 0) return std::nullopt;
    const Count step = from.inside ? from.step : from.step - 1;
    const Spot spot = model.outline[step];
    if (from.inside && from.column > columns_of(model, spot, from.row).first)
        return Position{step, true, from.row, from.column - 1};
    const Count rows = from.inside ? from.row : rows_of(model, spot);
    if (rows == 0) return Position{step};
    return Position{step, true, rows - 1, columns_of(model, spot, rows - 1).second};
}

/// The steps that one stride passes over together with `step`.
StepRange stride_around(const Model& model, Count step, Stride stride) {
    const Spot spot = model.outline[step];
    if (stride == Stride::Component && spot.component != none) return model.outline.component(spot.component);
    const bool in_iteration = spot.kind == Step::Kind::GroundRule || spot.kind == Step::Kind::Propagate;
    return stride == Stride::Iteration && in_iteration ? model.outline.iteration(spot.event.iteration)
                                                       : StepRange{step, 1};
}

/// Reads the name of a position from left to right.
class NameReader {
public:
    explicit NameReader(std::string_view text) : rest_(text) {}

    bool is_done() const { return rest_.empty(); }
    bool take(std::string_view word) {
        if (!rest_.starts_with(word)) return false;
        rest_.remove_prefix(word.size());
        return true;
    }
    /// UINT64_MAX if there is none.
    Count number() {
        Count value = UINT64_MAX;
        rest_.remove_prefix(static_cast<std::size_t>(
            std::from_chars(rest_.data(), rest_.data() + rest_.size(), value).ptr - rest_.data()));
        return value;
    }

private:
    std::string_view rest_;
};

std::optional<Count> read_in_component(const Model& model, Count outer, NameReader& reader) {
    const std::vector<Component>& components = model.analysis.components;
    const Count inner = reader.number();
    const auto found = std::find_if(components.begin(), components.end(),
                                    [&](Component at) { return at.outer == outer && at.inner == inner; });
    const auto component = static_cast<std::uint32_t>(found - components.begin());
    if (component >= model.recording.components()) return std::nullopt;
    if (!reader.take("/")) return model.outline.component(component).first;

    const Count iteration = reader.number() - 1;
    if (iteration >= model.outline.iterations(component)) return std::nullopt;
    const StepRange steps = model.outline.iteration(model.recording.first_iteration(component) +
                                                    static_cast<std::uint32_t>(iteration));
    const Count calls = model.catalogue.prepared(component).size();
    if (reader.take("/propagate"))
        return steps.count > calls ? std::optional(steps.first + calls) : std::nullopt;
    const Count call = reader.take("/") ? reader.number() - 1 : 0;
    return call < std::min(calls, steps.count) ? std::optional(steps.first + call) : std::nullopt;
}

std::optional<Count> read_step(const Model& model, NameReader& reader) {
    if (reader.take("rewrite")) return Outline::rewrite_step;
    if (reader.take("analyze")) return Outline::analyze_step;
    if (reader.take("assemble") || reader.take("end"))
        return model.outline.is_assembled() ? std::optional(model.outline.size() - 1) : std::nullopt;
    const Count number = reader.number();
    if (reader.take(".")) return read_in_component(model, number, reader);
    return number < model.outline.size() ? std::optional(number) : std::nullopt;
}

/// The nearest stored call of a rule beyond step `from`.
std::optional<Count> nearest_call(const Model& model, std::uint32_t rule, Count from, bool forward) {
    const Recording& recording = model.recording;
    const std::uint32_t component = model.analysis.component_of[rule];
    const std::size_t begin = recording.lower_bound(recording.first_iteration(component), 0);
    const std::size_t end = recording.lower_bound(recording.first_iteration(component + 1), 0);
    const std::size_t beyond = first_where(begin, end, [&](std::size_t at) {
        return model.outline.step_of(recording[at]) >= from + (forward ? 1 : 0);
    });
    const std::span<const PreparedRule> prepared = model.catalogue.prepared(component);
    for (std::size_t distance = 0; distance < (forward ? end - beyond : beyond - begin); ++distance) {
        const Event event = recording[forward ? beyond + distance : beyond - distance - 1];
        if (!event.is_propagate() && prepared[event.place].rule == rule) return model.outline.step_of(event);
    }
    return std::nullopt;
}

} // namespace

Count Trace::step_count() const { return model_ ? model_->outline.size() : 0; }

Step Trace::step(Count step) const {
    Model& model = *model_;
    const Spot spot = model.outline[step];
    Step result{.kind = spot.kind,
                .component = spot.component,
                .rows = rows_of(model, spot),
                .new_atoms = derived(step, {.count = 0}).total,
                .complete = spot.complete};
    if (spot.component != none) result.name = component(spot.component).name;
    if (spot.kind == Step::Kind::GroundRule || spot.kind == Step::Kind::Propagate) {
        result.iteration = spot.event.iteration - model.recording.first_iteration(spot.component) + 1;
        result.name += '/' + std::to_string(result.iteration) + '/';
    }
    const auto entitle = [&](const std::string& title, const std::string& rest_of_name) {
        result.title = title;
        result.name += rest_of_name;
        return result;
    };
    switch (spot.kind) {
    case Step::Kind::Rewrite: return entitle("Rewrite", "rewrite");
    case Step::Kind::Analyze: return entitle("Analyze", "analyze");
    case Step::Kind::Prepare: return entitle("Prepare", "");
    case Step::Kind::Propagate: return entitle("Propagate", "propagate");
    case Step::Kind::Assemble: return entitle("Assemble", "assemble");
    case Step::Kind::GroundRule: break;
    }
    const std::uint32_t rule = spot.prepared.rule;
    result.rule = model.catalogue.number(rule);
    result.copy = spot.event.place - model.catalogue.place(rule);
    result.instances = spot.event.end - spot.event.begin;
    result.skipped = spot.event.order == none;
    const std::string copy =
        model.catalogue.copies(rule).size() > 1 ? ", copy " + std::to_string(result.copy + 1) : "";
    return entitle("GroundRule " + model.catalogue.label(rule) + copy, std::to_string(spot.event.place + 1));
}

StepRange Trace::iteration(std::uint32_t component, Count iteration) const {
    if (iteration == 0 || iteration > model_->outline.iterations(component)) return {};
    return model_->outline.iteration(model_->recording.first_iteration(component) +
                                     static_cast<std::uint32_t>(iteration - 1));
}

std::optional<Position> Trace::move(Position from, Stride stride, Direction direction) const {
    if (from.step >= step_count()) return std::nullopt;
    const bool forward = direction == Direction::Forward;
    if (stride == Stride::Match) return forward ? next_match(*model_, from) : previous_match(*model_, from);
    const StepRange around = stride_around(*model_, from.step, stride);
    if (forward) return whole_step(*model_, around.first + around.count);
    if (from.inside || from.step > around.first) return Position{around.first};
    if (from.step == 0) return std::nullopt;
    return Position{stride_around(*model_, from.step - 1, stride).first};
}

std::optional<Position> Trace::find(std::string_view name) const {
    NameReader reader(name);
    const std::optional<Count> step = model_ ? read_step(*model_, reader) : std::nullopt;
    if (!step) return std::nullopt;
    if (reader.is_done()) return Position{*step};

    const Spot spot = model_->outline[*step];
    const Count row = reader.take(":") ? reader.number() - 1 : UINT64_MAX;
    if (row >= rows_of(*model_, spot)) return std::nullopt;
    const auto [first, last] = columns_of(*model_, spot, row);
    const Count column = reader.take(".") ? reader.number() - 1 : last;
    if (!reader.is_done() || column < first || column > last) return std::nullopt;
    return Position{*step, true, row, static_cast<std::uint32_t>(column)};
}

std::string Trace::name(Position position) const {
    const std::string inside =
        ':' + std::to_string(position.row + 1) + '.' + std::to_string(position.column + 1);
    return step(position.step).name + (position.inside ? inside : "");
}

std::optional<Position> Trace::find_call(const std::vector<std::uint32_t>& rules, Count from,
                                         Direction direction) const {
    const bool forward = direction == Direction::Forward;
    std::optional<Position> nearest;
    for (const std::uint32_t rule : rules) {
        const std::optional<Count> call = nearest_call(*model_, model_->catalogue.rule(rule), from, forward);
        if (call && (!nearest || (*call < nearest->step) == forward)) nearest = Position{*call};
    }
    return nearest;
}

std::optional<Position> Trace::find_atom(const std::string& atom) const {
    const Question question = read_question(*grounding_, atom);
    const std::optional<AtomRef> found =
        model_ && question.error.empty() ? first_match(model_->atoms, question.goal) : std::nullopt;
    if (!found) return std::nullopt;
    return model_->position_of(*found, model_->atoms[found->predicate].derived_at(found->row));
}

std::string Trace::atom_error(const std::string& atom) const {
    return read_question(*grounding_, atom).error;
}

} // namespace groundling::trace
