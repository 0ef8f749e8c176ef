#pragma once

#include "core/program/normalise/expansion.hpp"

namespace groundling {

/// Emits the statements without chains that `statement` stands for. `X < Y < Z` is both of its
/// links; `not X < Y < Z` is the complement of either, and multiplies what is around it as a pool does.
void split_chains(Statement& statement, Expansion& expansion, SymbolTable& symbols,
                  const EmitStatement& emit);

} // namespace groundling
