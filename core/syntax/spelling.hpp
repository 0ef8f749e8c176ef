#pragma once

#include "core/syntax/ast.hpp"

#include <string_view>

namespace groundling {

/// How tightly the parts of a term bind, loosest first.
enum class Precedence : std::uint8_t { None, Interval, Xor, Or, And, Sum, Product, Power, Unary };

constexpr Precedence precedence(Operator op) {
    switch (op) {
    case Operator::Xor: return Precedence::Xor;
    case Operator::Or: return Precedence::Or;
    case Operator::And: return Precedence::And;
    case Operator::Add:
    case Operator::Subtract: return Precedence::Sum;
    case Operator::Multiply:
    case Operator::Divide:
    case Operator::Modulo: return Precedence::Product;
    case Operator::Power: return Precedence::Power;
    default: return Precedence::Unary;
    }
}

std::string_view spelling(Operator op);
std::string_view spelling(Comparison comparison);
/// Empty, `not ` or `not not `.
std::string_view spelling(Sign sign);
/// Empty for those that have no keyword.
std::string_view spelling(Aggregate::Function function);

} // namespace groundling
