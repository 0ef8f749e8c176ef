#pragma once

#include <cstddef>
#include <cstdint>

/// The limits that docs/limits.md states. Passing one gives an error with Code::Limit that names it.
namespace groundling::limits {

/// All files of a program together.
inline constexpr std::size_t source_bytes = std::size_t{1} << 30U;

/// Levels of a Term, which later phases recurse over. A part without variables, operators and pools
/// is a Value, and so one level however deep it is written.
inline constexpr std::uint32_t term_depth = 2048;

/// Aggregates and literals with variables in one body or condition. Ground literals are free, since
/// `--text` writes long bodies.
inline constexpr std::size_t body_literals = 2000;

/// Statements, or elements, that the pools of one statement stand for.
inline constexpr std::size_t pool_expansion = 1'000'000;

/// Body literals that Rewrite copies for the elements of one statement's choice and aggregates.
inline constexpr std::uint64_t copied_literals = 20'000'000;

/// Files open at once through `#include`.
inline constexpr std::uint32_t include_depth = 200;

/// Values that one instance of an assignment aggregate can have.
inline constexpr std::size_t assigned_values = 4'000'000;

/// The text of one ground term. Shared parts can make it exponentially longer than the term is large.
inline constexpr std::size_t term_bytes = std::size_t{1} << 27U;

/// Diagnostics kept for each code.
inline constexpr std::size_t repeated_diagnostics = 20;

} // namespace groundling::limits
