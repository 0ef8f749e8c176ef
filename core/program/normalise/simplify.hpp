#pragma once

#include "core/program/normalise/fold.hpp"

namespace groundling {

/// Folds the terms of a statement without pools, takes the intervals out of them, and resolves the signs
/// of all literals but atoms and negated chains. What has an undefined ground term goes: a consequent,
/// an element, or, if this gives false, the statement.
bool simplify(Statement& statement, Folder& folder, SymbolTable& symbols);

} // namespace groundling
