#include "ui/figures/counts.hpp"
#include "ui/figures/match_rows.hpp"
#include "ui/figures/notation.hpp"
#include "ui/figures/sets.hpp"

#include <algorithm>
#include <map>

namespace groundling::figures {
namespace {

using Border = TableRow::Border;
using trace::Count;
using trace::Step;

/// With more calls to an iteration, each has its heading right above it.
constexpr Count most_headings = 8;
/// Where bodies are very long, no further call is begun after so many cells.
constexpr Count most_cells = 30'000;

std::string key_of(const std::vector<trace::Piece>& columns) {
    std::string key;
    for (const trace::Piece& piece : columns) key += piece.text() + piece.subscript + ' ';
    return key;
}

/// Turns a window of the steps into the rows of a table.
class TableBuilder {
public:
    TableBuilder(const trace::Trace& trace, trace::StepRange steps, const TableOptions& options)
        : trace_(trace), options_(options), first_(steps.first),
          end_(std::min(steps.first + steps.count, trace.step_count())), left_(options.rows) {}

    std::vector<TableRow> build() {
        trace::Position next{std::max(first_, options_.first_step), true, options_.first_row};
        for (; next.step < end_; next = {next.step + 1, true}) {
            const Step step = trace_.step(next.step);
            if (step.kind != Step::Kind::GroundRule && step.kind != Step::Kind::Propagate) continue;
            if (left_ > 0 && cells_ < most_cells && add(step, next)) continue;
            add_ellipsis(next.row > 0 ? counted(step.rows - next.row, "more row")
                                      : counted(end_ - next.step, "more step"),
                         next);
            break;
        }
        return std::move(rows_);
    }

private:
    /// If the step does not fit, moves `next` to its first row that is left out.
    bool add(const Step& step, trace::Position& next) {
        const bool new_component = step.component != component_;
        const bool new_iteration = new_component || step.iteration != iteration_;
        if (new_component) begin_component(step, next);
        if (new_iteration) begin_iteration(step, next.step);

        const std::size_t first = rows_.size();
        bool whole = true;
        if (step.kind == Step::Kind::Propagate) {
            add_propagate(step, next.step);
        } else if (!idle_) {
            whole = add_call(step, next);
        }
        if (rows_.size() == first) return whole;

        rows_[first].border = Border::Dashed;
        if (opening_) open_iteration(rows_[first], step, next.step);
        const std::optional<trace::Position>& now = options_.current;
        if (end_ - first_ > 1 && now && now->step == next.step &&
            (!now->inside || step.kind == Step::Kind::Propagate))
            for (std::size_t row = first; row < rows_.size(); ++row) rows_[row].lit = true;
        return whole;
    }

    void begin_component(const Step& step, trace::Position start) {
        const std::size_t first = rows_.size();
        component_ = step.component;
        headings_.clear();
        sets_at_.reset();
        const trace::StepRange calls = within(trace_.iteration(step.component, step.iteration));
        for (Count index = calls.first; calls.count <= most_headings && index < calls.first + calls.count;
             ++index) {
            const Step call = trace_.step(index);
            if (call.kind != Step::Kind::GroundRule) continue;
            const std::vector<trace::Piece> columns = trace_.match_tree(index, {.count = 0}).columns;
            headings_[{call.rule, call.copy}] = key_of(columns);
            rows_.push_back(heading_row(call, columns));
            rows_.back().border = Border::Dashed;
        }
        several_calls_ = rows_.size() != first + 1;
        name_ = trace_.component(component_).name;
        if (rows_.size() == first) rows_.push_back({.kind = TableRow::Kind::Heading});

        TableRow& top = rows_[first];
        top.border = first == 0 ? Border::None : Border::Double;
        top.label = Formula(name_, Face::Bold);
        top.label_link = {.kind = Link::Kind::Component, .component = component_};
        if (options_.atom_sets) top.aside = recursive_atoms(trace_, start.step);
        if (first == 0) add_earlier(start);
    }

    void add_earlier(trace::Position start) {
        const Count first_call = std::max(first_, trace_.iteration(component_, 1).first);
        const std::size_t first = rows_.size();
        if (start.step > first_call) {
            add_ellipsis(counted(start.step - first_call, "earlier step"),
                         {start.step - std::min(start.step - first_call, options_.rows / 4 + 1), true});
        } else if (start.row > 0) {
            add_ellipsis(counted(start.row, "earlier row"),
                         {start.step, true, start.row - std::min(start.row, options_.rows)});
        }
        if (rows_.size() > first) rows_.back().border = Border::Solid;
    }

    /// Like the paper, a still figure leaves out an iteration's calls if only its Propagate does anything.
    void begin_iteration(const Step& step, Count index) {
        iteration_ = step.iteration;
        opening_ = true;
        const trace::StepRange steps = within(trace_.iteration(step.component, step.iteration));
        const Count last = steps.first + steps.count - 1;
        idle_ = !options_.current && steps.count > 0 && trace_.step(last).kind == Step::Kind::Propagate;
        for (; idle_ && index < last; ++index) {
            const trace::Listing<trace::MatchRow> rows = trace_.match_tree(index, {.count = 1}).rows;
            idle_ = rows.total == 1 && rows.entries[0].cells[0].kind == trace::Cell::Kind::Failed;
        }
    }

    void open_iteration(TableRow& row, const Step& step, Count index) {
        opening_ = false;
        row.border = Border::Solid;
        row.label = Formula(name_ + "/" + std::to_string(step.iteration), Face::Bold);
        row.label_link = {.kind = Link::Kind::Position, .component = component_, .position = {index}};
        if (options_.atom_sets) row.aside = atom_sets(trace_, index, sets_at_, tense_of({index}, options_));
        sets_at_ = index;
    }

    bool add_call(const Step& call, trace::Position& next) {
        const trace::MatchTree tree = trace_.match_tree(next.step, {next.row, left_, 400});
        // The optimised order may change from one iteration to the next.
        const auto heading = headings_.find({call.rule, call.copy});
        const bool headed = heading != headings_.end() && heading->second == key_of(tree.columns);
        if (!headed) rows_.push_back(heading_row(call, tree.columns));

        std::vector<TableRow> rows = match_rows(call, tree, next, options_);
        if (headed && several_calls_ && !rows.empty()) rows.front().name = rule_name(call.rule);
        left_ -= rows.size();
        cells_ += rows.size() * tree.columns.size();
        next.row += rows.size();
        std::move(rows.begin(), rows.end(), std::back_inserter(rows_));
        return next.row >= tree.rows.total;
    }

    void add_propagate(const Step& step, Count index) {
        const trace::Listing<std::string> atoms = trace_.derived(index, {.count = 8});
        const Tense tense = tense_of({index}, options_);
        const TableCell cell{
            .formula = Formula("Propagate", Face::Mono).add(":").space(0.4F).add(inline_set(atoms, 26)),
            .tense = tense,
            .link = {.kind = Link::Kind::Position, .component = step.component, .position = {index}},
            .tooltip = "Propagate derives " + counted(atoms.total, "new atom")};
        rows_.push_back({.kind = TableRow::Kind::Banner, .tense = tense, .cells = {cell}});
        --left_;
    }

    void add_ellipsis(const std::string& what, trace::Position position) {
        if (!options_.ellipses) return;
        const TableCell cell{.formula = Formula("… " + what),
                             .ink = Ink::Muted,
                             .link = {.kind = Link::Kind::More, .position = position}};
        rows_.push_back({.kind = TableRow::Kind::Banner, .cells = {cell}});
    }

    trace::StepRange within(trace::StepRange steps) const {
        const Count first = std::max(steps.first, first_);
        return {first, std::max(first, std::min(steps.first + steps.count, end_)) - first};
    }

    const trace::Trace& trace_;
    const TableOptions& options_;
    Count first_;
    Count end_;
    Count left_; ///< Rows that may still be added, besides headings.
    Count cells_ = 0;
    std::vector<TableRow> rows_;

    std::uint32_t component_ = none;
    std::string name_;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::string> headings_; ///< By rule and copy.
    bool several_calls_ = false;

    Count iteration_ = 0;
    bool opening_ = false; ///< The iteration has no row yet.
    bool idle_ = false;
    std::optional<Count> sets_at_; ///< The step whose sets were shown last.
};

} // namespace

Scene trace_table(const trace::Trace& trace, trace::StepRange steps, const TableOptions& options) {
    std::vector<TableRow> rows = TableBuilder(trace, steps, options).build();
    if (!options.labels)
        for (TableRow& row : rows) row.name = row.label = {};
    return draw_table(rows, options.columns);
}

Scene match_tree(const trace::Trace& trace, Count step, const TableOptions& options) {
    TableOptions window = options;
    window.first_step = step;
    Scene scene = trace_table(trace, {step, 1}, window);
    scene.title = "Call " + trace.step(step).name + ": " + trace.step(step).title;
    return scene;
}

} // namespace groundling::figures
