#pragma once

#include "core/syntax/lexer.hpp"

namespace groundling {

/// A statement that could not be read, as tokens.
struct Failure {
    /// Reads the statement at `begin` again. `lexer` is at the token that did not fit.
    Failure(const SyntaxError& cause, std::uint32_t begin, const Lexer& lexer, const Sources& texts);

    SyntaxError error;
    const Sources& sources;
    std::vector<Token> before; ///< What was read.
    std::vector<Token> open;   ///< The brackets in `before` that are not closed.
    Token found;
    std::vector<Token> after; ///< At least one, and none beyond the next period.

    /// The token `distance` places before `found`, or an End.
    Token previous(std::size_t distance = 1) const {
        return distance <= before.size() ? before[before.size() - distance] : Token{};
    }
    std::string_view text(const Token& token) const { return sources.text(token.location); }
    Place place(const Token& token) const { return sources.place(token.location); }
    bool on_one_line(const Token& left, const Token& right) const {
        return sources.text({left.location.end, right.location.begin}).find('\n') == std::string_view::npos;
    }
};

/// What is wrong with a statement.
struct Mistake {
    Diagnostic diagnostic;
    std::uint32_t resume = 0; ///< Where the next statement begins, unless that is after the next period.
};

inline Mistake mistake(Location location, std::string message, std::optional<Fix> fix = {}) {
    return {{Severity::Error, Code::Syntax, location, std::move(message), {}, std::move(fix)}};
}

inline Mistake replace(Location location, std::string message, std::string replacement) {
    return mistake(location, std::move(message), Fix{location, std::move(replacement)});
}

inline Mistake insert_after(const Token& token, std::string message, std::string text) {
    return replace({token.location.end, token.location.end}, std::move(message), std::move(text));
}

inline bool touches(const Token& left, const Token& right) {
    return left.location.end == right.location.begin;
}

/// The kind of token that closes this one, or End if it is no opening bracket.
Token::Kind closing_kind(const Token& token);
bool is_closing(const Token& token);
/// Whether a term or a literal can end with it.
bool ends_operand(const Token& token);

/// A bracket, period or comma that is missing or too much.
std::optional<Mistake> punctuation_mistake(const Failure& failure);
/// Something that Prolog, mathematics or another ASP system would write so.
std::optional<Mistake> habit_mistake(const Failure& failure);

} // namespace groundling
