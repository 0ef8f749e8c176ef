#include "core/syntax/spelling.hpp"

namespace groundling {

std::string_view spelling(Operator op) {
    switch (op) {
    case Operator::Add: return "+";
    case Operator::Subtract:
    case Operator::Minus: return "-";
    case Operator::Multiply: return "*";
    case Operator::Divide: return "/";
    case Operator::Modulo: return "\\";
    case Operator::Power: return "**";
    case Operator::And: return "&";
    case Operator::Or: return "?";
    case Operator::Xor: return "^";
    case Operator::Complement: return "~";
    default: return "|";
    }
}

std::string_view spelling(Comparison comparison) {
    switch (comparison) {
    case Comparison::Less: return "<";
    case Comparison::LessEqual: return "<=";
    case Comparison::Greater: return ">";
    case Comparison::GreaterEqual: return ">=";
    case Comparison::Equal: return "=";
    default: return "!=";
    }
}

std::string_view spelling(Sign sign) {
    switch (sign) {
    case Sign::Not: return "not ";
    case Sign::NotNot: return "not not ";
    default: return "";
    }
}

std::string_view spelling(Aggregate::Function function) {
    switch (function) {
    case Aggregate::Function::Count: return "#count";
    case Aggregate::Function::Sum: return "#sum";
    case Aggregate::Function::SumPlus: return "#sum+";
    case Aggregate::Function::Min: return "#min";
    case Aggregate::Function::Max: return "#max";
    default: return "";
    }
}

} // namespace groundling
