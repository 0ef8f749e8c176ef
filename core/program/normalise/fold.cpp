#include "core/program/normalise/fold.hpp"

#include "core/syntax/encoding.hpp"

#include <algorithm>

namespace groundling {

void fold_function(Term& function, SymbolTable& symbols) {
    if (!has_only_values(function)) return;
    std::vector<Symbol> arguments;
    arguments.reserve(function.arguments.size());
    for (const Term& argument : function.arguments) arguments.push_back(argument.symbol());
    function = value_term(symbols.function(function.name(), arguments, function.negative), function.location);
}

bool Folder::fold(Term& term) {
    if (term.kind == Term::Kind::Value) {
        const std::optional<Symbol> value = constants_.replace(term.symbol());
        if (value) term.payload = value->word;
        return value.has_value();
    }
    if (!fold_arguments(term)) return false;
    if (term.kind == Term::Kind::Unary || term.kind == Term::Kind::Binary) return fold_operation(term);
    if (term.kind != Term::Kind::Function) return true;
    const bool constant = term.arguments.empty();
    fold_function(term, context_.symbols);
    return !constant || fold(term);
}

bool Folder::fold_arguments(Term& term) {
    bool defined = true;
    for (Term& argument : term.arguments) defined = fold(argument) && defined;
    return defined;
}

bool Folder::fold_operation(Term& term) {
    if (term.op == Operator::Minus && term.arguments[0].kind == Term::Kind::Function) {
        Term function = std::move(term.arguments[0]);
        function.negative = !function.negative;
        function.location = term.location;
        term = std::move(function);
        return true;
    }
    if (!has_only_values(term)) return true;
    SymbolTable& symbols = context_.symbols;
    const Symbol left = term.arguments.front().symbol();
    const Symbol right = term.arguments.back().symbol();
    std::optional<Symbol> value;
    if (!symbols.is_number(left) || !symbols.is_number(right)) {
        if (term.op == Operator::Minus) value = symbols.negate(left);
    } else if (const auto result = calculate(term.op, symbols.value(left), symbols.value(right))) {
        if (result->overflowed) report_overflow(term, result->value);
        value = symbols.number(result->value);
    }
    if (value) {
        term = value_term(*value, term.location);
    } else {
        report_undefined(term);
    }
    return value.has_value();
}

void Folder::report_undefined(const Term& operation) {
    const SymbolTable& symbols = context_.symbols;
    Diagnostic diagnostic{Severity::Info, Code::OperationUndefined, operation.location,
                          "operation undefined: " + cited(context_.sources.text(operation.location)) +
                              " has no value, as "};
    const Symbol left = operation.arguments.front().symbol();
    const Symbol culprit = symbols.is_number(left) ? operation.arguments.back().symbol() : left;
    const std::string text = symbols.to_string(culprit, cited_term_bytes);
    diagnostic.message += symbols.is_number(culprit) ? "it divides by zero" : cited(text) + " is no integer";
    if (symbols.kind(culprit) == SymbolKind::Function && symbols.text(symbols.name_of(culprit)) == text) {
        diagnostic.notes.push_back({"to give it a value, add " + cited("#const " + text + " = 10.")});
    }
    context_.diagnostics.report(std::move(diagnostic));
}

void Folder::report_overflow(const Term& operation, std::int32_t value) {
    context_.diagnostics.report({Severity::Warning, Code::IntegerOverflow, operation.location,
                                 overflow_message(cited(context_.sources.text(operation.location)), value)});
}

} // namespace groundling
