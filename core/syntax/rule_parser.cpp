#include "core/syntax/rule_parser.hpp"

#include "core/base/limits.hpp"

namespace groundling {
namespace {

using Kind = Token::Kind;

/// Holds a body or a condition to limits::body_literals.
class LiteralCounter {
public:
    LiteralCounter(const Lexer& lexer, const TermParser& terms)
        : lexer_(lexer), terms_(terms), begin_(lexer.begin()), occurrences_(terms.variable_occurrences()) {}

    /// Counts the literal just read, if it has variables or is an aggregate.
    void count(bool is_aggregate = false) {
        const bool ground =
            std::exchange(occurrences_, terms_.variable_occurrences()) == terms_.variable_occurrences();
        if ((ground && !is_aggregate) || ++count_ <= limits::body_literals) return;
        throw Fatal(Code::Limit, lexer_.since(begin_),
                    "this passes the limit on body length of " + std::to_string(limits::body_literals) +
                        " aggregates and literals with variables");
    }

private:
    const Lexer& lexer_;
    const TermParser& terms_;
    std::uint32_t begin_;
    std::size_t occurrences_;
    std::size_t count_ = 0;
};

} // namespace

void RuleParser::head(Statement& statement) {
    in_head_ = true;
    Opening first = opening(true);
    if (first.is_aggregate) {
        if (first.literal.sign != Sign::Positive)
            throw Fatal(Code::Syntax, lexer_.since(first.literal.location.begin),
                        "an aggregate in a head cannot be negated");
        statement.head_aggregate.push_back(aggregate(std::move(first.literal)));
    } else if (lexer_.at(Kind::Colon) || at_disjunction_sign()) {
        statement.head_aggregate.push_back(disjunction(std::move(first.literal)));
    } else {
        statement.head.push_back(std::move(first.literal));
    }
    in_head_ = false;
}

void RuleParser::body(Statement& statement) {
    in_head_ = false;
    if (lexer_.accept(Kind::Period)) return;
    body_.clear();
    LiteralCounter counter(lexer_, terms_);
    do {
        Opening next = opening(true);
        if (next.is_aggregate || lexer_.at(Kind::Colon)) {
            statement.aggregates.push_back(next.is_aggregate ? aggregate(std::move(next.literal))
                                                             : conjunction(std::move(next.literal)));
            statement.aggregates.back().position = static_cast<std::uint32_t>(body_.size());
        } else {
            body_.push_back(std::move(next.literal));
        }
        counter.count(next.is_aggregate);
    } while (lexer_.accept(Kind::Comma) || lexer_.accept(Kind::Semicolon));
    lexer_.expect(Kind::Period, "',' or '.'");
    statement.body = take_from(body_);
}

std::vector<Literal> RuleParser::condition() {
    if (!lexer_.accept(Kind::Colon)) return {};
    if (lexer_.at(Kind::Semicolon) || lexer_.at(Kind::RightBrace) || lexer_.at(Kind::Period) ||
        lexer_.at(Kind::If))
        return {};
    condition_.clear();
    LiteralCounter counter(lexer_, terms_);
    do {
        condition_.push_back(literal());
        counter.count();
    } while (lexer_.accept(Kind::Comma));
    return take_from(condition_);
}

Literal RuleParser::atom() {
    Literal literal{.kind = Literal::Kind::Atom};
    literal.terms.push_back(terms_.atom());
    literal.location = literal.terms[0].location;
    return literal;
}

/// A literal and an aggregate with a left guard begin alike, and so do an atom and a term.
RuleParser::Opening RuleParser::opening(bool aggregates) {
    Opening result;
    Literal& literal = result.literal;
    const std::uint32_t begin = lexer_.begin();
    if (lexer_.accept(Kind::Not)) literal.sign = lexer_.accept(Kind::Not) ? Sign::NotNot : Sign::Not;
    if (lexer_.at(Kind::True) || lexer_.at(Kind::False)) {
        literal.kind = lexer_.take().kind == Kind::True ? Literal::Kind::True : Literal::Kind::False;
    } else if (terms_.at_atom()) {
        literal.terms.push_back(terms_.atom());
        literal.kind = Literal::Kind::Atom;
        if (terms_.at_operator() || lexer_.at(Kind::Comparison) || (aggregates && at_aggregate())) {
            if (in_head_) warn_of_arrow();
            literal.terms[0] = terms_.term_from(std::move(literal.terms[0]));
            result.is_aggregate = comparisons(literal, aggregates);
        }
    } else if (terms_.at_term()) {
        literal.terms.reserve(2);
        literal.terms.push_back(terms_.term());
        result.is_aggregate = comparisons(literal, aggregates);
    } else {
        if (!aggregates || !at_aggregate()) throw SyntaxError("a literal");
        result.is_aggregate = true;
    }
    literal.location = {begin, std::max(begin, lexer_.previous_end())};
    return result;
}

/// Reads on after a literal's first term. Returns whether that has turned out to be a guard.
bool RuleParser::comparisons(Literal& literal, bool aggregates) {
    const bool compared = lexer_.at(Kind::Comparison);
    literal.kind = Literal::Kind::Comparison;
    literal.comparison = compared ? lexer_.take().comparison() : Comparison::LessEqual;
    if (aggregates && at_aggregate()) return true;
    if (!compared) throw SyntaxError("a comparison", literal.terms[0].location);
    literal.terms.push_back(terms_.term());
    if (!lexer_.at(Kind::Comparison)) return false;
    literal.kind = Literal::Kind::Chain;
    literal.chain.push_back(literal.comparison);
    while (lexer_.at(Kind::Comparison)) {
        literal.chain.push_back(lexer_.take().comparison());
        literal.terms.push_back(terms_.term());
    }
    return false;
}

/// `a <- b.` is a valid rule whose head compares `a` with `-b`, and never what was meant.
void RuleParser::warn_of_arrow() {
    if (!lexer_.rest().starts_with("<- ")) return;
    const Location arrow{lexer_.begin(), lexer_.begin() + 2};
    diagnostics_.report({Severity::Warning,
                         Code::Other,
                         arrow,
                         "'<-' reads as 'less than minus'; a rule's arrow is written ':-'",
                         {},
                         Fix{arrow, ":-"}});
}

bool RuleParser::at_aggregate() const { return lexer_.at(Kind::Function) || lexer_.at(Kind::LeftBrace); }

bool RuleParser::at_disjunction_sign() const {
    return lexer_.at(Kind::Semicolon) || lexer_.at(Kind::Bar) || lexer_.at(Kind::Comma);
}

Aggregate RuleParser::aggregate(Literal opening) {
    Aggregate result{.function = Aggregate::Function::Set, .sign = opening.sign};
    if (!opening.terms.empty())
        result.guards.push_back({converse(opening.comparison), std::move(opening.terms[0]), true});
    if (lexer_.at(Kind::Function)) result.function = lexer_.take().function();
    lexer_.expect(Kind::LeftBrace, "'{'");
    if (!lexer_.at(Kind::RightBrace)) {
        do result.elements.push_back(element(result.function));
        while (lexer_.accept(Kind::Semicolon));
    }
    lexer_.expect(Kind::RightBrace, "';' or '}'");
    if (lexer_.at(Kind::Comparison) || terms_.at_term()) {
        const Comparison comparison =
            lexer_.at(Kind::Comparison) ? lexer_.take().comparison() : Comparison::LessEqual;
        result.guards.push_back({comparison, terms_.term(), false});
    }
    result.location = lexer_.since(opening.location.begin);
    return result;
}

Element RuleParser::element(Aggregate::Function function) {
    if (function == Aggregate::Function::Set) return conditional(literal());
    const std::uint32_t begin = lexer_.begin();
    Element result;
    if (!lexer_.at(Kind::Colon)) {
        tuple_.clear();
        do tuple_.push_back(terms_.term());
        while (lexer_.accept(Kind::Comma));
        result.tuple = take_from(tuple_);
    }
    if (in_head_) {
        lexer_.expect(Kind::Colon, "':' and the atom that this tuple counts");
        result.consequents.push_back({literal()});
    }
    result.condition = condition();
    result.location = lexer_.since(begin);
    return result;
}

Element RuleParser::conditional(Literal literal) {
    const std::uint32_t begin = literal.location.begin;
    Element result;
    result.consequents.push_back({std::move(literal)});
    result.condition = condition();
    result.location = lexer_.since(begin);
    return result;
}

Aggregate RuleParser::conjunction(Literal literal) {
    Aggregate result{.function = Aggregate::Function::Conjunction};
    result.elements.push_back(conditional(std::move(literal)));
    result.location = result.elements[0].location;
    return result;
}

Aggregate RuleParser::disjunction(Literal first) {
    Aggregate result{.function = Aggregate::Function::Disjunction};
    result.elements.push_back(conditional(std::move(first)));
    while (at_disjunction_sign()) {
        lexer_.advance();
        result.elements.push_back(conditional(literal()));
    }
    result.location = lexer_.since(result.elements[0].location.begin);
    return result;
}

} // namespace groundling
