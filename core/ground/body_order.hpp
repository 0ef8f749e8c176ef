#pragma once

#include "core/ground/atoms.hpp"
#include "core/ground/evaluate.hpp"
#include "core/program/binding.hpp"

namespace groundling {

/// The literals of a body in the order in which they are matched, each as its index and `settled`.
using BodyOrder = std::span<const std::uint32_t>;

/// Set for an atom that cannot stay in the body because its predicate has only facts.
inline constexpr std::uint32_t settled = 1U << 31U;

/// The order of the paper's figures: variable-free comparisons, the atom `first` (unless `none`), then the
/// rest as written, each postponed until it is safe. Unless `forced`, `first` is postponed too.
void written_order(const Rule& rule, Binding& binding, std::uint32_t first, bool forced,
                   std::vector<std::uint32_t>& order);

} // namespace groundling
