#pragma once

#include "core/program/analyze.hpp"

namespace groundling {

/// Which atoms a positive literal is matched against.
enum class Subscript : std::uint8_t { New, Old, All };

/// One of the copies that Prepare makes of a rule.
struct PreparedRule {
    std::uint32_t rule = 0;
    std::uint32_t new_literal = none; ///< The recursive literal that matches new atoms, if there is any.

    /// For a positive literal of the body.
    Subscript subscript(const Analysis& analysis, std::uint32_t literal) const {
        if (new_literal == none || literal == new_literal) return Subscript::New;
        return literal < new_literal && analysis.is_recursive(rule, literal) ? Subscript::Old
                                                                             : Subscript::All;
    }
};

/// The paper's Prepare: a copy of each rule for each of its recursive positive literals.
std::vector<PreparedRule> prepare(const Program& program, const Analysis& analysis, std::uint32_t component);

} // namespace groundling
