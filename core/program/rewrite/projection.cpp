#include "core/program/rewrite/projection.hpp"

#include <algorithm>
#include <array>

namespace groundling {

bool Projections::has_anonymous(const Term& term) const {
    if (term.kind != Term::Kind::Function)
        return is_anonymous(term, builder_.statement(), builder_.symbols());
    return std::any_of(term.arguments.begin(), term.arguments.end(),
                       [&](const Term& part) { return has_anonymous(part); });
}

Name Projections::parameter_name(const Term& argument) {
    Name name = argument.kind == Term::Kind::Variable ? builder_.statement().variables[argument.variable()]
                                                      : builder_.symbols().name("V");
    const std::string stem(builder_.symbols().text(name));
    for (std::size_t number = variables_.size();
         names_.number(std::array{static_cast<std::uint32_t>(name)}) < parameters_.size(); ++number) {
        name = builder_.symbols().name(stem + std::to_string(number));
    }
    return name;
}

// Values and function terms stay in the rule, so that Analyze still tells `p(a,_)` from `p(b,X)`.
Term Projections::generalise(const Term& term) {
    if (term.kind == Term::Kind::Value) {
        shape_.insert(shape_.end(), {0, term.payload});
        return term;
    }
    if (term.kind == Term::Kind::Function) {
        shape_.insert(shape_.end(), {term.negative ? 1U : 2U, term.payload, term.signature().arity});
        Term function = function_term(term.name(), {}, term.location);
        function.negative = term.negative;
        for (const Term& argument : term.arguments) function.arguments.push_back(generalise(argument));
        return function;
    }
    Term variable = variable_term(static_cast<std::uint32_t>(variables_.size()), term.location);
    const bool anonymous = has_anonymous(term);
    shape_.push_back(anonymous ? 3 : 4);
    variables_.push_back(anonymous ? builder_.symbols().name("_") : parameter_name(term));
    if (!anonymous) {
        parameters_.push_back(variable);
        arguments_.push_back(term);
    }
    return variable;
}

BodyLiteral Projections::refer(const Literal& literal, bool also_positive) {
    const bool wanted =
        literal.kind == Literal::Kind::Atom && (also_positive || literal.sign != Sign::Positive);
    if (!wanted || !has_anonymous(literal.terms[0])) return builder_.refer(literal);
    shape_.clear();
    variables_.clear();
    names_ = {};
    parameters_.clear();
    arguments_.clear();
    const Location location = literal.location;
    const Term pattern = generalise(literal.terms[0]);
    const std::uint32_t number = shapes_.number(shape_);
    if (number == predicates_.size()) {
        predicates_.push_back(
            builder_.add_predicate(Predicate::Kind::Some, "some", number + 1, parameters_.size()));
        const Term some =
            function_term(builder_.program().predicates.back().signature.name, parameters_, location);
        builder_.add_statement(
            {.head = {{.kind = Literal::Kind::Atom, .location = location, .terms = {some}}},
             .body = {{.kind = Literal::Kind::Atom, .location = location, .terms = {pattern}}},
             .variables = variables_,
             .location = location},
            Rule::Role::Projection, predicates_.back());
    }
    return builder_.make_atom(predicates_[number], arguments_, location, literal.sign);
}

} // namespace groundling
