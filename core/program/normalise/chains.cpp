#include "core/program/normalise/chains.hpp"

#include "core/program/normalise/variables.hpp"
#include "core/program/normalise/walk.hpp"

#include <algorithm>

namespace groundling {
namespace {

bool is_chain(const Literal& literal) { return literal.kind == Literal::Kind::Chain; }

/// Makes a chain before a colon one of the literals that say which instances there are.
void shift_consequent(Consequent& consequent, const Aggregate& aggregate, std::vector<Literal>& instances) {
    Literal& literal = consequent.literal;
    // In a head aggregate, `X = 1` binds too.
    const bool binds = literal.kind == Literal::Kind::Comparison && !has_own_consequents(aggregate);
    if (!is_chain(literal) && !binds) return;
    // It holds for all instances if there is none for which it fails.
    const bool all = aggregate.function == Aggregate::Function::Disjunction;
    if (all) literal.sign = literal.sign == Sign::Not ? Sign::Positive : Sign::Not;
    const Literal rest{.kind = all ? Literal::Kind::False : Literal::Kind::True,
                       .location = literal.location};
    instances.push_back(std::exchange(literal, rest));
}

class Splitter {
public:
    Splitter(Statement& statement, Expansion& expansion, SymbolTable& symbols)
        : statement_(statement), expansion_(expansion), fresh_(statement, symbols, "Any") {}

    void split(const EmitStatement& emit) {
        for_each_aggregate(statement_, [&](Aggregate& aggregate) { split_elements(aggregate); });
        move_positions();
        expansion_.multiply(statement_, split(statement_.body), emit);
    }

private:
    void split_elements(Aggregate& aggregate) {
        const auto affected = [](const Element& element) {
            const auto compares = [](const Consequent& at) { return at.literal.terms.size() > 1; };
            return std::any_of(element.condition.begin(), element.condition.end(), is_chain) ||
                   std::any_of(element.consequents.begin(), element.consequents.end(), compares);
        };
        if (std::none_of(aggregate.elements.begin(), aggregate.elements.end(), affected)) return;
        for (Element& element : std::exchange(aggregate.elements, {})) {
            for (Consequent& consequent : std::exchange(element.consequents, {})) {
                shift_consequent(consequent, aggregate,
                                 has_own_consequents(aggregate) ? consequent.ranges : element.condition);
                expansion_.multiply(consequent, split(consequent.ranges), append_to(element.consequents));
            }
            expansion_.multiply(element, split(element.condition), append_to(aggregate.elements));
        }
    }

    /// Keeps each aggregate behind the links of the chains that are written before it.
    void move_positions() {
        std::uint32_t passed = 0;
        std::uint32_t added = 0;
        for (Aggregate& aggregate : statement_.aggregates) {
            for (; passed < aggregate.position; ++passed) {
                const Literal& literal = statement_.body[passed];
                if (is_chain(literal) && literal.sign == Sign::Positive) {
                    added += static_cast<std::uint32_t>(literal.chain.size() - 1);
                }
            }
            aggregate.position += added;
        }
    }

    /// Replaces positive chains by their links, and gives the alternatives for the negated ones.
    std::vector<Alternatives<Literal>> split(std::vector<Literal>& literals) {
        if (std::none_of(literals.begin(), literals.end(), is_chain)) return {};
        for (Literal& literal : std::exchange(literals, {})) {
            if (is_chain(literal) && literal.sign == Sign::Positive) {
                add_links(literal, literals);
            } else {
                literals.push_back(std::move(literal));
            }
        }
        std::vector<Alternatives<Literal>> choices;
        for (Literal& literal : literals) {
            if (is_chain(literal))
                add_links(literal, choices.emplace_back(Alternatives<Literal>{&literal, {}}).nodes);
        }
        return choices;
    }

    void add_links(const Literal& chain, std::vector<Literal>& out) {
        for (const Term& term : chain.terms) fresh_.name_anonymous(term);
        for (std::size_t at = 0; at < chain.chain.size(); ++at) {
            const Term& left = chain.terms[at];
            const Term& right = chain.terms[at + 1];
            out.push_back(
                {.kind = Literal::Kind::Comparison,
                 .comparison = chain.sign == Sign::Not ? complement(chain.chain[at]) : chain.chain[at],
                 .location = chain.location,
                 .terms = {left, right}});
        }
    }

    Statement& statement_;
    Expansion& expansion_;

    FreshVariables fresh_;
};

} // namespace

void split_chains(Statement& statement, Expansion& expansion, SymbolTable& symbols,
                  const EmitStatement& emit) {
    Splitter(statement, expansion, symbols).split(emit);
}

} // namespace groundling
