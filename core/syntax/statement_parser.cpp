#include "core/syntax/statement_parser.hpp"

#include "core/base/limits.hpp"
#include "core/syntax/mistakes.hpp"

namespace groundling {

using Kind = Token::Kind;

StatementParser::StatementParser(const SourceFile& file, SyntaxContext context, ParsedProgram& program,
                                 bool in_base)
    : context_(context), program_(program), lexer_(file, context.symbols, context.diagnostics),
      facts_(lexer_, context.symbols, program), terms_(lexer_, context.symbols),
      rules_(lexer_, terms_, context.diagnostics), in_base_(in_base) {}

/// Returns whether `read` succeeded. If not, it reports why and moves on to the next statement.
template <class Read>
bool StatementParser::recovering(const Read& read) {
    begin_ = lexer_.begin();
    try {
        read();
        return true;
    } catch (const SyntaxError& error) {
        recover(error, begin_, lexer_, context_);
    } catch (const Fatal& fatal) {
        context_.diagnostics.report(fatal.diagnostic());
        skip_statement(begin_, lexer_);
    }
    terms_.take_variables();
    return false;
}

bool StatementParser::finished() const {
    // Whatever has this many errors is no program, and reading on would only take time.
    constexpr std::size_t most_failures = 10 * limits::repeated_diagnostics;
    return lexer_.at(Kind::End) || failures_ == most_failures;
}

std::optional<Inclusion> StatementParser::read_statements() {
    constexpr std::uint32_t bytes_at_once = 1U << 15U;
    for (const std::uint32_t end = lexer_.begin() + bytes_at_once;
         lexer_.begin() < end && !finished() && !inclusion_;) {
        if (in_base_ && facts_.read()) continue;
        if (!recovering([&] { statement(); })) ++failures_;
    }
    if (inclusion_) inclusion_->in_base = std::exchange(in_base_, true);
    return std::exchange(inclusion_, std::nullopt);
}

void StatementParser::read_definition() {
    recovering([&] {
        Constant given = definition();
        lexer_.expect(Kind::End, "the end of the value");
        given.precedence = 1;
        program_.constants.push_back(std::move(given));
    });
}

std::optional<Term> StatementParser::read_term(std::vector<Name>& variables) {
    Term term;
    const bool read = recovering([&] {
        term = terms_.term();
        lexer_.accept(Kind::Period);
        lexer_.expect(Kind::End, "the end of the term");
    });
    variables = terms_.take_variables();
    if (!read || lexer_.last_error() != 0) return std::nullopt;
    return term;
}

void StatementParser::statement() {
    if (lexer_.at(Kind::Directive))
        directive();
    else if (lexer_.accept(Kind::WeakIf))
        weak_constraint();
    else
        rule();
}

void StatementParser::rule() {
    Statement statement;
    if (!lexer_.at(Kind::If)) rules_.head(statement);
    if (lexer_.accept(Kind::If))
        rules_.body(statement);
    else
        lexer_.expect(Kind::Period, "':-' or '.'");
    add(std::move(statement));
}

void StatementParser::weak_constraint() {
    Statement statement{.kind = Statement::Kind::Minimize};
    rules_.body(statement);
    lexer_.expect(Kind::LeftBracket, "the weight, as in '[1@0,X]'");
    statement.terms = weighted_tuple();
    lexer_.expect(Kind::RightBracket, "',' or ']'");
    add(std::move(statement));
}

/// `weight@priority,tuple`
std::vector<Term> StatementParser::weighted_tuple() {
    std::vector<Term> terms;
    terms.push_back(terms_.term());
    terms.push_back(lexer_.accept(Kind::At) ? terms_.term()
                                            : value_term(Symbol::small(0), terms[0].location));
    while (lexer_.accept(Kind::Comma)) terms.push_back(terms_.term());
    return terms;
}

void StatementParser::add(Statement statement) {
    if (statement.variables.empty()) statement.variables = terms_.take_variables();
    if (statement.location == Location{}) statement.location = lexer_.since(begin_);
    if (in_base_) program_.statements.push_back(std::move(statement));
}

} // namespace groundling
