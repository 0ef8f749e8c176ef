#pragma once

#include "core/syntax/ast.hpp"

namespace groundling {

/// Where a term stands.
struct Site {
    enum class Part : std::uint8_t { Head, Body, Guard, Tuple, Consequent, Condition };

    Part part = Part::Head;               ///< A directive's terms are its Head.
    const Literal* literal = nullptr;     ///< If the term is in one.
    const Aggregate* aggregate = nullptr; ///< For a Guard.

    bool is_atom() const { return literal != nullptr && literal->kind == Literal::Kind::Atom; }
};

// These take const and mutable trees alike. `visit` is called with an outermost term and its Site.

void for_each_aggregate(auto& statement, const auto& visit) {
    for (auto& aggregate : statement.head_aggregate) visit(aggregate);
    for (auto& aggregate : statement.aggregates) visit(aggregate);
}

void for_each_literal_term(auto& literal, Site::Part part, const auto& visit) {
    for (auto& term : literal.terms) visit(term, Site{part, &literal});
}

/// The terms outside of elements. Their variables are the global ones.
void for_each_global_term(auto& statement, const auto& visit) {
    for (auto& literal : statement.head) for_each_literal_term(literal, Site::Part::Head, visit);
    for (auto& term : statement.terms) visit(term, Site{Site::Part::Head});
    for (auto& literal : statement.body) for_each_literal_term(literal, Site::Part::Body, visit);
    for_each_aggregate(statement, [&](auto& aggregate) {
        for (auto& guard : aggregate.guards) visit(guard.term, Site{Site::Part::Guard, nullptr, &aggregate});
    });
}

void for_each_consequent_term(auto& consequent, const auto& visit) {
    for_each_literal_term(consequent.literal, Site::Part::Consequent, visit);
    for (auto& range : consequent.ranges) for_each_literal_term(range, Site::Part::Condition, visit);
}

void for_each_condition_term(auto& element, const auto& visit) {
    for (auto& literal : element.condition) for_each_literal_term(literal, Site::Part::Condition, visit);
}

void for_each_element_term(auto& element, const auto& visit) {
    for (auto& term : element.tuple) visit(term, Site{Site::Part::Tuple});
    for (auto& consequent : element.consequents) for_each_consequent_term(consequent, visit);
    for_each_condition_term(element, visit);
}

void for_each_term(auto& statement, const auto& visit) {
    for_each_global_term(statement, visit);
    for_each_aggregate(statement, [&](auto& aggregate) {
        for (auto& element : aggregate.elements) for_each_element_term(element, visit);
    });
}

/// Whether each consequent of an element has instances of its own, within those of the condition.
inline bool has_own_consequents(const Aggregate& aggregate) { return is_conditional(aggregate.function); }

/// The number of nodes in `term`.
inline std::size_t size_of(const Term& term) {
    std::size_t size = 1;
    for (const Term& argument : term.arguments) size += size_of(argument);
    return size;
}

} // namespace groundling
