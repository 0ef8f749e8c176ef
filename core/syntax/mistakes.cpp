#include "core/syntax/mistakes.hpp"

#include "core/syntax/characters.hpp"
#include "core/syntax/failure.hpp"

namespace groundling {
namespace {

using Kind = Token::Kind;

/// Takes a period unless it is a decimal point.
bool accept_period(Lexer& lexer, bool after_number) {
    const std::string_view rest = lexer.rest();
    const bool decimal = after_number && rest.size() > 1 && is_digit(rest[1]);
    return !decimal && lexer.accept(Kind::Period);
}

void skip_rest(Lexer& lexer) {
    for (bool after_number = false; !lexer.at(Kind::End) && !accept_period(lexer, after_number);)
        after_number = lexer.take().kind == Kind::Number;
    if (!lexer.at(Kind::LeftBracket)) return;
    while (!lexer.at(Kind::End) && !lexer.accept(Kind::RightBracket) && !lexer.accept(Kind::Period))
        lexer.advance();
}

/// Scripts and theories have tokens of their own, so the lexer must not complain of them.
std::uint32_t end_of_foreign_text(const Lexer& lexer) {
    Lexer ahead = lexer.muted();
    const std::string_view rest = lexer.rest();
    if (rest.starts_with("#script"))
        ahead.seek(lexer.begin() + static_cast<std::uint32_t>(std::min(rest.find("#end"), rest.size())));
    for (int depth = 0; !ahead.at(Kind::End) && (depth > 0 || !ahead.at(Kind::Period)); ahead.advance())
        depth += (ahead.at(Kind::LeftBrace) ? 1 : 0) - (ahead.at(Kind::RightBrace) ? 1 : 0);
    skip_rest(ahead);
    return ahead.previous_end();
}

std::optional<Mistake> unsupported(const Failure& failure, const Lexer& lexer) {
    const std::string_view text = failure.text(failure.found);
    const Token& next = failure.after[0];
    const bool named = next.kind == Kind::Identifier;
    const auto named_as = [&](const char* message, Location location) {
        return Mistake{{Severity::Error, Code::Unsupported, location, message}, end_of_foreign_text(lexer)};
    };
    const Location with_name{failure.found.location.begin, next.location.end};
    if (text == "#script")
        return named_as("'#script' is unsupported: Groundling runs no Python or Lua", failure.found.location);
    if (text == "#theory")
        return named_as("'#theory' is unsupported: Groundling has no theory extensions",
                        failure.found.location);
    if (text == "&" && named && failure.error.expected == "a literal")
        return named_as("theory atoms, such as '&name{...}', are unsupported", with_name);
    if (text == "@" && named && failure.error.expected == "a term")
        return named_as("external functions, such as '@f(...)', are unsupported: they call a script",
                        with_name);
    return std::nullopt;
}

Mistake misplaced_term(const Failure& failure) {
    const Location term = failure.error.term;
    Mistake result = mistake(term, cited(failure.sources.text(term)) +
                                       " is a term, but an atom or a comparison belongs here");
    if (!failure.open.empty())
        result.diagnostic.notes.push_back(
            {"between braces, ',' continues a condition and ';' begins the next element"});
    return result;
}

Mistake unexpected(const Failure& failure) {
    if (failure.error.term != Location{}) return misplaced_term(failure);
    const std::string expected(failure.error.expected);
    if (failure.found.kind != Kind::End)
        return mistake(failure.found.location,
                       "unexpected " + cited(failure.text(failure.found)) + ", expected " + expected);
    const std::uint32_t end =
        failure.before.empty() ? failure.found.location.end : failure.previous().location.end;
    return mistake({end, end}, "the text ends too early, expected " + expected);
}

Mistake diagnose(const Failure& failure, const Lexer& lexer) {
    if (auto result = unsupported(failure, lexer)) return *result;
    if (auto result = habit_mistake(failure)) return *result;
    if (auto result = punctuation_mistake(failure)) return *result;
    return unexpected(failure);
}

bool follows_from_lexer_error(const Failure& failure, const Lexer& lexer) {
    return lexer.last_error() >= (failure.before.empty() ? failure.found : failure.previous()).location.begin;
}

bool said_before(const Diagnostic& diagnostic, const Diagnostics& diagnostics) {
    return std::any_of(diagnostics.all().begin(), diagnostics.all().end(),
                       [&](const Diagnostic& earlier) { return earlier.message == diagnostic.message; });
}

} // namespace

void recover(const SyntaxError& error, std::uint32_t begin, Lexer& lexer, SyntaxContext context) {
    const Failure failure(error, begin, lexer, context.sources);
    Mistake found = diagnose(failure, lexer);
    const bool superfluous = found.diagnostic.code == Code::Unsupported
                                 ? said_before(found.diagnostic, context.diagnostics)
                                 : follows_from_lexer_error(failure, lexer);
    if (!superfluous) context.diagnostics.report(std::move(found.diagnostic));
    if (found.resume > begin)
        lexer.seek(found.resume);
    else
        skip_statement(begin, lexer);
}

void skip_statement(std::uint32_t begin, Lexer& lexer) {
    lexer.seek(begin);
    skip_rest(lexer);
}

} // namespace groundling
