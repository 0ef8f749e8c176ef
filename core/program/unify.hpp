#pragma once

#include "core/syntax/ast.hpp"

namespace groundling {

/// Whether two terms of different rules may have an instance in common. Arithmetic may be any number.
bool unifies(const SymbolTable& symbols, const Term& left, const Term& right);

} // namespace groundling
