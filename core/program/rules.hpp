#pragma once

#include "core/syntax/ast.hpp"

#include <deque>
#include <vector>

namespace groundling {

/// How GroundRule orders a body: as in the paper's figures, or for speed.
enum class Order : std::uint8_t { Written, Optimised };

struct Predicate {
    enum class Kind : std::uint8_t {
        User,
        Aggr, ///< `aggr1(x)` stands for a body aggregate or a conditional literal.
        Accu, ///< `accu1(x,t)` collects the elements of an Aggr or a Disj.
        Disj, ///< `disj1(x)` stands for a disjunction with conditions.
        Some, ///< `some1(X)` stands for `p(X,_)`.
    };

    Signature signature;
    Kind kind = Kind::User;
    bool shown = false;
    std::uint32_t aggregate = none; ///< For Aggr, Accu and Disj.
};

struct HeadAtom {
    const Term* term = nullptr;
    std::uint32_t predicate = none;
};

struct BodyLiteral {
    const Literal* literal = nullptr;
    std::uint32_t predicate = none; ///< For atoms.
    bool marked = false;            ///< The paper's †: it binds variables but never stays in the body.

    bool is_positive_atom() const { return predicate != none && literal->sign == Sign::Positive; }
};

/// A rule without aggregates.
struct Rule {
    enum class Kind : std::uint8_t {
        Normal,
        Constraint,
        Choice,
        Disjunction,
        Accu,     ///< An instance's body is a condition of the tuple in its head.
        Disjunct, ///< Makes `head[1]` possible, and that atom a condition of the tuple in `head[0]`.
        Minimize,
        Show,
        External,
        Project,   ///< `head[0]` is not derived: it is also the first body literal.
        Heuristic, ///< As Project.
        Edge,
    };

    /// Why Rewrite made the rule.
    enum class Role : std::uint8_t {
        Main,        ///< The statement itself, or one element of its choice.
        Bounds,      ///< The constraint for the guards of a head aggregate.
        Neutral,     ///< `accu(x,neutral)`.
        Element,     ///< `accu(x,tuple(t))` or `accu(x,cond(y))`.
        Consequent,  ///< `accu(x,head(cond(y)))` or `accu(x,unless(cond(y)))`.
        Aggr,        ///< `aggr(x) :- accu(x,_), #false`.
        Projection,  ///< `some(X) :- p(X,_)`.
        Consistency, ///< `:- p(X), -p(X)`; its statement is made up too.
    };

    Kind kind = Kind::Normal;
    Role role = Role::Main;
    std::uint32_t statement = 0; ///< Its variables are this statement's, and so are a directive's terms.
    std::vector<HeadAtom> head{};
    std::vector<BodyLiteral> body{};

    bool derives_head() const { return kind != Kind::Project && kind != Kind::Heuristic; }
};

/// What Propagate and Assemble need to know of an aggregate that Rewrite took apart.
struct RewrittenAggregate {
    Aggregate::Function function = Aggregate::Function::Count;
    std::uint32_t statement = 0;
    Location location{};
    std::uint32_t aggr = none; ///< The Aggr or Disj predicate.
    std::uint32_t accu = none;
    std::vector<std::uint32_t> globals{}; ///< The paper's x: the first arguments of both predicates.
    std::vector<Guard> guards{};
    bool assignment = false; ///< There are no guards, and the last argument of `aggr` is the value.
    bool complement = false; ///< `aggr` stands for the negated aggregate.
};

/// The names in the last argument of `accu` atoms. They differ from a user's names of the same spelling.
struct AccuNames {
    Name neutral{};
    Name tuple{};
    Name cond{};
    Name head{};
    Name unless{};

    /// Atoms store `tuple(t)` as `t` alone, which saves making a term for each element.
    bool is_bare(const SymbolTable& symbols, Symbol stored) const {
        if (symbols.kind(stored) != SymbolKind::Function) return true;
        const Name name = symbols.name_of(stored);
        return name != neutral && name != tuple && name != cond && name != head && name != unless;
    }
};

/// The result of Rewrite. Rules point into `source` and `made`, so it is never copied.
struct Program {
    ParsedProgram source; ///< Normalised.
    std::vector<Predicate> predicates;
    std::vector<std::uint32_t> fact_predicates; ///< For each of `source.fact_runs`.
    std::vector<Rule> rules;                    ///< Those of one statement are adjacent.
    std::vector<RewrittenAggregate> aggregates;
    AccuNames names;
    std::deque<Literal> made;

    const Statement& statement_of(const Rule& rule) const { return source.statements[rule.statement]; }
};

} // namespace groundling
