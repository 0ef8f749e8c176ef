#pragma once

#include "core/trace/rules.hpp"
#include "ui/figures/formula.hpp"

namespace groundling::figures {

/// Characters of a literal that are shown before it is cut short.
inline constexpr std::size_t longest_literal = 44;

/// A term or literal in gringo's syntax, as the paper would print it. Past `longest` characters it
/// ends in an ellipsis and the brackets that are still open.
Formula typeset(std::string_view text, std::size_t longest = longest_literal);

/// With its subscript and dagger, and bold if it is recursive.
Formula typeset(const trace::Piece& piece, std::size_t longest = longest_literal);

struct RuleLine {
    Formula formula;
    float indent = 0; ///< In ems.
};

/// `head ← first ∧ second`, broken before a ∧ where a line would be more than `width` ems.
std::vector<RuleLine> typeset(const trace::RuleText& rule, float width);

/// The paper's name of a rule that is numbered from 0.
Formula rule_name(std::uint32_t rule);

} // namespace groundling::figures
