#include "core/syntax/facts.hpp"

namespace groundling {

using Kind = Token::Kind;

bool FactReader::read() {
    const Lexer start = lexer_;
    const std::size_t first = program_.fact_arguments.size();
    const std::optional<Signature> signature = read_atom();
    if (!signature || !lexer_.accept(Kind::Period)) {
        lexer_ = start;
        program_.fact_arguments.truncate(first);
        return false;
    }
    std::vector<FactRun>& runs = program_.fact_runs;
    if (runs.empty() || runs.back().signature != *signature ||
        runs.back().location.end != start.previous_end())
        runs.push_back({*signature, 0, start.token().location});
    ++runs.back().count;
    runs.back().location.end = lexer_.previous_end();
    return true;
}

std::optional<Signature> FactReader::read_atom() {
    const bool negative = lexer_.accept(Kind::Minus);
    if (!lexer_.at(Kind::Identifier)) return std::nullopt;
    const Name name = lexer_.take().name();
    const std::size_t first = program_.fact_arguments.size();
    if (lexer_.accept(Kind::LeftParenthesis) && !read_arguments()) return std::nullopt;
    return Signature{name, static_cast<std::uint32_t>(program_.fact_arguments.size() - first), negative};
}

/// Reads up to and including the atom's closing parenthesis.
bool FactReader::read_arguments() {
    open_.truncate(0);
    do {
        if (!read_value()) return false;
        while (lexer_.accept(Kind::RightParenthesis)) {
            if (open_.empty()) return true;
            close();
        }
    } while (lexer_.accept(Kind::Comma));
    return false;
}

/// Reads up to and including the next term without arguments.
bool FactReader::read_value() {
    Buffer<Symbol>& values = program_.fact_arguments;
    for (;;) {
        const bool negative = lexer_.accept(Kind::Minus);
        const Token token = lexer_.token();
        if (token.kind == Kind::Number || (token.kind == Kind::Value && !negative)) {
            values.push_back(token.kind == Kind::Number ? symbols_.number(token.number(negative))
                                                        : token.symbol());
            lexer_.advance();
            return true;
        }
        if (negative) return false;
        const bool named = lexer_.accept(Kind::Identifier);
        if (!lexer_.accept(Kind::LeftParenthesis)) {
            if (named) values.push_back(symbols_.function(token.name()));
            return named;
        }
        open_.push_back({named ? token.name() : Name{}, static_cast<std::uint32_t>(values.size())});
    }
}

void FactReader::close() {
    Buffer<Symbol>& values = program_.fact_arguments;
    const Open open = open_.back();
    open_.truncate(open_.size() - 1);
    const Symbols arguments = values.slice(open.first, values.size() - open.first);
    if (open.name == Name{} && arguments.size() == 1) return;
    const Symbol function = symbols_.function(open.name, arguments);
    values.truncate(open.first);
    values.push_back(function);
}

} // namespace groundling
