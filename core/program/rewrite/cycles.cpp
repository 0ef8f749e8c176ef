#include "core/program/rewrite/cycles.hpp"

#include "core/program/graph.hpp"

namespace groundling {
namespace {

template <class Visit>
void for_each_element_atom(const Aggregate& aggregate, bool is_head, const Visit& visit) {
    for (const Element& element : aggregate.elements) {
        for (const Literal& literal : element.condition) visit(literal, false);
        for (const Consequent& consequent : element.consequents)
            visit(consequent.literal, is_head && consequent.literal.sign == Sign::Positive);
    }
}

} // namespace

std::uint32_t PredicateCycles::node(const Literal& atom) {
    return static_cast<std::uint32_t>(builder_.program().source.statements.size()) +
           builder_.refer(atom).predicate;
}

void PredicateCycles::find() {
    const std::vector<Statement>& statements = builder_.program().source.statements;
    std::vector<Edge> edges;
    for (std::uint32_t index = 0; index < statements.size(); ++index) {
        const auto link = [&](const Literal& literal, bool derived) {
            if (literal.kind == Literal::Kind::Atom)
                edges.push_back(derived ? Edge{index, node(literal)} : Edge{node(literal), index});
        };
        for (const Literal& literal : statements[index].head) link(literal, true);
        for (const Literal& literal : statements[index].body) link(literal, false);
        for (const Aggregate& aggregate : statements[index].head_aggregate)
            for_each_element_atom(aggregate, true, link);
        for (const Aggregate& aggregate : statements[index].aggregates)
            for_each_element_atom(aggregate, false, link);
    }
    components_ = strong_components(Graph(statements.size() + builder_.program().predicates.size(), edges));
    sizes_.resize(components_.size());
    for (const std::uint32_t component : components_) ++sizes_[component];
}

bool PredicateCycles::recurs_beside(std::uint32_t statement, const Aggregate& aggregate) {
    if (components_.empty()) find();
    bool through = false;
    for_each_element_atom(aggregate, false, [&](const Literal& literal, bool /*derived*/) {
        through = through || (literal.kind == Literal::Kind::Atom &&
                              components_[node(literal)] == components_[statement]);
    });
    return sizes_[components_[statement]] > 1 && !through;
}

} // namespace groundling
