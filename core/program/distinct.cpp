#include "core/program/distinct.hpp"

#include "core/program/binding.hpp"
#include "core/program/graph.hpp"
#include "core/program/unify.hpp"

#include <algorithm>

namespace groundling {
namespace {

/// Heads are compared in pairs, and the body is searched once for each variable.
constexpr std::size_t most_compared_rules = 12;
constexpr std::size_t most_searched_literals = 32;

/// Adds the variables that the term's value tells. A product may wrap, so it tells none.
void add_told(const Term& term, Binding& told) {
    if (term.kind == Term::Kind::Variable) {
        told.add(term.variable());
    } else if (term.kind == Term::Kind::Function) {
        for (const Term& argument : term.arguments) add_told(argument, told);
    } else if (const Term* operand = told.unknown_operand(term);
               operand != nullptr && term.op != Operator::Multiply) {
        add_told(*operand, told);
    }
}

bool head_tells_instance(const Rule& rule, std::size_t variables, Binding& told) {
    if (rule.head.size() != 1 || !rule.derives_head() || rule.body.size() > most_searched_literals)
        return false;
    told.reset(variables, Binding::Solves::BoundTerms);
    add_told(*rule.head[0].term, told);
    for (std::size_t before = SIZE_MAX; before != told.order().size();) {
        before = told.order().size();
        for (const BodyLiteral& body_literal : rule.body) {
            const Literal& literal = *body_literal.literal;
            if (literal.kind != Literal::Kind::Comparison || literal.comparison != Comparison::Equal)
                continue;
            if (told.covers(literal.terms[0])) add_told(literal.terms[1], told);
            if (told.covers(literal.terms[1])) add_told(literal.terms[0], told);
        }
    }
    return std::all_of(rule.body.begin(), rule.body.end(), [&](const BodyLiteral& literal) {
        return std::all_of(literal.literal->terms.begin(), literal.literal->terms.end(),
                           [&](const Term& term) { return told.covers(term); });
    });
}

} // namespace

std::vector<bool> find_distinct_predicates(const Program& program, const SymbolTable& symbols) {
    std::vector<Edge> derivations;
    for (std::uint32_t rule = 0; rule < program.rules.size(); ++rule) {
        for (const HeadAtom& atom : program.rules[rule].head) derivations.push_back({atom.predicate, rule});
    }
    const Graph rules_of(program.predicates.size(), derivations);
    std::vector<bool> distinct(program.predicates.size());
    Binding told(0);
    for (std::uint32_t predicate = 0; predicate < rules_of.size(); ++predicate) {
        const std::span<const std::uint32_t> rules = rules_of[predicate];
        bool holds = rules.size() <= most_compared_rules;
        for (std::size_t at = 0; holds && at < rules.size(); ++at) {
            const Rule& rule = program.rules[rules[at]];
            const auto overlaps = [&](std::uint32_t other) {
                return unifies(symbols, *rule.head[0].term, *program.rules[other].head[0].term);
            };
            holds = head_tells_instance(rule, program.statement_of(rule).variables.size(), told) &&
                    std::none_of(rules.data(), rules.data() + at, overlaps);
        }
        distinct[predicate] = holds;
    }
    for (const std::uint32_t predicate : program.fact_predicates) distinct[predicate] = false;
    return distinct;
}

} // namespace groundling
