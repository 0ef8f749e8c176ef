#pragma once

#include "core/base/operators.hpp"
#include "core/base/symbols.hpp"
#include "core/syntax/source.hpp"

#include <algorithm>
#include <vector>

namespace groundling {

struct Term {
    enum class Kind : std::uint8_t {
        Value,    ///< `symbol()`: any ground term but an atom's outermost one.
        Variable, ///< `variable()` indexes Statement::variables. Each `_` has its own index.
        Function, ///< `name()` applied to `arguments`; a tuple has the empty name.
        Unary,    ///< `op` and one argument.
        Binary,   ///< `op` and two arguments.
        Interval, ///< Two arguments.
        Pool,     ///< Alternatives: `f(1;2,3)` is the pool of `f(1)` and `f(2,3)`.
    };

    Kind kind = Kind::Value;
    Operator op = Operator::Add;
    bool negative = false; ///< A Function with a minus sign before it.
    std::uint32_t payload = 0;
    Location location{};
    std::vector<Term> arguments{};

    Symbol symbol() const { return {payload}; }
    std::uint32_t variable() const { return payload; }
    Name name() const { return Name{payload}; }
    Signature signature() const { return {name(), static_cast<std::uint32_t>(arguments.size()), negative}; }
};

inline Term value_term(Symbol symbol, Location location = {}) {
    return {.kind = Term::Kind::Value, .payload = symbol.word, .location = location};
}

inline Term variable_term(std::uint32_t variable, Location location = {}) {
    return {.kind = Term::Kind::Variable, .payload = variable, .location = location};
}

inline Term function_term(Name name, std::vector<Term> arguments, Location location = {}) {
    return {.kind = Term::Kind::Function,
            .payload = static_cast<std::uint32_t>(name),
            .location = location,
            .arguments = std::move(arguments)};
}

inline bool is_value(const Term& term) { return term.kind == Term::Kind::Value; }

inline bool has_only_values(const Term& term) {
    return std::all_of(term.arguments.begin(), term.arguments.end(), is_value);
}

inline bool is_ground(const Term& term) {
    return term.kind != Term::Kind::Variable &&
           std::all_of(term.arguments.begin(), term.arguments.end(), is_ground);
}

/// Calls `visit` with each occurrence of a variable, from left to right.
template <class Visit>
void for_each_variable(const Term& term, const Visit& visit) {
    if (term.kind == Term::Kind::Variable) visit(term);
    for (const Term& argument : term.arguments) for_each_variable(argument, visit);
}

enum class Sign : std::uint8_t { Positive, Not, NotNot };

/// The sign that one more `not` gives.
constexpr Sign negated(Sign sign) { return sign == Sign::Not ? Sign::NotNot : Sign::Not; }

/// A simple literal.
struct Literal {
    enum class Kind : std::uint8_t {
        Atom,       ///< One term: a Function, or a Pool of them.
        Comparison, ///< `terms[0] comparison terms[1]`.
        Chain,      ///< Three or more terms, with `chain` between them.
        Range,      ///< `terms[0] = terms[1]..terms[2]`; `terms[0]` is a variable. Made by Normalise.
        Defined,    ///< True if no operation in its one term is undefined. Made by Rewrite.
        True,
        False,
    };

    Kind kind = Kind::True;
    Sign sign = Sign::Positive;
    Comparison comparison = Comparison::Equal;
    Location location{};
    std::vector<Term> terms{};
    std::vector<Comparison> chain{};
};

inline bool is_ground(const Literal& literal) {
    return std::all_of(literal.terms.begin(), literal.terms.end(),
                       [](const Term& term) { return is_ground(term); });
}

/// One of the literals before the colon of an element.
struct Consequent {
    Literal literal;
    std::vector<Literal> ranges{}; ///< What Normalise took out of `literal`.
};

/// `tuple : literal : condition`, with the parts that its Aggregate has.
struct Element {
    std::vector<Term> tuple{};
    std::vector<Consequent> consequents{}; ///< At most one as parsed; see normalise.hpp.
    std::vector<Literal> condition{};
    Location location{};
};

/// `aggregate comparison term`, on whichever side it was written.
struct Guard {
    Comparison comparison = Comparison::LessEqual;
    Term term;
    bool left = false;
};

/// Anything made of elements.
struct Aggregate {
    enum class Function : std::uint8_t {
        Count,
        Sum,
        SumPlus,
        Min,
        Max,
        Set,         ///< `{...}`: literals and no tuples.
        Conjunction, ///< One conditional literal in a body.
        Disjunction, ///< A head of several literals, or with a condition.
    };

    Function function = Function::Count;
    Sign sign = Sign::Positive;
    std::vector<Element> elements{};
    std::vector<Guard> guards{};
    Location location{};
    std::uint32_t position = 0; ///< In a body: how many simple literals were written before it.
};

/// Whether its elements are literals under conditions, rather than tuples that a function combines.
constexpr bool is_conditional(Aggregate::Function function) {
    return function == Aggregate::Function::Conjunction || function == Aggregate::Function::Disjunction;
}

struct Statement {
    enum class Kind : std::uint8_t {
        Rule,      ///< The head is `head` or `head_aggregate`; a constraint has neither.
        Minimize,  ///< `terms`: weight, priority, tuple. Each element of `#minimize` is a statement.
        Show,      ///< `terms`: what is shown.
        External,  ///< `head`; `terms`: the truth value.
        Project,   ///< `head`.
        Heuristic, ///< `head`; `terms`: weight, priority, modifier.
        Edge,      ///< `terms`: from, to.
    };

    Kind kind = Kind::Rule;
    std::vector<Literal> head{};             ///< At most one as parsed; see normalise.hpp.
    std::vector<Aggregate> head_aggregate{}; ///< At most one.
    std::vector<Term> terms{};
    std::vector<Literal> body{};
    std::vector<Aggregate> aggregates{}; ///< The rest of the body.
    std::vector<Name> variables{};
    Location location{};
};

/// Whether `term` is a `_`.
inline bool is_anonymous(const Term& term, const Statement& statement, const SymbolTable& symbols) {
    return term.kind == Term::Kind::Variable && symbols.text(statement.variables[term.variable()]) == "_";
}

/// Consecutive facts of one predicate whose arguments need no evaluation.
struct FactRun {
    Signature signature;
    std::uint32_t count = 0;
    Location location{}; ///< From the first fact to the last.
};

struct Constant {
    Name name{};
    Term value;
    int precedence = 0; ///< 0 for `#const`, 1 for `[override]` and `-c`.
    Location location{};
};

struct SignatureUse {
    Signature signature;
    Location location{};
};

/// The `base` part of a program as it was written.
struct ParsedProgram {
    std::vector<Statement> statements;
    std::vector<FactRun> fact_runs;
    Buffer<Symbol> fact_arguments; ///< Those of all runs, one fact after the other.
    std::vector<Constant> constants;
    bool shows_all_atoms = true; ///< No `#show.` and no `#show p/n.`
    std::vector<SignatureUse> shown;
    std::vector<SignatureUse> defined;
    std::vector<SignatureUse> projected;
};

} // namespace groundling
