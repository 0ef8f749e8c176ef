#pragma once

#include "core/base/sequences.hpp"
#include "core/program/rules.hpp"

#include <string>

namespace groundling {

bool has_operator(const Term& term);

/// Adds predicates, literals and rules to the Program that Rewrite makes.
class ProgramBuilder {
public:
    ProgramBuilder(Program& program, SymbolTable& symbols, Order order)
        : program_(program), symbols_(symbols), order_(order) {}

    Program& program() { return program_; }
    SymbolTable& symbols() { return symbols_; }
    Order order() const { return order_; }

    /// The number of the user's predicate.
    std::uint32_t predicate(Signature signature);
    /// A predicate of our own. It is named `stem` and `number`.
    std::uint32_t add_predicate(Predicate::Kind kind, const std::string& stem, std::size_t number,
                                std::size_t arity);

    /// For a literal of the user's that outlives the program's rules.
    BodyLiteral refer(const Literal& literal);
    HeadAtom head(const Literal& atom) { return head(refer(atom)); }
    static HeadAtom head(BodyLiteral atom) { return {atom.literal->terms.data(), atom.predicate}; }

    /// Keeps a new literal, which is no atom or one of the user's.
    BodyLiteral make(Literal literal) { return refer(program_.made.emplace_back(std::move(literal))); }
    BodyLiteral make_comparison(Term left, Comparison comparison, Term right, Location location);
    BodyLiteral make_atom(std::uint32_t predicate, std::vector<Term> arguments, Location location,
                          Sign sign = Sign::Positive);
    /// Adds a literal that fails where the term is undefined, if it can be.
    void require_defined(const Term& term, std::vector<BodyLiteral>& body);

    /// The statement for which rules are being made.
    const Statement& statement() const { return program_.source.statements[statement_]; }
    void turn_to(std::uint32_t statement) {
        statement_ = statement;
        copied_literals_ = 0;
    }
    /// Holds the copies that the statement's elements get of its body to limits::copied_literals.
    void will_copy(std::uint64_t literals);
    std::uint64_t copied_literals() const { return copied_literals_; }
    void add_rule(Rule::Kind kind, Rule::Role role, std::vector<HeadAtom> head,
                  std::vector<BodyLiteral> body) {
        program_.rules.push_back({kind, role, statement_, std::move(head), std::move(body)});
    }

    /// Adds a statement of our own and its one rule, whose head, if any, is an atom of `head`.
    /// They join the program in `finish`, since the statements must not move before.
    void add_statement(Statement statement, Rule::Role role, std::uint32_t head);
    void finish();

private:
    Program& program_;
    SymbolTable& symbols_;
    Order order_;
    Sequences signatures_;
    std::vector<std::uint32_t> user_predicates_;
    std::uint32_t statement_ = 0;
    std::uint64_t copied_literals_ = 0;
    std::vector<Statement> made_statements_;
    std::vector<Rule> made_rules_;
};

} // namespace groundling
