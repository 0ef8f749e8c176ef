#pragma once

#include "core/ground/atoms.hpp"
#include "core/ground/ground_aggregate.hpp"

namespace groundling {

/// These append gringo's syntax. They stop with an ellipsis after about `most` bytes.
void print_literal(std::string& out, const Atoms& atoms, GroundLiteral literal, std::size_t most = SIZE_MAX);

/// What an `aggr` or `disj` atom stands for. A Conjunction is a list of conditional literals.
void print_aggregate(std::string& out, const Atoms& atoms, const GroundAggregate& aggregate,
                     std::span<const GroundGuard> guards, std::size_t most = SIZE_MAX);

} // namespace groundling
