#pragma once

#include "core/base/stages.hpp"
#include "core/program/functions/function.hpp"
#include "core/program/patterns.hpp"

namespace groundling {

/// The paper's Component(outer, inner), numbered from 1.
struct Component {
    std::uint32_t outer = 0;
    std::uint32_t inner = 0;
    bool recursive = false; ///< A positive literal is, so the component is grounded to a fixpoint.
};

struct AggregateAnalysis {
    std::uint32_t component = none; ///< That of its `aggr` rule. A disjunction has none.
    std::uint32_t rule = none;      ///< Its `aggr` rule.
    Outlook outlook = Outlook::Complete;
    std::vector<std::uint32_t> recursive_predicates{}; ///< Those through which it depends on itself.

    /// Whether it is among the paper's I_r.
    bool is_recursive() const { return outlook != Outlook::Complete; }
};

/// The result of Analyze. A rule depends on another if a pattern of its body unifies with one of the
/// other's head; see patterns.hpp.
struct Analysis {
    std::vector<Component> components;       ///< In grounding order.
    Graph rules_of;                          ///< From a component to its rules.
    Graph aggregates_of;                     ///< From a component to the paper's I.
    std::vector<std::uint32_t> component_of; ///< For each rule.
    std::vector<AggregateAnalysis> aggregates;

    Graph derivers;                           ///< From a head pattern to the rules that derive it.
    Graph unifying_heads;                     ///< From a body pattern to head patterns.
    std::vector<std::uint32_t> first_literal; ///< For each rule, and one more: numbers all body literals.
    std::vector<std::uint32_t> body_patterns; ///< By that number; `none` for all but atoms.
    std::vector<bool> recursive_literals;     ///< By that number: the paper's A_r.

    std::uint32_t body_pattern(std::uint32_t rule, std::uint32_t literal) const {
        return body_patterns[first_literal[rule] + literal];
    }
    bool is_recursive(std::uint32_t rule, std::uint32_t literal) const {
        return recursive_literals[first_literal[rule] + literal];
    }
};

/// The paper's Analyze. Ties in the topological order go by the order of the rules.
class Analyze {
public:
    Analyze(const Program& program, const SymbolTable& symbols, Analysis& analysis);

    /// False if the budget did not suffice.
    bool run(Budget& budget);

private:
    void add_patterns(std::uint32_t index, Budget& budget);

    const Program& program_;
    Analysis& analysis_;
    Patterns patterns_;
    std::vector<Edge> derives_;        ///< From head patterns to rules.
    std::vector<Edge> unifying_;       ///< From body patterns to head patterns.
    std::vector<std::uint32_t> outer_; ///< For each rule, the place of its component.
    std::vector<std::uint32_t> inner_; ///< That of its refined component, among all.
    Stages::Progress progress_;
};

} // namespace groundling
