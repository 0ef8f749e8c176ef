#include "core/syntax/spelling.hpp"
#include "core/trace/assembly.hpp"
#include "core/trace/listing.hpp"
#include "core/trace/phrases.hpp"
#include "core/trace/speller.hpp"
#include "core/trace/survey.hpp"
#include "core/trace/trace.hpp"

namespace groundling::trace {
namespace {

Value shown_value(const SymbolTable& symbols, groundling::Value value, std::size_t longest) {
    return {to_string(symbols, value, longest),
            value.is_integer() ? std::optional(value.integer()) : std::nullopt};
}

/// The rows of an instance's `aggr` atoms: at most one, unless it is an assignment.
std::vector<std::uint32_t> aggr_rows(Model& model, const Survey& survey) {
    Relation& relation = model.atoms[survey.source().aggr];
    if (!survey.source().assignment) {
        const std::uint32_t row = relation.rows().find(survey.globals().data());
        return row == none ? std::vector<std::uint32_t>{} : std::vector{row};
    }
    const std::span<const std::uint32_t> visible = relation.starting_with(survey.globals(), model.symbols);
    std::vector<std::uint32_t> rows(visible.begin(), visible.end());
    for (std::uint32_t row = relation.visible(); row < relation.size(); ++row) {
        if (std::equal(survey.globals().begin(), survey.globals().end(), relation.rows().data(row)))
            rows.push_back(row);
    }
    return rows;
}

/// Reads the verdict off the atoms that the step left behind, and gives those that it changed.
Listing<std::string> find_verdict(Model& model, const Survey& survey, const Event& event,
                                  AggregateState& state) {
    const std::uint32_t aggr = survey.source().aggr;
    const Relation& relation = model.atoms[aggr];
    Listing<std::string> changed;
    for (const std::uint32_t row : aggr_rows(model, survey)) {
        if (relation.derived_at(row) >= event.end) continue;
        const bool fact = relation.was_fact(row, event.end);
        state.verdict = fact ? AggregateState::Verdict::Fact : AggregateState::Verdict::Possible;
        if (relation.derived_at(row) >= event.begin || fact != relation.was_fact(row, event.begin))
            extend(changed, spoken_entries, 1,
                   [&](Count) { return atom_text(model.atoms, {aggr, row}, spoken_length); });
    }
    state.is_new = changed.total > 0;
    return changed;
}

std::string consequence(const AggregateState& state, const Survey& survey,
                        const Listing<std::string>& changed) {
    const bool fact = state.verdict == AggregateState::Verdict::Fact;
    if (state.verdict == AggregateState::Verdict::Unreached) return "Nothing is derived.";
    if (!state.is_new) return fact ? "The atom is a fact already." : "Nothing new is derived.";
    if (fact) return "So " + listed(changed) + " becomes a fact.";
    const std::string derived = listed(changed) + (changed.total == 1 ? " is derived, but not as a fact."
                                                                      : " are derived, but not as facts.");
    return (survey.verdict() == Verdict::Open || survey.source().assignment
                ? "So "
                : "Tuples still to come may change that, so ") +
           derived;
}

AggregateState aggregate_state(Model& model, std::uint32_t aggregate, std::uint32_t instance,
                               const Event& event, std::size_t longest) {
    const Survey survey(model, aggregate, model.grounder.aggregates()[aggregate].globals(instance),
                        event.begin);
    const RewrittenAggregate& source = survey.source();
    const std::uint32_t rule = model.analysis.aggregates[aggregate].rule;
    const Speller speller(model.grounder, rule, survey.sigma(), longest);
    AggregateState state{.atom = speller.head(),
                         .function = survey.is_conditional() ? ":" : std::string(spelling(source.function)),
                         .source = model.catalogue.source_of(rule),
                         .substitution = speller.assignments()};
    for (const GroundElement& element : survey.elements())
        extend(element.condition.certain ? state.certain : state.possible, {}, 1,
               [&](Count) { return survey.tuple_text(element, longest); });
    if (!survey.is_conditional()) {
        state.least = shown_value(model.symbols, survey.bounds().low, longest);
        state.greatest = shown_value(model.symbols, survey.bounds().high, longest);
        for (const GroundGuard& guard : survey.guards())
            state.guards.push_back({guard.comparison, shown_value(model.symbols, guard.value, longest),
                                    survey.guard_text(guard, longest)});
    }
    const Listing<std::string> changed = find_verdict(model, survey, event, state);
    state.sentence = "Propagate looks at " + state.atom +
                     (source.complement ? ", which stands for the negated aggregate: " : ": ") +
                     survey.assessment() + ". " + consequence(state, survey, changed);
    return state;
}

} // namespace

Listing<AggregateState> Trace::propagated(Count step, Window window) const {
    Model& model = *model_;
    const Spot spot = model.outline[step];
    Listing<AggregateState> states;
    if (spot.kind != Step::Kind::Propagate) return states;
    for (const std::uint32_t aggregate : model.propagated(spot)) {
        extend(states, window, model.grounder.aggregates()[aggregate].size_at(spot.event.begin),
               [&](Count instance) {
                   return aggregate_state(model, aggregate, static_cast<std::uint32_t>(instance), spot.event,
                                          window.longest);
               });
    }
    return states;
}

Listing<AssembledAggregate> Trace::assembled(Count step, Window window) const {
    Model& model = *model_;
    Listing<AssembledAggregate> aggregates;
    if (model.outline[step].kind != Step::Kind::Assemble) return aggregates;
    extend(aggregates, window, model.replaced().size(), [&](Count index) {
        const AtomRef atom = model.replaced()[static_cast<std::size_t>(index)];
        return AssembledAggregate{atom_text(model.atoms, atom, window.longest),
                                  assembled_text(model, atom, window.longest),
                                  model.catalogue.source_of(model.catalogue.derivers(atom.predicate)[0])};
    });
    return aggregates;
}

} // namespace groundling::trace
