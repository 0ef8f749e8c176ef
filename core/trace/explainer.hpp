#pragma once

#include "core/trace/attempts.hpp"
#include "core/trace/goal.hpp"
#include "core/trace/reason_tree.hpp"
#include "core/trace/speller.hpp"
#include "core/trace/survey.hpp"

namespace groundling::trace {

/// Answers one question. Its nodes refer to it, so it must outlive them.
class Explainer {
public:
    Explainer(Model& model, std::size_t most);

    /// Why the goal's first atom is derived, or why none is.
    ReasonNodes explain(const Goal& goal);

private:
    /// The instance that derived an atom, or made it a fact.
    struct Derivation {
        std::uint32_t rule = none;
        Sigma sigma{};
        Time time = 0;
        Position position{};
    };

    /// So many reasons of one kind are listed under one node.
    static constexpr std::size_t breadth = 12;

    // why.cpp. Each speaks of an atom as it was before `time`.
    Time settled_at(AtomRef atom, Time time) const;
    Reason::Kind standing(AtomRef atom, Time time) const;
    Derivation derivation(AtomRef atom, Time time);
    ReasonNodes support(AtomRef atom, Time time);
    ReasonNode derived_atom(AtomRef atom, Time time);
    ReasonNodes premises(const Derivation& derivation);
    ReasonNodes premise(const Derivation& derivation, std::uint32_t literal);
    ReasonNode negation_holds(const Derivation& derivation, std::uint32_t literal);

    // why_not.cpp. `repeats` counts the goals above that a rule reached without matching any atom.
    ReasonNode underived_atom(const Goal& goal, std::uint32_t repeats);
    std::vector<std::pair<std::uint32_t, Sigma>> fitting_rules(const Goal& goal);
    ReasonNodes failing_rules(const Goal& goal, std::uint32_t repeats);
    ReasonNodes failed_attempts(const Attempts& attempts, const Sigma& known, std::uint32_t repeats);
    ReasonNode failed_attempt(const Attempt& attempt, const Sigma& known, std::uint32_t repeats);
    ReasonNode complete_attempts(const Attempts& attempts, const Goal& goal);
    ReasonNode failed_literal(const Attempt& attempt, std::uint32_t repeats);
    ReasonNode negation_fails(const Attempt& attempt);

    // why_aggregate.cpp
    ReasonNode aggregate_literal(const Goal& goal, Sign sign, Time time);
    ReasonNode aggregate_instance(std::uint32_t aggr, const std::vector<Symbol>& arguments, Sign sign,
                                  Time time);
    ReasonNodes elements(const Survey& survey, Time time);
    ReasonNode element(const Survey& survey, const GroundElement& element, Time time);
    ReasonNodes failed_consequent(const Derivation& condition, const Goal& consequent);
    ReasonNodes missing_tuples(const Survey& survey);

    // explainer.cpp
    Speller speller(std::uint32_t rule, Sigma sigma = {}) const;
    std::string written(std::uint32_t rule, std::uint32_t literal) const;
    bool is_interval(const Literal& literal) const;
    std::string values_of(std::uint32_t rule, Sigma sigma, const Sigma& known = {}) const;
    std::string rule_phrase(std::uint32_t rule) const;
    Reason about_rule(Reason::Kind kind, std::uint32_t rule, std::string text) const;
    Place place_of(std::uint32_t rule, std::uint32_t literal) const;
    bool is_finished() const { return model_.grounder.phase() >= Grounder::Phase::Assemble; }

    Model& model_;
    AttemptFinder finder_;
};

} // namespace groundling::trace
