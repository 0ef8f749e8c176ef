#include "core/program/rewrite/builder.hpp"

#include "core/base/limits.hpp"
#include "core/syntax/diagnostics.hpp"

#include <algorithm>

namespace groundling {

bool has_operator(const Term& term) {
    return term.kind == Term::Kind::Unary || term.kind == Term::Kind::Binary ||
           std::any_of(term.arguments.begin(), term.arguments.end(), has_operator);
}

std::uint32_t ProgramBuilder::predicate(Signature signature) {
    const std::uint32_t number = signatures_.number(signature.key());
    if (number == user_predicates_.size()) {
        user_predicates_.push_back(static_cast<std::uint32_t>(program_.predicates.size()));
        program_.predicates.push_back({.signature = signature, .shown = program_.source.shows_all_atoms});
    }
    return user_predicates_[number];
}

std::uint32_t ProgramBuilder::add_predicate(Predicate::Kind kind, const std::string& stem, std::size_t number,
                                            std::size_t arity) {
    // Text has our atoms beside the user's, so the name is one that the program does not use.
    std::string spelling = stem + std::to_string(number);
    while (symbols_.has_name(spelling)) spelling += '\'';
    const Name name = symbols_.name(spelling);
    program_.predicates.push_back({.signature = {name, static_cast<std::uint32_t>(arity)}, .kind = kind});
    return static_cast<std::uint32_t>(program_.predicates.size() - 1);
}

BodyLiteral ProgramBuilder::refer(const Literal& literal) {
    return {&literal, literal.kind == Literal::Kind::Atom ? predicate(literal.terms[0].signature()) : none};
}

BodyLiteral ProgramBuilder::make_comparison(Term left, Comparison comparison, Term right, Location location) {
    return make({.kind = Literal::Kind::Comparison,
                 .comparison = comparison,
                 .location = location,
                 .terms = {std::move(left), std::move(right)}});
}

BodyLiteral ProgramBuilder::make_atom(std::uint32_t predicate, std::vector<Term> arguments, Location location,
                                      Sign sign) {
    Literal& atom =
        program_.made.emplace_back(Literal{.kind = Literal::Kind::Atom, .sign = sign, .location = location});
    atom.terms.push_back(
        function_term(program_.predicates[predicate].signature.name, std::move(arguments), location));
    return {&atom, predicate};
}

void ProgramBuilder::require_defined(const Term& term, std::vector<BodyLiteral>& body) {
    if (has_operator(term))
        body.push_back(make({.kind = Literal::Kind::Defined, .location = term.location, .terms = {term}}));
}

void ProgramBuilder::will_copy(std::uint64_t literals) {
    copied_literals_ += literals;
    if (copied_literals_ <= limits::copied_literals) return;
    throw Fatal(Code::Limit, statement().location,
                "each element needs a copy of this body, which passes the limit on copied literals of " +
                    std::to_string(limits::copied_literals) +
                    "; derive one atom from the body, and use that");
}

void ProgramBuilder::add_statement(Statement statement, Rule::Role role, std::uint32_t head) {
    Rule rule{.kind = head == none ? Rule::Kind::Constraint : Rule::Kind::Normal,
              .role = role,
              .statement =
                  static_cast<std::uint32_t>(program_.source.statements.size() + made_statements_.size())};
    if (head != none) rule.head.push_back({statement.head[0].terms.data(), head});
    for (const Literal& literal : statement.body) rule.body.push_back(refer(literal));
    made_rules_.push_back(std::move(rule));
    made_statements_.push_back(std::move(statement));
}

void ProgramBuilder::finish() {
    for (Statement& statement : made_statements_) program_.source.statements.push_back(std::move(statement));
    for (Rule& rule : made_rules_) program_.rules.push_back(std::move(rule));
}

} // namespace groundling
