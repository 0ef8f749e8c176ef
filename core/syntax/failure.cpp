#include "core/syntax/failure.hpp"

namespace groundling {

using Kind = Token::Kind;

Failure::Failure(const SyntaxError& cause, std::uint32_t begin, const Lexer& lexer, const Sources& texts)
    : error(cause), sources(texts), found(lexer.token()) {
    Lexer again = lexer.muted();
    for (again.seek(begin); again.begin() < lexer.begin();) {
        const Token token = again.take();
        before.push_back(token);
        if (closing_kind(token) != Kind::End) open.push_back(token);
        if (is_closing(token) && !open.empty()) open.pop_back();
    }
    // Without a bound, each error in a file without periods would read all of the rest.
    constexpr std::size_t farthest = 4096;
    do {
        again.advance();
        after.push_back(again.token());
    } while (!again.at(Kind::Period) && !again.at(Kind::End) && after.size() < farthest);
}

Kind closing_kind(const Token& token) {
    switch (token.kind) {
    case Kind::LeftParenthesis: return Kind::RightParenthesis;
    case Kind::LeftBrace: return Kind::RightBrace;
    case Kind::LeftBracket: return Kind::RightBracket;
    default: return Kind::End;
    }
}

bool is_closing(const Token& token) {
    return token.kind == Kind::RightParenthesis || token.kind == Kind::RightBrace ||
           token.kind == Kind::RightBracket;
}

bool ends_operand(const Token& token) {
    switch (token.kind) {
    case Kind::Identifier:
    case Kind::Variable:
    case Kind::Anonymous:
    case Kind::Number:
    case Kind::Value:
    case Kind::True:
    case Kind::False:
    case Kind::Bar: return true;
    default: return is_closing(token);
    }
}

} // namespace groundling
