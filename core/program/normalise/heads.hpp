#pragma once

#include "core/syntax/ast.hpp"

namespace groundling {

/// Makes a disjunction without conditions the rule's plain `head`. Do this before unpooling:
/// `p(1;2) | q` stands for two rules.
void flatten_disjunction(Statement& statement);

/// Moves each head literal but the positive atoms to the body, negated.
void shift_head(Statement& statement);

} // namespace groundling
