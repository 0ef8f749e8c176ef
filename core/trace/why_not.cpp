#include "core/syntax/spelling.hpp"
#include "core/trace/explainer.hpp"
#include "core/trace/listing.hpp"
#include "core/trace/near_misses.hpp"
#include "core/trace/phrases.hpp"

namespace groundling::trace {
namespace {

/// Only `n(X+1) :- n(X).` and its like lead from goal to goal without end, and they match no atom on the way.
constexpr std::uint32_t most_repeats = 4;

bool builds_terms(const Term& atom) {
    return std::any_of(atom.arguments.begin(), atom.arguments.end(),
                       [](const Term& at) { return !at.arguments.empty(); });
}

/// Whether the attempt's failing atom is made of new terms, which no atom that it matched vouches for.
bool invents_goal(const Rule& rule, const Attempt& attempt) {
    bool computes =
        builds_terms(*rule.head.back().term) || (rule.body[attempt.failed].predicate != none &&
                                                 builds_terms(rule.body[attempt.failed].literal->terms[0]));
    for (const std::uint32_t literal : attempt.matched) {
        if (rule.body[literal].is_positive_atom()) return false;
        computes = computes || rule.body[literal].predicate == none;
    }
    return computes;
}

/// Whether the goal is an `aggr` atom with a value for each global variable.
bool names_instance(const Program& program, const Goal& goal) {
    if (goal.predicate == none || program.predicates[goal.predicate].kind != Predicate::Kind::Aggr)
        return false;
    const std::span globals(goal.atom.arguments.data(),
                            program.aggregates[program.predicates[goal.predicate].aggregate].globals.size());
    return std::all_of(globals.begin(), globals.end(), [](const Term& term) { return is_ground(term); });
}

} // namespace

/// Each rule with a head atom that may become the goal, and the values that this gives its variables.
std::vector<std::pair<std::uint32_t, Sigma>> Explainer::fitting_rules(const Goal& goal) {
    std::vector<std::pair<std::uint32_t, Sigma>> fitting;
    if (goal.predicate == none) return fitting;
    for (const std::uint32_t rule : model_.catalogue.derivers(goal.predicate)) {
        for (const HeadAtom& head : model_.program.rules[rule].head) {
            Sigma sigma = model_.unbound(rule);
            if (head.predicate == goal.predicate && fit(*head.term, goal.atom, sigma, model_.symbols))
                fitting.emplace_back(rule, std::move(sigma));
        }
        if (fitting.size() > breadth) break;
    }
    return fitting;
}

ReasonNode Explainer::underived_atom(const Goal& goal, std::uint32_t repeats) {
    if (names_instance(model_.program, goal)) return aggregate_literal(goal, Sign::Positive, none);
    ReasonNode node;
    node.reason.kind = Reason::Kind::Fails;
    node.reason.atom = goal.text;
    if (fitting_rules(goal).empty()) {
        node.reason.text = missing_fact_sentence(model_, goal);
        return node;
    }
    node.reason.text =
        is_ground(goal.atom) ? goal.text + " is not derived" : "No atom " + goal.text + " is derived";
    node.reason.cut = repeats >= most_repeats;
    node.reason.text += node.reason.cut ? " either, and so it goes on." : ".";
    if (!node.reason.cut) node.expand = [this, goal, repeats] { return failing_rules(goal, repeats); };
    return node;
}

ReasonNodes Explainer::failing_rules(const Goal& goal, std::uint32_t repeats) {
    ReasonNodes nodes;
    std::size_t shown = 0;
    for (const auto& [rule, given] : fitting_rules(goal)) {
        if (shown++ == breadth) {
            nodes.push_back(note("Further rules for " + goal.text + " fail too."));
            break;
        }
        const Attempts attempts = finder_.find(rule, given, false);
        if (attempts.best.empty()) continue;
        append(nodes, attempts.best[0].failed == none ? ReasonNodes{complete_attempts(attempts, goal)}
                                                      : failed_attempts(attempts, {}, repeats));
    }
    return nodes;
}

/// `known` are the values that the reader has been told.
ReasonNodes Explainer::failed_attempts(const Attempts& attempts, const Sigma& known, std::uint32_t repeats) {
    ReasonNodes nodes;
    for (const Attempt& attempt : attempts.best) {
        const Predicate::Kind kind =
            kind_of(model_.program, model_.program.rules[attempt.rule].body[attempt.failed]);
        if (kind == Predicate::Kind::Accu || kind == Predicate::Kind::Disj)
            return failing_rules(goal_of(model_, attempt.rule, attempt.failed, attempt.sigma), repeats);
        nodes.push_back(failed_attempt(attempt, known, repeats));
        if (nodes.size() > 1) nodes.back().reason.rule.clear();
    }
    if (attempts.others > 0)
        nodes.push_back(
            note("It fails at the same literal for " + counted(attempts.others, "more substitution") + '.'));
    if (!attempts.exhaustive)
        nodes.push_back(note("There are too many substitutions to try them all; another may get further."));
    return nodes;
}

ReasonNode Explainer::failed_attempt(const Attempt& attempt, const Sigma& known, std::uint32_t repeats) {
    const Rule& rule = model_.program.rules[attempt.rule];
    const Speller instance = speller(attempt.rule, attempt.sigma);
    Listing<std::string> matched;
    for (const std::uint32_t literal : attempt.matched) {
        if (rule.body[literal].is_positive_atom() &&
            kind_of(model_.program, rule.body[literal]) == Predicate::Kind::User)
            extend(matched, spoken_entries, 1, [&](Count) { return instance.literal(literal); });
    }
    const std::string text = optional_part("with ", values_of(attempt.rule, attempt.sigma, known), ", ") +
                             rule_phrase(attempt.rule) + optional_part(" finds ", listed(matched), ", but") +
                             " fails at " + written(attempt.rule, attempt.failed) + '.';
    ReasonNode node{about_rule(Reason::Kind::Fails, attempt.rule, capitalised(text))};
    node.reason.place = place_of(attempt.rule, attempt.failed);
    const std::uint32_t below = invents_goal(rule, attempt) ? repeats + 1 : repeats;
    node.expand = [this, attempt, below] { return ReasonNodes{failed_literal(attempt, below)}; };
    return node;
}

/// The whole body matches, so the head is to blame.
ReasonNode Explainer::complete_attempts(const Attempts& attempts, const Goal& goal) {
    const std::uint32_t rule = attempts.best[0].rule;
    const Rule& rewritten = model_.program.rules[rule];
    const std::string subject = capitalised(rule_phrase(rule));
    std::vector<std::string> heads;
    for (const Attempt& attempt : attempts.best) {
        const Speller instance = speller(rule, attempt.sigma);
        const std::string head =
            is_auxiliary(rewritten) ? instance.term(*rewritten.head.back().term) : instance.head();
        if (std::find(heads.begin(), heads.end(), head) == heads.end()) heads.push_back(head);
        if (attempt.outcome == Leaf::Outcome::Undefined)
            return {about_rule(Reason::Kind::Fails, rule,
                               subject + " applies, but an operation in " + head + " is undefined.")};
        for (const HeadAtom& atom : rewritten.head) {
            if (!meets(atom, attempt.sigma, goal, model_.symbols)) continue;
            const bool dropped = attempt.outcome == Leaf::Outcome::Dropped;
            return {about_rule(Reason::Kind::Fails, rule,
                               subject + (dropped ? " applies, but " + head +
                                                        " holds already: another of its atoms is a fact."
                                                  : " will derive it when its turn comes."))};
        }
    }
    return {about_rule(Reason::Kind::Fails, rule,
                       subject +
                           (attempts.exhaustive
                                ? " applies, but only gives other atoms, such as "
                                : " applies, but its first instances give other atoms, such as ") +
                           listed(heads) + '.')};
}

ReasonNode Explainer::failed_literal(const Attempt& attempt, std::uint32_t repeats) {
    const BodyLiteral& part = model_.program.rules[attempt.rule].body[attempt.failed];
    const Speller instance = speller(attempt.rule, attempt.sigma);
    Reason reason{.kind = Reason::Kind::Fails,
                  .text = instance.literal(attempt.failed),
                  .place = place_of(attempt.rule, attempt.failed)};
    if (attempt.outcome == Leaf::Outcome::Undefined) {
        reason.text = "An operation in " +
                      (part.literal->kind == Literal::Kind::Defined ? instance.term(part.literal->terms[0])
                                                                    : reason.text) +
                      " is undefined.";
    } else if (part.predicate == none) {
        reason.text = instance.claim(attempt.failed, false) + '.';
    } else if (part.is_positive_atom()) {
        return underived_atom(goal_of(model_, attempt.rule, attempt.failed, attempt.sigma), repeats);
    } else {
        return negation_fails(attempt);
    }
    return {reason};
}

ReasonNode Explainer::negation_fails(const Attempt& attempt) {
    const BodyLiteral& part = model_.program.rules[attempt.rule].body[attempt.failed];
    const Goal goal = goal_of(model_, attempt.rule, attempt.failed, attempt.sigma);
    if (names_instance(model_.program, goal)) return aggregate_literal(goal, part.literal->sign, none);
    const std::optional<AtomRef> atom =
        find_instance(model_.atoms, part.predicate, part.literal->terms[0], attempt.sigma);
    const std::string cause =
        is_ground(goal.atom) ? goal.text + " is a fact." : "a fact matches " + goal.text + '.';
    return {
        {.kind = Reason::Kind::Fails,
         .text = std::string(spelling(part.literal->sign)) + goal.text + " is false, because " +
                 (atom ? cause : goal.text + " is not derived."),
         .place = place_of(attempt.rule, attempt.failed)},
        [this, atom, goal] { return atom ? support(*atom, none) : ReasonNodes{underived_atom(goal, 0)}; }};
}

} // namespace groundling::trace
