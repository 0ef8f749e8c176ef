#pragma once

#include "core/program/rewrite/accumulation.hpp"
#include "core/program/rewrite/cycles.hpp"

namespace groundling {

/// Makes the rules of one statement after the other.
class StatementRewriter {
public:
    explicit StatementRewriter(ProgramBuilder& builder)
        : builder_(builder), projections_(builder), cycles_(builder) {}

    void rewrite(std::uint32_t index);

private:
    using Body = std::vector<BodyLiteral>;

    Body simple_literals(const Statement& statement);
    Body replace_aggregates(std::uint32_t index, const Body& simple, StagedBody& staged);
    Body replace_assignment(const Aggregate& aggregate, const Guard& assigned, StagedBody& staged);
    Body replace_aggregate(std::uint32_t index, const Aggregate& aggregate, const StagedBody& staged);
    void add_main_rule(const Statement& statement, Body body);
    void add_choice_rules(const Aggregate& head, Body body, const StagedBody& staged);

    ProgramBuilder& builder_;
    Projections projections_;
    PredicateCycles cycles_;
    std::vector<Accumulation> accumulations_;
};

} // namespace groundling
