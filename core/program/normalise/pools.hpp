#pragma once

#include "core/program/normalise/expansion.hpp"

namespace groundling {

/// Emits the statements without pools that `statement` stands for. A pool multiplies the
/// innermost of these around it: the literal of a Conjunction or Disjunction, an element, the statement.
void unpool(Statement& statement, Expansion& expansion, const EmitStatement& emit);

} // namespace groundling
