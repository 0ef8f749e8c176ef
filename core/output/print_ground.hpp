#pragma once

#include "core/ground/atoms.hpp"
#include "core/ground/ground_aggregate.hpp"

#include <functional>

namespace groundling {

/// These append gringo's syntax. They stop with an ellipsis after about `most` bytes.
void print_literal(std::string& out, const Atoms& atoms, GroundLiteral literal, std::size_t most = SIZE_MAX);

/// Gives an atom that holds if any of the conditions does.
using JoinConditions = std::function<std::string(std::span<const GroundBody>)>;

/// What an `aggr` or `disj` atom stands for. A Conjunction is a list of conditional literals.
/// A disjunct with several conditions repeats unless there is `join`; with recursion that is not the same.
void print_aggregate(std::string& out, const Atoms& atoms, const GroundAggregate& aggregate,
                     std::span<const GroundGuard> guards, std::size_t most = SIZE_MAX,
                     const JoinConditions& join = {});

} // namespace groundling
