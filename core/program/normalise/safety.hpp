#pragma once

#include "core/syntax/parser.hpp"

namespace groundling {

/// Gives an otherwise normal statement a safe order, or reports its unsafe variables.
/// The first `written` of its variables are the user's.
void make_safe(Statement& statement, std::size_t written, SyntaxContext context);

/// Notes each global variable in the tuple of an element, as it is written: it is seldom meant.
void report_global_tuples(const Statement& statement, SyntaxContext context);

} // namespace groundling
