#include "core/syntax/term_parser.hpp"

#include "core/base/limits.hpp"

namespace groundling {
namespace {

using Kind = Token::Kind;

/// Whether it is `f(...)` or a pool of such.
bool has_name(const Term& term) {
    const auto named = [](const Term& part) {
        return part.kind == Term::Kind::Function && part.name() != Name{};
    };
    return term.kind == Term::Kind::Pool ? std::all_of(term.arguments.begin(), term.arguments.end(), named)
                                         : named(term);
}

void flip_sign(Term& named, std::uint32_t begin) {
    named.location.begin = begin;
    if (named.kind == Term::Kind::Function)
        named.negative = !named.negative;
    else
        for (Term& alternative : named.arguments) alternative.negative = !alternative.negative;
}

} // namespace

bool TermParser::at_term() const {
    switch (lexer_.token().kind) {
    case Kind::Identifier:
    case Kind::Variable:
    case Kind::Anonymous:
    case Kind::Number:
    case Kind::Value:
    case Kind::Minus:
    case Kind::Tilde:
    case Kind::Bar:
    case Kind::At:
    case Kind::LeftParenthesis: return true;
    default: return false;
    }
}

bool TermParser::at_atom() const {
    if (!lexer_.at(Kind::Minus)) return lexer_.at(Kind::Identifier);
    Lexer ahead = lexer_.muted();
    ahead.advance();
    return ahead.at(Kind::Identifier);
}

bool TermParser::at_operator() const {
    return lexer_.at(Kind::Operator) || lexer_.at(Kind::Minus) || lexer_.at(Kind::Dots);
}

Term TermParser::term() {
    reset();
    return run(false);
}

Term TermParser::atom() {
    const std::uint32_t begin = lexer_.begin();
    const bool negative = lexer_.accept(Kind::Minus);
    const Token name = lexer_.expect(Kind::Identifier, "an atom");
    Term atom = function_term(name.name(), {}, name.location);
    last_depth_ = 1;
    if (lexer_.accept(Kind::LeftParenthesis)) {
        reset();
        open(Pending::Kind::Atom, name.location.begin, name.name());
        atom = run(false);
    }
    if (negative) flip_sign(atom, begin);
    return atom;
}

Term TermParser::term_from(Term atom) {
    const auto fold = [&](Term& function) {
        const std::optional<Symbol> value = folded(function.name(), function.arguments);
        if (!value) return;
        const bool negative = function.negative;
        function = value_term(*value, function.location);
        if (negative) function = negated(std::move(function));
    };
    const std::uint32_t depth = last_depth_ + 1;
    if (atom.kind == Term::Kind::Pool)
        std::for_each(atom.arguments.begin(), atom.arguments.end(), fold);
    else
        fold(atom);
    reset();
    push(std::move(atom), depth);
    return run(true);
}

Term TermParser::negated(Term term) {
    const std::uint32_t begin = term.location.begin;
    reset();
    push(std::move(term));
    negate_last(begin);
    return std::move(operands_.back());
}

/// An error leaves the stacks as they were.
void TermParser::reset() {
    pending_.clear();
    operands_.clear();
    depths_.clear();
}

Term TermParser::run(bool has_operand) {
    const bool is_atom = !pending_.empty();
    while (!(is_atom && pending_.empty())) {
        if (!has_operand) {
            has_operand = read_operand();
        } else if (read_operator()) {
            has_operand = false;
        } else {
            reduce(Precedence::Interval);
            if (pending_.empty()) break;
            has_operand = read_separator();
        }
    }
    last_depth_ = depths_.back();
    return std::move(operands_.back());
}

/// Reads what can begin a term. Returns whether an operand is now complete.
bool TermParser::read_operand() {
    const Token token = lexer_.token();
    const Location location = token.location;
    if (!at_term() || token.kind == Kind::At) return read_empty_arguments();
    lexer_.advance();
    switch (token.kind) {
    case Kind::Number: push(value_term(symbols_.number(token.number()), location)); return true;
    case Kind::Value: push(value_term(token.symbol(), location)); return true;
    case Kind::Variable:
    case Kind::Anonymous: push(variable_term(variable_number(token), location)); return true;
    case Kind::Identifier:
        if (!lexer_.accept(Kind::LeftParenthesis)) {
            push(value_term(symbols_.function(token.name()), location));
            return true;
        }
        open(Pending::Kind::Function, location.begin, token.name());
        return false;
    case Kind::LeftParenthesis: open(Pending::Kind::Parentheses, location.begin); return false;
    case Kind::Bar: open(Pending::Kind::Bars, location.begin); return false;
    default:
        pending_.push_back({.kind = Pending::Kind::Unary,
                            .precedence = Precedence::Unary,
                            .op = token.kind == Kind::Minus ? Operator::Minus : Operator::Complement,
                            .begin = location.begin});
        return false;
    }
}

/// Where a term could begin and none does: `f()`, `f(;1)`, `()`, `(,)` and `(1,)`.
bool TermParser::read_empty_arguments() {
    if (pending_.empty() || pending_.back().precedence != Precedence::None ||
        pending_.back().kind == Pending::Kind::Bars)
        throw SyntaxError("a term");
    const bool tuple = pending_.back().kind == Pending::Kind::Parentheses;
    const bool empty = pending_.back().first_argument == operands_.size();
    if (tuple && empty) lexer_.accept(Kind::Comma);
    if (!(tuple || empty) || !(lexer_.at(Kind::Semicolon) || lexer_.at(Kind::RightParenthesis)))
        throw SyntaxError("a term");
    return end_alternative(true);
}

bool TermParser::read_operator() {
    if (!at_operator()) return false;
    const Token token = lexer_.take();
    const bool interval = token.kind == Kind::Dots;
    const Precedence own = interval ? Precedence::Interval : precedence(token.op());
    reduce(own == Precedence::Power ? Precedence::Unary : own);
    pending_.push_back({.kind = interval ? Pending::Kind::Interval : Pending::Kind::Binary,
                        .precedence = own,
                        .op = token.op()});
    return true;
}

/// Reads what follows a term inside brackets. Returns whether that closed them.
bool TermParser::read_separator() {
    const bool bars = pending_.back().kind == Pending::Kind::Bars;
    if (!bars && lexer_.accept(Kind::Comma)) return false;
    if (!lexer_.at(Kind::Semicolon) && !lexer_.at(bars ? Kind::Bar : Kind::RightParenthesis))
        throw SyntaxError(bars ? "'|'" : "',' or ')'");
    return end_alternative(false);
}

void TermParser::open(Pending::Kind kind, std::uint32_t begin, Name name) {
    const auto first = static_cast<std::uint32_t>(operands_.size());
    pending_.push_back(
        {.kind = kind, .name = name, .begin = begin, .first_alternative = first, .first_argument = first});
}

/// Takes a semicolon or the closing bracket. Returns whether it was the bracket.
bool TermParser::end_alternative(bool trailing_comma) {
    const bool closes = lexer_.take().kind != Kind::Semicolon;
    Pending& open = pending_.back();
    const Location location = lexer_.since(open.begin);
    const std::span<const Term> arguments = std::span(operands_).subspan(open.first_argument);
    if (open.kind == Pending::Kind::Bars) {
        combine({.kind = Term::Kind::Unary, .op = Operator::Absolute, .location = location},
                open.first_argument);
    } else if (open.kind == Pending::Kind::Parentheses && arguments.size() == 1 && !trailing_comma) {
        Term& inner = operands_.back();
        // An operation's text has balanced parentheses only if its operands' texts include theirs.
        const bool alone = closes && open.first_alternative == open.first_argument;
        if (alone) inner.location = location;
    } else if (const auto value =
                   open.kind == Pending::Kind::Atom ? std::nullopt : folded(open.name, arguments)) {
        operands_.resize(open.first_argument);
        depths_.resize(open.first_argument);
        push(value_term(*value, location));
    } else {
        combine(function_term(open.name, {}, location), open.first_argument);
    }
    open.first_argument = static_cast<std::uint32_t>(operands_.size());
    if (!closes) return false;
    if (operands_.size() - open.first_alternative > 1) {
        for (Term& alternative : std::span(operands_).subspan(open.first_alternative))
            if (alternative.location.begin == location.begin) alternative.location = location;
        combine({.kind = Term::Kind::Pool, .location = location}, open.first_alternative);
    }
    pending_.pop_back();
    return true;
}

/// Applies the waiting operators that bind at least as tightly as `least`.
void TermParser::reduce(Precedence least) {
    for (; !pending_.empty() && pending_.back().precedence >= least; pending_.pop_back()) {
        const Pending& waiting = pending_.back();
        const std::size_t last = operands_.size() - 1;
        const std::uint32_t end = operands_.back().location.end;
        if (waiting.kind != Pending::Kind::Unary) {
            const Term::Kind kind =
                waiting.kind == Pending::Kind::Binary ? Term::Kind::Binary : Term::Kind::Interval;
            combine({.kind = kind, .op = waiting.op, .location = {operands_[last - 1].location.begin, end}},
                    last - 1);
        } else if (waiting.op == Operator::Minus) {
            negate_last(waiting.begin);
        } else {
            combine({.kind = Term::Kind::Unary, .op = waiting.op, .location = {waiting.begin, end}}, last);
        }
    }
}

/// `-n` stays an operation, since `n` may yet be replaced.
void TermParser::negate_last(std::uint32_t begin) {
    Term& last = operands_.back();
    const Location location{begin, last.location.end};
    if (has_name(last))
        flip_sign(last, begin);
    else if (last.kind == Term::Kind::Value &&
             (symbols_.is_number(last.symbol()) || !symbols_.arguments(last.symbol()).empty()))
        last = value_term(symbols_.negate(last.symbol()).value_or(last.symbol()), location);
    else
        combine({.kind = Term::Kind::Unary, .op = Operator::Minus, .location = location},
                operands_.size() - 1);
}

void TermParser::push(Term term, std::uint32_t depth) {
    operands_.push_back(std::move(term));
    depths_.push_back(depth);
}

/// Replaces the operands from `first` on by `parent`, whose arguments they become.
void TermParser::combine(Term parent, std::size_t first) {
    std::uint32_t depth = 0;
    for (const std::uint32_t below : std::span(depths_).subspan(first)) depth = std::max(depth, below);
    if (depth >= limits::term_depth)
        throw Fatal(Code::Limit, parent.location,
                    "this term passes the limit on nesting of " + std::to_string(limits::term_depth) +
                        " levels; each operator in a chain counts as one");
    parent.arguments = take_from(operands_, first);
    depths_.resize(first);
    push(std::move(parent), depth + 1);
}

std::optional<Symbol> TermParser::folded(Name name, std::span<const Term> arguments) {
    values_.clear();
    for (const Term& argument : arguments) {
        if (argument.kind != Term::Kind::Value) return std::nullopt;
        values_.push_back(argument.symbol());
    }
    return symbols_.function(name, values_);
}

std::uint32_t TermParser::variable_number(const Token& token) {
    ++variable_occurrences_;
    numbers_.grow_to(std::size_t{token.payload} + 1, none);
    std::uint32_t& number = numbers_[token.payload];
    if (token.kind == Kind::Anonymous || number >= variables_.size() || variables_[number] != token.name()) {
        number = static_cast<std::uint32_t>(variables_.size());
        variables_.push_back(token.name());
    }
    return number;
}

} // namespace groundling
