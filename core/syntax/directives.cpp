#include "core/base/limits.hpp"
#include "core/syntax/statement_parser.hpp"

namespace groundling {
namespace {

using Kind = Token::Kind;

/// The first part of a term that stands for no value or for several.
const Term* first_open_part(const Term& term) {
    if (term.kind == Term::Kind::Variable || term.kind == Term::Kind::Interval ||
        term.kind == Term::Kind::Pool)
        return &term;
    for (const Term& argument : term.arguments)
        if (const Term* const part = first_open_part(argument)) return part;
    return nullptr;
}

} // namespace

void StatementParser::directive() {
    using Directive = Token::Directive;
    const Directive which = lexer_.token().directive();
    if (which == Directive::Script || which == Directive::Theory) throw SyntaxError("a statement");
    lexer_.advance();
    switch (which) {
    case Directive::Const: constant(); break;
    case Directive::Defined: program_.defined.push_back(signature()); break;
    case Directive::Edge: edge(); break;
    case Directive::External: external(); break;
    case Directive::Heuristic: heuristic(); break;
    case Directive::Include: include(); break;
    case Directive::Program: part(); break;
    case Directive::Project: project(); break;
    case Directive::Show: show(); break;
    default: optimize(which == Directive::Maximize);
    }
}

void StatementParser::optimize(bool maximize) {
    lexer_.expect(Kind::LeftBrace, "'{'");
    for (bool more = !lexer_.at(Kind::RightBrace); more; more = lexer_.accept(Kind::Semicolon)) {
        const std::uint32_t begin = lexer_.begin();
        Statement statement{.kind = Statement::Kind::Minimize, .terms = weighted_tuple()};
        if (maximize) statement.terms[0] = terms_.negated(std::move(statement.terms[0]));
        statement.body = rules_.condition();
        statement.location = lexer_.since(begin);
        add(std::move(statement));
    }
    lexer_.expect(Kind::RightBrace, "';' or '}'");
    lexer_.expect(Kind::Period, "'.'");
}

void StatementParser::show() {
    if (lexer_.accept(Kind::Period)) {
        program_.shows_all_atoms = false;
    } else if (at_signature()) {
        program_.shows_all_atoms = false;
        program_.shown.push_back(signature());
    } else {
        Statement statement{.kind = Statement::Kind::Show};
        statement.terms.push_back(terms_.term());
        optional_body(statement);
        add(std::move(statement));
    }
}

void StatementParser::external() {
    Statement statement = about_atom(Statement::Kind::External);
    if (lexer_.accept(Kind::LeftBracket)) {
        statement.terms.push_back(terms_.term());
        lexer_.expect(Kind::RightBracket, "']'");
    } else {
        const Symbol unless_given = context_.symbols.function(context_.symbols.name("false"));
        statement.terms.push_back(value_term(unless_given, statement.head[0].location));
    }
    add(std::move(statement));
}

void StatementParser::project() {
    if (!at_signature()) {
        add(about_atom(Statement::Kind::Project));
        return;
    }
    const SignatureUse use = signature();
    if (in_base_) program_.projected.push_back(use);
}

void StatementParser::heuristic() {
    Statement statement = about_atom(Statement::Kind::Heuristic);
    const Token opening = lexer_.expect(Kind::LeftBracket, "the weight and modifier, as in '[1,level]'");
    statement.terms = weighted_tuple();
    if (statement.terms.size() != 3)
        throw Fatal(Code::Syntax, lexer_.since(opening.location.begin),
                    "'#heuristic' takes a weight and one modifier, as in '[1,level]' or '[1@2,sign]'");
    lexer_.expect(Kind::RightBracket, "']'");
    add(std::move(statement));
}

void StatementParser::edge() {
    std::vector<Term> ends;
    lexer_.expect(Kind::LeftParenthesis, "'('");
    do {
        ends.push_back(terms_.term());
        lexer_.expect(Kind::Comma, "',' and the edge's other end");
        ends.push_back(terms_.term());
    } while (lexer_.accept(Kind::Semicolon));
    lexer_.expect(Kind::RightParenthesis, "';' or ')'");
    const std::uint32_t body_begin = lexer_.begin();
    Statement statement{.kind = Statement::Kind::Edge};
    optional_body(statement);
    // Each edge gets a copy of the body, and a long body counts as several.
    const std::uint64_t weight = 1 + (lexer_.previous_end() - body_begin) / 16;
    if (ends.size() / 2 * weight > limits::pool_expansion)
        throw Fatal(Code::Limit, lexer_.since(begin_),
                    "these edges pass the limit on pool expansion of " +
                        std::to_string(limits::pool_expansion) +
                        " copies; list them as facts and use variables");
    statement.variables = terms_.take_variables();
    for (std::size_t at = 0; at < ends.size(); at += 2) {
        statement.terms = {ends[at], ends[at + 1]};
        add(statement);
    }
}

void StatementParser::constant() {
    Constant defined = definition();
    lexer_.expect(Kind::Period, "'.'");
    if (lexer_.accept(Kind::LeftBracket)) {
        const std::string_view mode = context_.sources.text(lexer_.token().location);
        if (mode != "default" && mode != "override") throw SyntaxError("'default' or 'override'");
        defined.precedence = mode == "override" ? 1 : 0;
        lexer_.advance();
        lexer_.expect(Kind::RightBracket, "']'");
    }
    defined.location = lexer_.since(begin_);
    program_.constants.push_back(std::move(defined));
}

Constant StatementParser::definition() {
    const Name name = lexer_.expect(Kind::Identifier, "a constant's name, in lower case").name();
    if (!lexer_.at(Kind::Comparison) || lexer_.token().comparison() != Comparison::Equal)
        throw SyntaxError("'=' and a value");
    lexer_.advance();
    Term value = terms_.term();
    if (const Term* const part = first_open_part(value))
        throw Fatal(
            Code::Constant, part->location,
            "a constant has one value, so it cannot contain " +
                std::string(part->kind == Term::Kind::Variable ? "the variable " : "the interval or pool ") +
                cited(context_.sources.text(part->location)));
    return {name, std::move(value), 0, lexer_.since(begin_)};
}

void StatementParser::include() {
    const Token path = lexer_.token();
    if (path.kind == Kind::Comparison && path.comparison() == Comparison::Less)
        throw Fatal(
            Code::Unsupported, path.location,
            "'#include <...>' is unsupported: it loads one of clingo's scripts for multi-shot solving");
    if (path.kind != Kind::Value || context_.symbols.kind(path.symbol()) != SymbolKind::String)
        throw SyntaxError("a file name in double quotes");
    lexer_.advance();
    lexer_.expect(Kind::Period, "'.'");
    inclusion_ = {std::string(context_.symbols.text(context_.symbols.name_of(path.symbol()))), path.location};
}

void StatementParser::part() {
    const Token name = lexer_.expect(Kind::Identifier, "the part's name");
    bool has_parameters = false;
    if (lexer_.accept(Kind::LeftParenthesis)) {
        has_parameters = !lexer_.at(Kind::RightParenthesis);
        for (bool more = has_parameters; more; more = lexer_.accept(Kind::Comma))
            lexer_.expect(Kind::Identifier, "a parameter's name, in lower case");
        lexer_.expect(Kind::RightParenthesis, "',' or ')'");
    }
    const Location header = lexer_.since(name.location.begin);
    lexer_.expect(Kind::Period, "'.'");
    in_base_ = context_.symbols.text(name.name()) == "base" && !has_parameters;
    if (!in_base_)
        context_.diagnostics.report({Severity::Info, Code::Other, header,
                                     "the program part " + cited(context_.sources.text(header)) +
                                         " is left out: only 'base' is grounded"});
}

/// `atom : body.`
Statement StatementParser::about_atom(Statement::Kind kind) {
    Statement statement{.kind = kind};
    statement.head.push_back(rules_.atom());
    optional_body(statement);
    return statement;
}

void StatementParser::optional_body(Statement& statement) {
    if (lexer_.accept(Kind::Colon))
        rules_.body(statement);
    else
        lexer_.expect(Kind::Period, "':' or '.'");
}

/// Whether `p/1.` follows, which would also read as a division.
bool StatementParser::at_signature() const {
    Lexer ahead = lexer_.muted();
    ahead.accept(Kind::Minus);
    return ahead.accept(Kind::Identifier) && ahead.at(Kind::Operator) &&
           ahead.take().op() == Operator::Divide && ahead.accept(Kind::Number) && ahead.at(Kind::Period);
}

SignatureUse StatementParser::signature() {
    const std::uint32_t begin = lexer_.begin();
    const bool negative = lexer_.accept(Kind::Minus);
    const Name name = lexer_.expect(Kind::Identifier, "a predicate, as in 'p/1'").name();
    if (!lexer_.at(Kind::Operator) || lexer_.token().op() != Operator::Divide)
        throw SyntaxError("'/' and the number of arguments");
    lexer_.advance();
    const std::uint32_t arity = lexer_.expect(Kind::Number, "the number of arguments").payload;
    const SignatureUse use{{name, arity, negative}, lexer_.since(begin)};
    lexer_.expect(Kind::Period, "'.'");
    return use;
}

} // namespace groundling
