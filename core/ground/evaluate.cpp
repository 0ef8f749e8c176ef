#include "core/ground/evaluate.hpp"

namespace groundling {

std::optional<Symbol> evaluate(const Term& term, const Substitution& substitution, SymbolTable& symbols) {
    if (term.kind == Term::Kind::Value) return term.symbol();
    if (term.kind == Term::Kind::Variable) return substitution[term.variable()];
    std::vector<Symbol> arguments;
    for (const Term& argument : term.arguments) {
        const std::optional<Symbol> value = evaluate(argument, substitution, symbols);
        if (!value) return std::nullopt;
        arguments.push_back(*value);
    }
    if (term.kind == Term::Kind::Function) return symbols.function(term.name(), arguments, term.negative);
    if (term.op == Operator::Minus) return symbols.negate(arguments[0]);
    if (!symbols.is_number(arguments.front()) || !symbols.is_number(arguments.back())) return std::nullopt;
    const auto result = calculate(term.op, symbols.value(arguments.front()), symbols.value(arguments.back()));
    if (!result) return std::nullopt;
    return symbols.number(result->value);
}

} // namespace groundling
