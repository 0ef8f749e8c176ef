#pragma once

#include "core/syntax/lexer.hpp"

namespace groundling {

/// Reads plain facts straight into a program's runs, without a syntax tree.
class FactReader {
public:
    FactReader(Lexer& lexer, SymbolTable& symbols, ParsedProgram& program)
        : lexer_(lexer), symbols_(symbols), program_(program) {}

    /// Reads one fact whose arguments need no evaluation. If there is none, it reads nothing.
    bool read();

private:
    /// A function or tuple whose arguments are being read.
    struct Open {
        Name name;
        std::uint32_t first; ///< In the program's `fact_arguments`.
    };

    std::optional<Signature> read_atom();
    bool read_arguments();
    bool read_value();
    void close();

    Lexer& lexer_;
    SymbolTable& symbols_;
    ParsedProgram& program_;
    Buffer<Open> open_;
};

} // namespace groundling
