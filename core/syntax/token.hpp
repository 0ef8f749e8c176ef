#pragma once

#include "core/syntax/ast.hpp"

namespace groundling {

struct Token {
    enum class Kind : std::uint8_t {
        End,
        Invalid,    ///< The lexer has reported it.
        Comment,    ///< In another language's style. The lexer reports and skips it.
        Identifier, ///< `name()`.
        Variable,   ///< `name()`.
        Anonymous,  ///< `name()`.
        Number,     ///< `number()`.
        Value,      ///< `symbol()`: a string, `#inf` or `#sup`.
        Minus,
        Tilde,
        Operator, ///< `op()`: those that are only binary.
        Dots,
        Comparison, ///< `comparison()`.
        Function,   ///< `function()`: an aggregate's keyword.
        Directive,  ///< `directive()`.
        Not,
        True,
        False,
        If,
        WeakIf,
        Period,
        Comma,
        Semicolon,
        Colon,
        Bar,
        At,
        LeftParenthesis,
        RightParenthesis,
        LeftBrace,
        RightBrace,
        LeftBracket,
        RightBracket,
    };

    enum class Directive : std::uint8_t {
        Const,
        Defined,
        Edge,
        External,
        Heuristic,
        Include,
        Maximize,
        Minimize,
        Program,
        Project,
        Script,
        Show,
        Theory,
    };

    Kind kind = Kind::End;
    std::uint32_t payload = 0;
    Location location{};

    Name name() const { return Name{payload}; }
    Symbol symbol() const { return {payload}; }
    /// Wraps at 32 bits.
    std::int32_t number(bool negative = false) const {
        return static_cast<std::int32_t>(negative ? 0U - payload : payload);
    }
    Operator op() const { return static_cast<Operator>(payload); }
    Comparison comparison() const { return static_cast<Comparison>(payload); }
    Aggregate::Function function() const { return static_cast<Aggregate::Function>(payload); }
    Directive directive() const { return static_cast<Directive>(payload); }
};

} // namespace groundling
