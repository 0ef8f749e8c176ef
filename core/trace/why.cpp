#include "core/base/sorted.hpp"
#include "core/syntax/spelling.hpp"
#include "core/trace/explainer.hpp"
#include "core/trace/phrases.hpp"

namespace groundling::trace {

/// When the atom became what it is: a fact, or else possible. Going by that makes reasons well-founded.
Time Explainer::settled_at(AtomRef atom, Time time) const {
    const Relation& relation = model_.atoms[atom.predicate];
    const Time derived = relation.derived_at(atom.row);
    if (!relation.was_fact(atom.row, time)) return derived;
    return first_where(derived, time, [&](Time at) { return relation.was_fact(atom.row, at + 1); });
}

Reason::Kind Explainer::standing(AtomRef atom, Time time) const {
    return model_.atoms[atom.predicate].was_fact(atom.row, time) ? Reason::Kind::Holds : Reason::Kind::Open;
}

Explainer::Derivation Explainer::derivation(AtomRef atom, Time time) {
    const Time then = settled_at(atom, time);
    const Position position = model_.seek_instance(then);
    const Spot call = model_.outline[position.step];
    return {call.prepared.rule, model_.replay(call).substitution(position.column), then, position};
}

/// The user never wrote an auxiliary atom, so its reasons take its place.
ReasonNodes Explainer::support(AtomRef atom, Time time) {
    const Symbols arguments = model_.atoms.arguments(atom);
    switch (model_.program.predicates[atom.predicate].kind) {
    case Predicate::Kind::User: return {derived_atom(atom, time)};
    case Predicate::Kind::Aggr:
        return {
            aggregate_instance(atom.predicate, {arguments.begin(), arguments.end()}, Sign::Positive, time)};
    default: return premises(derivation(atom, time));
    }
}

ReasonNode Explainer::derived_atom(AtomRef atom, Time time) {
    const std::string text = atom_text(model_.atoms, atom, spoken_length);
    const Reason::Kind kind = standing(atom, time);
    ReasonNode node{{.kind = kind, .text = text + " is an input fact.", .position = Position{}}};
    if (settled_at(atom, time) != 0) {
        const Derivation how = derivation(atom, time);
        const bool later = kind != standing(atom, none);
        node.reason =
            about_rule(kind, how.rule,
                       text + (kind == Reason::Kind::Holds ? " is a fact, by " : " may be true, by ") +
                           rule_phrase(how.rule) + optional_part(" with ", values_of(how.rule, how.sigma)) +
                           (later ? " (later it becomes a fact)." : "."));
        node.reason.position = how.position;
        const std::vector<BodyLiteral>& body = model_.program.rules[how.rule].body;
        if (!std::all_of(body.begin(), body.end(),
                         [&](const BodyLiteral& part) { return is_interval(*part.literal); }))
            node.expand = [this, how] { return premises(how); };
    }
    node.reason.atom = atom_text(model_.atoms, atom, goal_length);
    return node;
}

ReasonNodes Explainer::premises(const Derivation& derivation) {
    constexpr std::size_t longest_body = 4 * breadth;
    const std::size_t length = model_.program.rules[derivation.rule].body.size();
    ReasonNodes nodes;
    for (std::uint32_t literal = 0; literal < std::min(length, longest_body); ++literal)
        append(nodes, premise(derivation, literal));
    if (length > longest_body)
        nodes.push_back(note("The body has " + counted(length - longest_body, "more literal") + '.'));
    return nodes;
}

ReasonNodes Explainer::premise(const Derivation& derivation, std::uint32_t literal) {
    const Rule& rule = model_.program.rules[derivation.rule];
    const BodyLiteral& part = rule.body[literal];
    const Predicate::Kind kind = kind_of(model_.program, part);
    const bool copied =
        part.marked && is_auxiliary(rule) && kind != Predicate::Kind::Accu && kind != Predicate::Kind::Disj;
    if (copied || part.literal->kind == Literal::Kind::Defined) return {};
    if (kind == Predicate::Kind::Aggr)
        return {aggregate_literal(goal_of(model_, derivation.rule, literal, derivation.sigma),
                                  part.literal->sign, part.is_positive_atom() ? derivation.time : none)};
    if (part.predicate == none) {
        const std::string general = written(derivation.rule, literal);
        const std::string instance = speller(derivation.rule, derivation.sigma).claim(literal, true);
        return {{{.kind = Reason::Kind::Holds,
                  .text = (part.literal->kind == Literal::Kind::Range
                               ? instance
                               : general + " holds" + (general == instance ? "" : ": " + instance)) +
                          '.',
                  .place = place_of(derivation.rule, literal)}}};
    }
    if (!part.is_positive_atom()) return {negation_holds(derivation, literal)};
    const std::optional<AtomRef> atom =
        find_instance(model_.atoms, part.predicate, part.literal->terms[0], derivation.sigma);
    return atom ? support(*atom, derivation.time) : ReasonNodes{};
}

ReasonNode Explainer::negation_holds(const Derivation& derivation, std::uint32_t literal) {
    const BodyLiteral& part = model_.program.rules[derivation.rule].body[literal];
    const Goal goal = goal_of(model_, derivation.rule, literal, derivation.sigma);
    const std::optional<AtomRef> atom =
        find_instance(model_.atoms, part.predicate, part.literal->terms[0], derivation.sigma);
    Reason reason{.kind = Reason::Kind::Open,
                  .text = std::string(spelling(part.literal->sign)) + goal.text,
                  .place = place_of(derivation.rule, literal),
                  .atom = goal.text};
    if (atom ? standing(*atom, none) == Reason::Kind::Open
             : !is_finished() && model_.analysis.is_recursive(derivation.rule, literal)) {
        reason.text += " is left to the solver: " + goal.text +
                       (atom ? " may be true or false." : " may still be derived.");
        return {reason};
    }
    const bool holds = atom.has_value() != (part.literal->sign == Sign::Not);
    reason.kind = holds ? Reason::Kind::Holds : Reason::Kind::Fails;
    reason.text += (holds ? " holds: " : " was undecided then, but turns out false: ") + goal.text +
                   (atom ? " is a fact." : " is never derived.");
    return {reason};
}

} // namespace groundling::trace
