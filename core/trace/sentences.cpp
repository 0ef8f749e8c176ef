#include "core/trace/match_sentences.hpp"
#include "core/trace/phrases.hpp"
#include "core/trace/speller.hpp"
#include "core/trace/trace.hpp"

namespace groundling::trace {
namespace {

/// A call with no more rows than this is replayed to count the instances that it drops.
constexpr Count small_call = 256;

std::string rewrite_sentence(const Model& model) {
    const std::vector<Catalogue::Source>& sources = model.catalogue.sources();
    const auto is_written = [&](const Catalogue::Source& source) {
        return !is_made_up(model.program.rules[source.first_rule]);
    };
    const auto written = static_cast<Count>(std::count_if(sources.begin(), sources.end(), is_written));
    const Count rules = model.program.rules.size();
    if (rules == 0) return "The program has only facts, so there is nothing to rewrite.";
    const std::string outcome =
        counted(written, "rule") + (written == 1 ? " becomes " : " become ") + std::to_string(rules) + '.';
    if (!model.program.aggregates.empty())
        return "Rewrite replaces " + counted(model.program.aggregates.size(), "aggregate") +
               " by auxiliary atoms and rules: " + outcome;
    if (rules == written)
        return "The program has no aggregates, so Rewrite keeps its " + counted(rules, "rule") + '.';
    return "Rewrite splits the program into simple rules: " + outcome;
}

std::string analyze_sentence(const Model& model) {
    const std::vector<Component>& components = model.analysis.components;
    if (components.empty()) return "There are no rules to analyze.";
    const auto recursive =
        std::count_if(components.begin(), components.end(), [](Component at) { return at.recursive; });
    return "Analyze sorts " + counted(model.program.rules.size(), "rule") + " into " +
           counted(components.size(), "component") +
           (components.size() == 1 ? "; " : ", each after those that it needs; ") +
           (recursive == 0 ? "none" : std::to_string(recursive)) + (recursive > 1 ? " are" : " is") +
           " recursive.";
}

std::string prepare_sentence(const Model& model, const ComponentNode& component, std::uint32_t number) {
    if (!component.recursive)
        return "Component " + component.name +
               " has no recursive positive atom, so one iteration grounds it.";
    return "Component " + component.name + " is recursive: Prepare makes " +
           counted(model.catalogue.prepared(number).size(), "copy", "copies") + " of its " +
           counted(component.rule_count, "rule") +
           ", in which one recursive atom matches only the atoms that are new in an iteration.";
}

std::string idle_sentence(Model& model, const Spot& call) {
    const std::string label = model.catalogue.label(call.prepared.rule);
    if (model.rule_of(call).role == Rule::Role::Aggr)
        return label + " never fires, since its body has #false: Propagate derives its atoms.";
    if (call.event.leaves == 1)
        return label + " emits nothing. " +
               match_sentence(model, call, 0, model.replay(call, 0).leaf().depth);
    return label + " emits nothing: none of its " + std::to_string(call.event.leaves) +
           " branches gives a new instance.";
}

std::string dropped_clause(Model& model, const Spot& call) {
    Count dropped = 0;
    for (Count row = 0; row < call.event.leaves && call.event.leaves <= small_call; ++row) {
        if (model.replay(call, row).leaf().outcome == Leaf::Outcome::Dropped) ++dropped;
    }
    if (dropped == 0) return "";
    return "; " + std::to_string(dropped) + " more " +
           (dropped == 1 ? "is dropped, since its head is a fact"
                         : "are dropped, since their heads are facts");
}

std::string call_sentence(Model& model, const Spot& call, const Listing<std::string>& derived) {
    const Count instances = call.event.end - call.event.begin;
    const std::string label = model.catalogue.label(call.prepared.rule);
    if (!call.complete)
        return label + " is still running, with " + counted(instances, "instance") + " in " +
               counted(call.event.leaves, "branch", "branches") + " so far.";
    if (instances == 0) return idle_sentence(model, call);
    const Rule& rule = model.rule_of(call);
    const std::string nothing = rule.head.empty() || !rule.derives_head() ? "" : ", but derives no new atom";
    return label + " emits " + counted(instances, "instance") +
           (derived.total == 0 ? nothing : " and derives " + listed(derived)) + dropped_clause(model, call) +
           '.';
}

std::string propagate_sentence(const Step& step, const Listing<std::string>& derived) {
    return "No rule gave a new atom, so Propagate looks at " + counted(step.rows, "aggregate instance") +
           (derived.total == 0 ? " and finds no new atom." : " and derives " + listed(derived) + '.');
}

std::string assemble_sentence(const Trace& trace, Model& model, Position position) {
    const std::string done = "the ground program has " +
                             counted(trace.ground_program({position.step}, {.count = 0}).total, "rule") +
                             ", facts included.";
    if (model.program.aggregates.empty()) return "There is nothing to assemble: " + done;
    if (model.replaced().empty())
        return "No aggregate is left for the solver, so Assemble only removes the accu rules: " + done;
    return "Assemble rebuilds " + counted(model.replaced().size(), "aggregate") +
           " and removes the accu rules: " + done;
}

} // namespace

std::string Trace::sentence(Position position) const {
    Model& model = *model_;
    const Spot spot = model.outline[position.step];
    if (position.inside) {
        if (spot.kind == Step::Kind::GroundRule)
            return match_sentence(model, spot, position.row, position.column);
        const Window one{position.row, 1, spoken_length};
        if (const auto states = propagated(position.step, one).entries; !states.empty())
            return states[0].sentence;
        if (const auto rebuilt = assembled(position.step, one).entries; !rebuilt.empty())
            return rebuilt[0].atom + " is replaced by " + rebuilt[0].text + '.';
    }
    switch (spot.kind) {
    case Step::Kind::Rewrite: return rewrite_sentence(model);
    case Step::Kind::Analyze: return analyze_sentence(model);
    case Step::Kind::Prepare: return prepare_sentence(model, component(spot.component), spot.component);
    case Step::Kind::GroundRule: return call_sentence(model, spot, derived(position.step, spoken_entries));
    case Step::Kind::Propagate:
        return propagate_sentence(step(position.step), derived(position.step, spoken_entries));
    default: return assemble_sentence(*this, model, position);
    }
}

} // namespace groundling::trace
