#include "core/program/normalise/sets.hpp"

#include "core/program/normalise/fold.hpp"
#include "core/program/normalise/variables.hpp"

namespace groundling {
namespace {

/// Gives equal literals of a set equal tuples: `a` for `a`, `a,1` for `not a`, and `a,2` for `not not a`.
/// As in gringo, any other literal counts once for each element and each value of its variables.
class Tuples {
public:
    Tuples(Statement& statement, SymbolTable& symbols)
        : statement_(statement), symbols_(symbols), fresh_(statement, symbols, "Any") {}

    void count(Aggregate& set, bool in_body) {
        if (set.function != Aggregate::Function::Set) return;
        set.function = Aggregate::Function::Count;
        std::int32_t number = 0;
        for (Element& element : set.elements) {

            Literal& literal = element.consequents[0].literal;
            const bool atom = literal.kind == Literal::Kind::Atom;
            if (!in_body || !atom || literal.sign == Sign::Positive) {
                for (const Term& term : literal.terms) fresh_.name_anonymous(term);
            }
            element.tuple = atom ? of_atom(literal) : of_other(literal, ++number);
            if (!in_body) continue;
            element.condition.insert(element.condition.begin(), std::move(literal));
            element.consequents.clear();
        }
    }

private:
    std::vector<Term> of_atom(const Literal& literal) {
        std::vector<Term> tuple{literal.terms[0]};
        // `not p(_)` is one literal, and another than `not p("_")`.
        const int projected = freeze(tuple[0]) ? 2 : 0;
        if (literal.sign != Sign::Positive) {
            tuple.push_back(value_term(Symbol::small((literal.sign == Sign::Not ? 1 : 2) + projected)));
        }
        return tuple;
    }

    std::vector<Term> of_other(const Literal& literal, std::int32_t number) {
        std::vector<Term> tuple{value_term(symbols_.number(number))};
        for (const Term& term : literal.terms) {
            for_each_variable(term, [&](const Term& variable) { tuple.push_back(variable); });
        }
        return tuple;
    }

    /// Writes each `_` as a string, folds the functions that are ground, and tells whether there was a `_`.
    bool freeze(Term& term) {
        bool found = is_anonymous(term, statement_, symbols_);
        if (found) term = value_term(symbols_.string("_"), term.location);
        for (Term& argument : term.arguments) found = freeze(argument) || found;
        if (term.kind == Term::Kind::Function) fold_function(term, symbols_);
        return found;
    }

    const Statement& statement_;
    SymbolTable& symbols_;
    FreshVariables fresh_;
};

} // namespace

void count_sets(Statement& statement, SymbolTable& symbols) {
    Tuples tuples(statement, symbols);
    for (Aggregate& aggregate : statement.head_aggregate) tuples.count(aggregate, false);
    for (Aggregate& aggregate : statement.aggregates) tuples.count(aggregate, true);
}

} // namespace groundling
