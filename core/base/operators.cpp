#include "core/base/operators.hpp"

#include <cstdlib>

namespace groundling {
namespace {

IntegerResult wrap(std::int64_t exact) {
    const auto value = static_cast<std::int32_t>(exact);
    return {value, value != exact};
}

IntegerResult power(std::int32_t base, std::int32_t exponent) {
    IntegerResult result{1, false};
    for (IntegerResult square{base, false}; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) {
            const IntegerResult product = wrap(std::int64_t{result.value} * square.value);
            result = {product.value, result.overflowed || square.overflowed || product.overflowed};
        }
        const IntegerResult next = wrap(std::int64_t{square.value} * square.value);
        square = {next.value, square.overflowed || next.overflowed};
    }
    return result;
}

} // namespace

std::optional<IntegerResult> calculate(Operator op, std::int32_t left, std::int32_t right) {
    const std::int64_t wide = left;
    switch (op) {
    case Operator::Add: return wrap(wide + right);
    case Operator::Subtract: return wrap(wide - right);
    case Operator::Multiply: return wrap(wide * right);
    case Operator::Divide: return right == 0 ? std::nullopt : std::optional(wrap(wide / right));
    case Operator::Modulo: return right == 0 ? std::nullopt : std::optional(wrap(wide % right));
    case Operator::Power:
        if (right >= 0) return power(left, right);
        return left == 0 ? std::nullopt : std::optional(wrap(0));
    case Operator::And: return wrap(left & right);
    case Operator::Or: return wrap(left | right);
    case Operator::Xor: return wrap(left ^ right);
    case Operator::Minus: return wrap(-wide);
    case Operator::Complement: return wrap(~left);
    case Operator::Absolute: return wrap(std::abs(wide));
    }
    return std::nullopt;
}

std::optional<std::int32_t> solve(Operator op, std::int32_t whole, std::int32_t known, bool backwards) {
    const std::int64_t wide = whole;
    switch (op) {
    case Operator::Add: return wrap(wide - known).value;
    case Operator::Subtract: return wrap(backwards ? known - wide : wide + known).value;
    case Operator::Minus: return wrap(-wide).value;
    default: return wide % known == 0 ? std::optional(wrap(wide / known).value) : std::nullopt;
    }
}

Comparison complement(Comparison comparison) {
    switch (comparison) {
    case Comparison::Less: return Comparison::GreaterEqual;
    case Comparison::LessEqual: return Comparison::Greater;
    case Comparison::Greater: return Comparison::LessEqual;
    case Comparison::GreaterEqual: return Comparison::Less;
    case Comparison::Equal: return Comparison::NotEqual;
    default: return Comparison::Equal;
    }
}

Comparison converse(Comparison comparison) {
    switch (comparison) {
    case Comparison::Less: return Comparison::Greater;
    case Comparison::LessEqual: return Comparison::GreaterEqual;
    case Comparison::Greater: return Comparison::Less;
    case Comparison::GreaterEqual: return Comparison::LessEqual;
    default: return comparison;
    }
}

} // namespace groundling
