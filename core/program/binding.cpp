#include "core/program/binding.hpp"

#include <algorithm>

namespace groundling {

void Binding::reset(std::size_t variables, Solves solves) {
    bound_.assign(variables, 0);
    order_.clear();
    solves_ = solves;
}

void Binding::add(std::uint32_t variable) {
    if (has(variable)) return;
    bound_[variable] = 1;
    order_.push_back(variable);
}

void Binding::undo(std::size_t count) {
    for (; order_.size() > count; order_.pop_back()) bound_[order_.back()] = 0;
}

bool Binding::covers(const Term& term) const {
    if (term.kind == Term::Kind::Variable) return has(term.variable());
    for (const Term& argument : term.arguments) {
        if (!covers(argument)) return false;
    }
    return true;
}

const Term* Binding::unknown_operand(const Term& term) const {
    if (term.kind == Term::Kind::Unary) return term.op == Operator::Minus ? term.arguments.data() : nullptr;
    if (term.kind != Term::Kind::Binary) return nullptr;
    const auto known = [&](const Term& operand) {
        const bool constant = operand.kind == Term::Kind::Value;
        if (term.op == Operator::Multiply) return constant && operand.symbol() != Symbol::small(0);
        if (term.op != Operator::Add && term.op != Operator::Subtract) return false;
        return constant || (solves_ == Solves::BoundTerms && covers(operand));
    };
    if (known(term.arguments.back())) return &term.arguments.front();
    return known(term.arguments.front()) ? &term.arguments.back() : nullptr;
}

void Binding::solve(const Term& pattern) {
    if (pattern.kind == Term::Kind::Variable) {
        add(pattern.variable());
    } else if (pattern.kind == Term::Kind::Function) {
        for (const Term& argument : pattern.arguments) solve(argument);
    } else if (const Term* operand = unknown_operand(pattern)) {
        solve(*operand);
    }
}

bool Binding::match(const Term& pattern) {
    const std::size_t before = order_.size();
    solve(pattern);
    if (covers(pattern)) return true;
    undo(before);
    return false;
}

bool Binding::bind(const Literal& literal) {
    const std::vector<Term>& terms = literal.terms;
    if (literal.kind == Literal::Kind::Atom && literal.sign == Sign::Positive) return match(terms[0]);
    if (literal.kind == Literal::Kind::Range) return covers(terms[1]) && covers(terms[2]) && match(terms[0]);
    if (literal.kind == Literal::Kind::Comparison && literal.comparison == Comparison::Equal) {
        return (covers(terms[1]) && match(terms[0])) || (covers(terms[0]) && match(terms[1]));
    }
    return std::all_of(terms.begin(), terms.end(), [&](const Term& term) { return covers(term); });
}

} // namespace groundling
