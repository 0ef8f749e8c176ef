#pragma once

#include "core/base/symbols.hpp"

namespace groundling {

/// These write for the ground program: whole, or else they throw.
void write_term(TextBuffer& out, const SymbolTable& symbols, Symbol term);
void write_atom(TextBuffer& out, const SymbolTable& symbols, Signature predicate, Symbols arguments);

} // namespace groundling
