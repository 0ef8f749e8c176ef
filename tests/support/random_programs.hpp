#pragma once

#include <cstdint>
#include <string>

namespace groundling::testing {

enum class Language : std::uint8_t {
    Paper, ///< Normal rules, constraints, function terms, comparisons, `#sum` and `#sum+`.
    Whole, ///< All that docs/language.md lists, but for `#include` and `#program`.
};

/// A small safe program with a finite grounding, one statement a line. Its few predicates make
/// recursion likely, through aggregates too. A seed gives the same program on every machine.
std::string random_program(Language language, std::uint32_t seed);

} // namespace groundling::testing
