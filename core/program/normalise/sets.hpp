#pragma once

#include "core/syntax/ast.hpp"

namespace groundling {

/// Turns each `{...}` of a statement without pools and intervals into a `#count`.
void count_sets(Statement& statement, SymbolTable& symbols);

} // namespace groundling
