#include "core/program/normalise/heads.hpp"

#include <algorithm>

namespace groundling {

void flatten_disjunction(Statement& statement) {
    if (statement.head_aggregate.empty()) return;
    Aggregate& head = statement.head_aggregate[0];
    const auto conditional = [](const Element& element) { return !element.condition.empty(); };
    if (head.function != Aggregate::Function::Disjunction) return;
    if (std::any_of(head.elements.begin(), head.elements.end(), conditional)) return;
    for (Element& element : head.elements)
        statement.head.push_back(std::move(element.consequents[0].literal));
    statement.head_aggregate.clear();
}

void shift_head(Statement& statement) {
    const auto shifts = [](const Literal& literal) {
        return literal.kind != Literal::Kind::Atom || literal.sign != Sign::Positive;
    };
    if (std::none_of(statement.head.begin(), statement.head.end(), shifts)) return;
    for (Literal& literal : std::exchange(statement.head, {})) {
        if (!shifts(literal)) {
            statement.head.push_back(std::move(literal));
        } else if (literal.kind != Literal::Kind::False || literal.sign == Sign::Not) {
            literal.sign = negated(literal.sign);
            statement.body.push_back(std::move(literal));
        }
    }
}

} // namespace groundling
