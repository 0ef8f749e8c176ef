#pragma once

#include "core/syntax/ast.hpp"

namespace groundling {

/// The values of `#const` and `-c`, and what they turn ground terms into.
class Constants {
public:
    explicit Constants(SymbolTable& symbols) : symbols_(symbols) {}

    /// Nothing stands for an undefined value. Define a constant before replacing a term that has it.
    void define(Name name, std::optional<Symbol> value);

    /// `symbol` with each constant replaced, or nothing if that is undefined.
    std::optional<Symbol> replace(Symbol symbol) {
        return symbol.is_small() || images_.empty() ? symbol : replace_stored(symbol);
    }
    /// Replaces constants in the facts, and drops the facts that become undefined.
    void replace_in_facts(ParsedProgram& program);

private:
    struct Image {
        enum class State : std::uint8_t { Unknown, Defined, Undefined };
        State state = State::Unknown;
        Symbol value{};
    };

    Image& image(Symbol symbol);
    void set_image(Symbol symbol, std::optional<Symbol> value);
    std::optional<Symbol> replace_stored(Symbol symbol);
    std::optional<Symbol> rebuild(Symbol symbol);

    SymbolTable& symbols_;
    Buffer<Image> images_; ///< By the symbol's place in its table, so each term is rebuilt once.
    std::vector<Symbol> pending_;
    std::vector<Symbol> arguments_;
};

} // namespace groundling
