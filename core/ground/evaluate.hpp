#pragma once

#include "core/syntax/ast.hpp"

namespace groundling {

/// The paper's σ: a value for some of a statement's variables.
using Substitution = std::vector<std::optional<Symbol>>;

/// The value of a normalised term. Nothing if an operation is undefined or a variable has no value.
std::optional<Symbol> evaluate(const Term& term, const Substitution& substitution, SymbolTable& symbols);

} // namespace groundling
