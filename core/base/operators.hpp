#pragma once

#include <cstdint>
#include <optional>

namespace groundling {

enum class Operator : std::uint8_t {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    And,
    Or,
    Xor,
    Minus,
    Complement,
    Absolute
};

struct IntegerResult {
    std::int32_t value = 0;
    bool overflowed = false; ///< `value` wrapped at 32 bits, as in gringo.
};

/// Nothing if the operation is undefined. Minus, Complement and Absolute ignore `right`.
std::optional<IntegerResult> calculate(Operator op, std::int32_t left, std::int32_t right = 0);

/// The operand that gives `whole` if the other is `known`, for Add, Subtract, Minus and Multiply by other
/// than 0. It is the right one if `backwards`.
std::optional<std::int32_t> solve(Operator op, std::int32_t whole, std::int32_t known, bool backwards);

enum class Comparison : std::uint8_t { Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual };

/// Whether `left ≺ right` holds, given the sign of their difference.
constexpr bool holds(Comparison comparison, int order) {
    switch (comparison) {
    case Comparison::Less: return order < 0;
    case Comparison::LessEqual: return order <= 0;
    case Comparison::Greater: return order > 0;
    case Comparison::GreaterEqual: return order >= 0;
    case Comparison::Equal: return order == 0;
    default: return order != 0;
    }
}

/// The comparison that holds exactly where this one does not.
Comparison complement(Comparison comparison);
/// The comparison with its sides swapped.
Comparison converse(Comparison comparison);

} // namespace groundling
