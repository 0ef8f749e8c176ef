#pragma once

#include "core/program/rewrite/builder.hpp"

namespace groundling {

/// Recursion as far as predicates show it, which is all that can be known before Rewrite.
class PredicateCycles {
public:
    explicit PredicateCycles(ProgramBuilder& builder) : builder_(builder) {}

    /// Whether the statement depends on itself, but not through this aggregate of its body.
    bool recurs_beside(std::uint32_t statement, const Aggregate& aggregate);

private:
    void find();
    std::uint32_t node(const Literal& atom);

    ProgramBuilder& builder_;
    std::vector<std::uint32_t> components_; ///< Of the statements, then of the predicates.
    std::vector<std::uint32_t> sizes_;
};

} // namespace groundling
