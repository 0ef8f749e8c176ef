#include "core/ground/operations.hpp"

#include "core/syntax/print.hpp"

#include <algorithm>

namespace groundling {
namespace {

bool is_one_of(const SymbolTable& symbols, Symbol symbol, std::initializer_list<std::string_view> names) {
    if (symbols.kind(symbol) != SymbolKind::Function ||
        !symbols.has_signature(symbol, {symbols.name_of(symbol)}))
        return false;
    return std::find(names.begin(), names.end(), symbols.text(symbols.name_of(symbol))) != names.end();
}

/// What a directive's term must be, if `value` is not that.
std::string_view unmet_demand(const SymbolTable& symbols, Rule::Kind kind, std::uint32_t position,
                              Symbol value) {
    const bool weighs = kind == Rule::Kind::Minimize || kind == Rule::Kind::Heuristic;
    if (weighs && position < 2 && !symbols.is_number(value))
        return position == 0 ? "a weight must be an integer" : "a priority must be an integer";
    if (kind == Rule::Kind::Heuristic && position == 1 && symbols.value(value) < 0)
        return "the priority of a heuristic must not be negative";
    if (kind == Rule::Kind::Heuristic && position == 2 &&
        !is_one_of(symbols, value, {"level", "sign", "factor", "init", "true", "false"})) {
        return "a modifier must be level, sign, factor, init, true or false";
    }
    if (kind == Rule::Kind::External && !is_one_of(symbols, value, {"true", "false", "free", "release"})) {
        return "the value of an external must be true, false, free or release";
    }
    return {};
}

} // namespace

bool Operations::wants(Code code, const Instruction& instruction) const {
    return !silent_ && context_.diagnostics.wants(code, instruction.term->location);
}

std::string Operations::operation_text(const Instruction& instruction, const Plan& plan) const {
    Term operation{.kind = instruction.term->kind, .op = instruction.term->op};
    for (const std::uint32_t index : {instruction.a, instruction.b}) {
        const Value value = operand(plan, index);
        operation.arguments.push_back(
            value_term(value.is_integer() ? symbols_.number(static_cast<std::int32_t>(value.integer()))
                                          : value.symbol()));
    }
    if (operation.kind == Term::Kind::Unary) operation.arguments.pop_back();
    if (operation.kind == Term::Kind::Variable) operation.kind = Term::Kind::Interval;
    return Printer{.symbols = symbols_, .most = cited_term_bytes}.to_string(operation);
}

void Operations::report(Code code, const Instruction& instruction, const Plan& plan,
                        std::string message) const {
    const std::vector<Name>& names = program_.statement_of(*plan.rule).variables;
    Substitution values = plan.substitution(instruction.step);
    for_each_variable(*instruction.term, [&](const Term& variable) {
        const Slot slot = plan.variables[variable.variable()];
        if (&variable != instruction.term) values[variable.variable()] = plan.registers[slot.index].symbol();
    });
    std::string substitution;
    for (std::size_t variable = 0; variable < values.size(); ++variable) {
        const std::optional<Symbol> value = values[variable];
        if (!value || symbols_.text(names[variable]) == "_") continue;
        substitution += substitution.empty() ? "where " : ", ";
        substitution += std::string(symbols_.text(names[variable])) + " = " +
                        symbols_.to_string(*value, cited_term_bytes);
    }
    Diagnostic diagnostic{code == Code::IntegerOverflow ? Severity::Warning : Severity::Info, code,
                          instruction.term->location, std::move(message)};
    if (!substitution.empty()) diagnostic.notes.push_back({substitution});
    context_.diagnostics.report(std::move(diagnostic));
}

bool Operations::negate(Value value, Value& result) const {
    const std::optional<Symbol> negated = symbols_.negate(value.symbol());
    if (negated) result = Value::of(*negated);
    return negated.has_value();
}

bool Operations::calculate(const Instruction& instruction, Plan& plan) const {
    const Value left = operand(plan, instruction.a);
    const Value right = operand(plan, instruction.b);
    Value& result = plan.registers[instruction.result];
    std::optional<IntegerResult> number;
    if (left.is_integer() && right.is_integer()) {
        number = groundling::calculate(instruction.term->op, static_cast<std::int32_t>(left.integer()),
                                       static_cast<std::int32_t>(right.integer()));
    } else if (instruction.term->op == Operator::Minus && negate(left, result)) {
        return true;
    }
    if (!number) {
        if (wants(Code::OperationUndefined, instruction)) {
            report(Code::OperationUndefined, instruction, plan,
                   "operation undefined: " + operation_text(instruction, plan) +
                       " has no value, so the instance is dropped");
        }
        return false;
    }
    if (number->overflowed && wants(Code::IntegerOverflow, instruction)) {
        report(Code::IntegerOverflow, instruction, plan,
               overflow_message(operation_text(instruction, plan), number->value));
    }
    result = instruction.is_inner ? Value::integer(number->value) : Value::of(symbols_.number(number->value));
    return true;
}

bool Operations::invert(const Instruction& instruction, Plan& plan) const {
    const Value whole = operand(plan, instruction.a);
    const Value known = operand(plan, instruction.b);
    Value& result = plan.registers[instruction.result];
    const Operator op = instruction.term->op;
    if (!whole.is_integer() || !known.is_integer()) return op == Operator::Minus && negate(whole, result);
    const std::optional<std::int32_t> unknown =
        solve(op, static_cast<std::int32_t>(whole.integer()), static_cast<std::int32_t>(known.integer()),
              instruction.backwards);
    if (unknown) result = Value::of(symbols_.number(*unknown));
    return unknown.has_value();
}

bool Operations::open_range(const Instruction& instruction, Plan& plan) const {
    const Value low = operand(plan, instruction.a);
    const Value high = operand(plan, instruction.b);
    if (!low.is_integer() || !high.is_integer()) {
        if (wants(Code::OperationUndefined, instruction)) {
            report(Code::OperationUndefined, instruction, plan,
                   "interval undefined: the bounds of " + operation_text(instruction, plan) +
                       " are not both integers");
        }
        return false;
    }
    Cursor& cursor = plan.steps[instruction.step].cursor;
    cursor.at = low.integer();
    cursor.end = high.integer() + 1;
    return cursor.at < cursor.end;
}

bool Operations::in_range(const Instruction& instruction, Plan& plan) const {
    const Value tested = operand(plan, instruction.result);
    const Cursor& range = plan.steps[instruction.step].cursor;
    return open_range(instruction, plan) && tested.is_integer() && range.at <= tested.integer() &&
           tested.integer() < range.end;
}

bool Operations::expect(const Instruction& instruction, const Plan& plan) const {
    const Symbol value = plan.registers[instruction.a].symbol();
    const std::string_view demand = unmet_demand(symbols_, plan.rule->kind, instruction.b, value);
    if (!demand.empty() && wants(Code::OperationUndefined, instruction)) {
        report(Code::OperationUndefined, instruction, plan,
               "instance ignored: " + std::string(demand) + ", but this is " +
                   symbols_.to_string(value, cited_term_bytes));
    }
    return demand.empty();
}

} // namespace groundling
