#include "core/program/normalise/simplify.hpp"

#include "core/program/normalise/variables.hpp"
#include "core/program/normalise/walk.hpp"

namespace groundling {
namespace {

void resolve_sign(Literal& literal) {
    if (literal.kind == Literal::Kind::Atom) return;
    if (literal.sign == Sign::Not) {
        if (literal.kind == Literal::Kind::Chain) return;
        if (literal.kind == Literal::Kind::Comparison) {
            literal.comparison = complement(literal.comparison);
        } else {
            literal.kind = literal.kind == Literal::Kind::True ? Literal::Kind::False : Literal::Kind::True;
        }
    }
    literal.sign = Sign::Positive;
}

/// `X = 1..3` is a Range as it stands.
void recognise_range(Literal& literal) {
    if (literal.kind != Literal::Kind::Comparison || literal.comparison != Comparison::Equal) return;
    std::vector<Term>& terms = literal.terms;
    if (terms[0].kind == Term::Kind::Interval && terms[1].kind == Term::Kind::Variable) {
        std::swap(terms[0], terms[1]);
    }
    if (terms[0].kind != Term::Kind::Variable || terms[1].kind != Term::Kind::Interval) return;
    std::vector<Term> ends = std::move(terms[1].arguments);
    terms[1] = std::move(ends[0]);
    terms.push_back(std::move(ends[1]));
    literal.kind = Literal::Kind::Range;
}

void prepare_literals(std::vector<Literal>& literals) {
    for (Literal& literal : literals) {
        resolve_sign(literal);
        recognise_range(literal);
    }
}

class Simplifier {
public:
    Simplifier(Statement& statement, Folder& folder, SymbolTable& symbols)
        : folder_(folder), fresh_(statement, symbols, "I") {}

    bool simplify(Statement& statement) {
        prepare_literals(statement.body);
        for_each_global_term(statement, visitor());
        if (!finish(statement.body)) return false;
        const std::size_t globals = fresh_.mark();
        for_each_aggregate(statement, [&](Aggregate& aggregate) {
            std::erase_if(aggregate.elements, [&](Element& element) {
                fresh_.rewind(globals);
                return !simplify(element, aggregate);
            });
        });
        return true;
    }

private:
    struct Visitor {
        Simplifier& simplifier;
        void operator()(Term& term, Site site) const { simplifier.simplify(term, site); }
    };
    Visitor visitor() { return {*this}; }

    bool simplify(Element& element, const Aggregate& aggregate) {
        prepare_literals(element.condition);
        for (Consequent& consequent : element.consequents) resolve_sign(consequent.literal);
        if (!has_own_consequents(aggregate)) {
            for_each_element_term(element, visitor());
            return finish(element.condition);
        }
        for_each_condition_term(element, visitor());
        if (!finish(element.condition)) return false;
        const std::size_t shared = fresh_.mark();
        for (Consequent& consequent : element.consequents) {
            fresh_.rewind(shared);
            for_each_consequent_term(consequent, visitor());
            if (finish(consequent.ranges)) continue;
            // Of no instances, all hold and none does.
            const bool all = aggregate.function == Aggregate::Function::Disjunction;
            consequent = {{.kind = all ? Literal::Kind::True : Literal::Kind::False,
                           .location = consequent.literal.location}};
        }
        return true;
    }

    void simplify(Term& term, Site site) {
        const bool defined = site.is_atom() ? folder_.fold_arguments(term) : folder_.fold(term);
        // Any link of a negated chain suffices, so the others do not matter.
        const bool spared = site.literal != nullptr && site.literal->kind == Literal::Kind::Chain &&
                            site.literal->sign == Sign::Not;
        defined_ = defined_ && (defined || spared);
        take_intervals(term);
    }

    void take_intervals(Term& term) {
        for (Term& argument : term.arguments) take_intervals(argument);
        if (term.kind != Term::Kind::Interval) return;
        Literal range{
            .kind = Literal::Kind::Range, .location = term.location, .terms = std::move(term.arguments)};
        term = fresh_.make(term.location);
        range.terms.insert(range.terms.begin(), term);
        ranges_.push_back(std::move(range));
    }

    /// Adds the ranges of the terms just visited to `literals`, and tells whether those terms are defined.
    bool finish(std::vector<Literal>& literals) {
        for (Literal& range : ranges_) literals.push_back(std::move(range));
        ranges_.clear();
        return std::exchange(defined_, true);
    }

    Folder& folder_;
    FreshVariables fresh_;
    std::vector<Literal> ranges_;
    bool defined_ = true;
};

} // namespace

bool simplify(Statement& statement, Folder& folder, SymbolTable& symbols) {
    return Simplifier(statement, folder, symbols).simplify(statement);
}

} // namespace groundling
