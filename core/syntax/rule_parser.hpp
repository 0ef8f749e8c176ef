#pragma once

#include "core/syntax/term_parser.hpp"

namespace groundling {

/// Reads the parts of rules: literals, aggregates, heads and bodies. Throws as TermParser does.
class RuleParser {
public:
    RuleParser(Lexer& lexer, TermParser& terms, Diagnostics& diagnostics)
        : lexer_(lexer), terms_(terms), diagnostics_(diagnostics) {}

    void head(Statement& statement);
    /// Reads the body, which may be empty, and its period.
    void body(Statement& statement);
    /// Reads a colon and the literals after it, if there is one.
    std::vector<Literal> condition();
    Literal atom();

private:
    /// A whole literal, or what stands before an aggregate: its sign, and its left guard as the
    /// literal's one term and comparison.
    struct Opening {
        Literal literal;
        bool is_aggregate = false;
    };

    Opening opening(bool aggregates);
    Literal literal() { return opening(false).literal; }
    bool comparisons(Literal& literal, bool aggregates);
    void warn_of_arrow();
    bool at_aggregate() const;
    bool at_disjunction_sign() const;
    Aggregate aggregate(Literal opening);
    Element element(Aggregate::Function function);
    Element conditional(Literal literal);
    Aggregate conjunction(Literal literal);
    Aggregate disjunction(Literal first);

    Lexer& lexer_;
    TermParser& terms_;
    Diagnostics& diagnostics_;
    bool in_head_ = false;
    std::vector<Literal> body_;
    std::vector<Literal> condition_;
    std::vector<Term> tuple_;
};

} // namespace groundling
