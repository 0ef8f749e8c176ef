#include "core/program/normalise/pools.hpp"

#include "core/program/normalise/walk.hpp"

namespace groundling {
namespace {

/// Takes the outermost pools out of the terms that it visits.
class Pools {
public:
    explicit Pools(Expansion& expansion) : expansion_(expansion) {}

    auto visitor() {
        return [this](Term& term, Site) { take_from(term); };
    }
    void multiply(auto& whole, const auto& emit) {
        expansion_.multiply(whole, found_, emit);
        found_.clear();
    }

private:
    void take_from(Term& term) {
        if (term.kind != Term::Kind::Pool) {
            for (Term& argument : term.arguments) take_from(argument);
            return;
        }
        std::vector<Term> alternatives;
        Pools inner(expansion_);
        for (Term& alternative : term.arguments) {
            inner.take_from(alternative);
            inner.multiply(alternative, append_to(alternatives));
        }
        found_.push_back({&term, std::move(alternatives)});
    }

    Expansion& expansion_;
    std::vector<Alternatives<Term>> found_;
};

void unpool_elements(Aggregate& aggregate, Pools& pools) {
    std::vector<Element> elements;
    elements.reserve(aggregate.elements.size());
    for (Element& element : aggregate.elements) {
        if (has_own_consequents(aggregate)) {
            for (Consequent& consequent : std::exchange(element.consequents, {})) {
                for_each_consequent_term(consequent, pools.visitor());
                pools.multiply(consequent, append_to(element.consequents));
            }
        }
        for_each_element_term(element, pools.visitor());
        pools.multiply(element, append_to(elements));
    }
    aggregate.elements = std::move(elements);
}

} // namespace

void unpool(Statement& statement, Expansion& expansion, const EmitStatement& emit) {
    Pools pools(expansion);
    for_each_aggregate(statement, [&](Aggregate& aggregate) { unpool_elements(aggregate, pools); });
    for_each_global_term(statement, pools.visitor());
    pools.multiply(statement, emit);
}

} // namespace groundling
