#pragma once

#include "core/program/rewrite/body.hpp"
#include "core/program/rewrite/projection.hpp"

namespace groundling {

/// One aggregate as it is taken apart: its predicates, and the rules that accumulate its elements.
class Accumulation {
public:
    /// Declares the predicates. `assigned` is the guard that the aggregate binds, or null.
    Accumulation(ProgramBuilder& builder, const StagedBody& body, const Aggregate& aggregate,
                 const Guard* assigned, bool complement);

    /// `aggr(x)` or `disj(x)`, with the value as a last argument if there is an assignment.
    BodyLiteral atom(Sign sign) const;
    /// Literals that fail where a guard is undefined. Negation must not turn that into success.
    void require_guards(std::vector<BodyLiteral>& out) const;
    void add_rules(Projections& projections) const;

private:
    const RewrittenAggregate& declared() const { return builder_.program().aggregates[number_]; }
    std::vector<Term> arguments() const;
    Term tuple(const Element& element) const;
    BodyLiteral accu(Term last, Location location) const;
    void add_accu_rule(Rule::Role role, BodyLiteral head, std::vector<BodyLiteral> body) const;
    void add_neutral_rule() const;
    void add_element_rule(const Element& element, BodyLiteral head, Projections& projections) const;
    void add_conditional_rules(std::size_t index, Projections& projections) const;
    void add_consequent_rule(const Consequent& consequent, const Term& cond, BodyLiteral collected,
                             Projections& projections) const;
    void add_aggr_rule() const;

    ProgramBuilder& builder_;
    const StagedBody& body_;
    const Aggregate& aggregate_;
    const Guard* assigned_;
    std::uint32_t number_;
};

} // namespace groundling
