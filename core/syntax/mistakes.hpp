#pragma once

#include "core/syntax/lexer.hpp"
#include "core/syntax/parser.hpp"

namespace groundling {

/// Reports the likely mistake behind an error in the statement at `begin`, and moves the lexer to
/// where the next statement begins.
void recover(const SyntaxError& error, std::uint32_t begin, Lexer& lexer, SyntaxContext context);

/// Moves the lexer past the statement at `begin`.
void skip_statement(std::uint32_t begin, Lexer& lexer);

} // namespace groundling
