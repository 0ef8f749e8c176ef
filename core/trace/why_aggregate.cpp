#include "core/trace/explainer.hpp"
#include "core/trace/phrases.hpp"

namespace groundling::trace {
namespace {

Reason::Kind negation_of(Reason::Kind kind) {
    if (kind == Reason::Kind::Open) return kind;
    return kind == Reason::Kind::Holds ? Reason::Kind::Fails : Reason::Kind::Holds;
}

std::string_view verb_of(Reason::Kind kind) {
    if (kind == Reason::Kind::Open) return " may hold: ";
    return kind == Reason::Kind::Holds ? " holds: " : " is false: ";
}

bool is_violated(const GroundElement& element) {
    return element.condition.certain && !element.consequent.possible;
}

} // namespace

/// Only an assignment's value may have variables.
ReasonNode Explainer::aggregate_literal(const Goal& goal, Sign sign, Time time) {
    std::vector<Symbol> arguments;
    for (const Term& argument : goal.atom.arguments) {
        if (argument.kind == Term::Kind::Value) arguments.push_back(argument.symbol());
    }
    return aggregate_instance(goal.predicate, arguments, sign, time);
}

ReasonNode Explainer::aggregate_instance(std::uint32_t aggr, const std::vector<Symbol>& arguments, Sign sign,
                                         Time time) {
    const bool whole = arguments.size() == model_.program.predicates[aggr].signature.arity;
    const std::optional<AtomRef> atom = whole ? find_arguments(model_.atoms, aggr, arguments) : std::nullopt;
    // A fact is explained by what made it one, and any other instance by all that is known.
    const bool is_fact = atom && standing(*atom, time) == Reason::Kind::Holds;
    const Time then = is_fact ? settled_at(*atom, time) : time;
    const auto survey =
        std::make_shared<const Survey>(model_, model_.program.predicates[aggr].aggregate, arguments, then);
    const Location location = survey->source().location;

    Reason reason{.kind = atom ? standing(*atom, time) : Reason::Kind::Fails,
                  .place = model_.sources.place(location)};
    if (sign == Sign::Not) reason.kind = negation_of(reason.kind);
    if (atom) reason.position = model_.position_of(*atom, settled_at(*atom, time));
    reason.text = (survey->is_conditional() ? "The conditional literal " : "The aggregate ") +
                  quoted_briefly(model_.sources, location);
    if (atom || survey->verdict() == (survey->source().complement ? Verdict::True : Verdict::False))
        reason.text.append(verb_of(reason.kind)).append(survey->assessment()).append(".");
    else
        reason.text += is_finished() ? " is false: no choice of its tuples gives that value."
                                     : " has not been propagated yet.";
    return {reason, [this, survey, then] { return elements(*survey, then); }};
}

ReasonNodes Explainer::elements(const Survey& survey, Time time) {
    const bool violated = survey.is_conditional() && survey.verdict() == Verdict::False;
    ReasonNodes nodes;
    Count left_out = 0;
    for (const bool certain : {true, false}) {
        for (const GroundElement& ground : survey.elements()) {
            if (ground.condition.certain != certain || (violated && !is_violated(ground))) continue;
            if (nodes.size() < breadth)
                nodes.push_back(element(survey, ground, time));
            else
                ++left_out;
        }
    }
    if (left_out > 0)
        nodes.push_back(
            note("And " + counted(left_out, survey.is_conditional() ? "more instance" : "more tuple") + '.'));
    if (survey.lacks_tuples()) append(nodes, missing_tuples(survey));
    return nodes;
}

ReasonNode Explainer::element(const Survey& survey, const GroundElement& element, Time time) {
    const auto accu_atom = [&](Symbol last) {
        std::vector<Symbol> arguments = survey.globals();
        arguments.push_back(last);
        return AtomRef{survey.source().accu,
                       model_.atoms[survey.source().accu].rows().find(arguments.data())};
    };
    const Derivation how = derivation(accu_atom(element.tuple), time);
    const std::string values = values_of(how.rule, how.sigma, survey.sigma());
    const bool certain = element.condition.certain;
    Reason reason{.kind = certain ? Reason::Kind::Holds : Reason::Kind::Open,
                  .place = model_.sources.place(model_.program.rules[how.rule].head[0].term->location),
                  .position = how.position};
    if (!survey.is_conditional()) {
        reason.text = "The tuple " + survey.tuple_text(element, spoken_length) +
                      (certain ? " counts" : " may count") + optional_part(", with ", values) + '.';
        return {reason, [this, how] { return premises(how); }};
    }
    const Symbol head = model_.symbols.function(model_.program.names.head, {&element.tuple, 1});
    reason.text = capitalised(optional_part("with ", values, ", ") +
                              (certain ? "the condition holds" : "the condition may hold"));
    if (element.consequent.possible) {
        reason.kind = standing(accu_atom(head), time);
        reason.text +=
            element.consequent.certain ? ", and the literal is true." : ", and the literal may be true.";
        return {reason, [this, atom = accu_atom(head), time] { return support(atom, time); }};
    }
    if (certain) reason.kind = Reason::Kind::Fails;
    reason.text += ", but the literal is false.";
    Goal consequent{function_term(model_.program.predicates[survey.source().accu].signature.name, {}),
                    survey.source().accu};
    for (const Symbol global : survey.globals()) consequent.atom.arguments.push_back(value_term(global));
    consequent.atom.arguments.push_back(value_term(head));
    return {reason, [this, how, consequent] { return failed_consequent(how, consequent); }};
}

ReasonNodes Explainer::failed_consequent(const Derivation& condition, const Goal& consequent) {
    ReasonNodes nodes = premises(condition);
    for (const auto& [rule, given] : fitting_rules(consequent)) {
        const Attempts attempts = finder_.find(rule, given, true);
        if (!attempts.best.empty()) nodes.push_back(failed_literal(attempts.best[0], 0));
    }
    return nodes;
}

ReasonNodes Explainer::missing_tuples(const Survey& survey) {
    ReasonNodes nodes;
    for (const std::uint32_t rule : model_.catalogue.derivers(survey.source().accu)) {
        if (model_.program.rules[rule].role != Rule::Role::Element || nodes.size() >= breadth) continue;
        append(nodes, failed_attempts(finder_.find(rule, survey.sigma(), true), survey.sigma(), 0));
    }
    return nodes;
}

} // namespace groundling::trace
