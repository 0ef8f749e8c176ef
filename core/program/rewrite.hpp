#pragma once

#include "core/program/rules.hpp"

namespace groundling {

/// The paper's Rewrite: turns a normalised program into rules without aggregates.
/// For the optimised order it also projects `_` out of positive atoms, as gringo does, and
/// shortens tuples that are only counted.
Program rewrite(ParsedProgram source, Order order, SymbolTable& symbols);

} // namespace groundling
