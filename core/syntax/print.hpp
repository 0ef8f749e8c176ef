#pragma once

#include "core/syntax/ast.hpp"

#include <functional>
#include <optional>
#include <span>
#include <string>

namespace groundling {

/// Writes syntax trees in gringo's syntax, with the user's variable names and no needless parentheses.
/// Each `print` appends to `out`.
struct Printer {
    const SymbolTable& symbols;
    std::span<const Name> variables{};
    /// Gives the value to print in a variable's place, or nothing to print its name.
    std::function<std::optional<Symbol>(std::uint32_t variable)> substitution{};
    /// Each value stops with an ellipsis after this many bytes, and the whole after `most_of_several`.
    std::size_t most = SIZE_MAX;

    void print(std::string& out, const Term& term) const;
    void print(std::string& out, const Literal& literal) const;
    /// `function` is that of the element's aggregate.
    void print(std::string& out, const Element& element, Aggregate::Function function) const;
    void print(std::string& out, const Aggregate& aggregate) const;
    /// With its period. `variables` must be the statement's.
    void print(std::string& out, const Statement& statement) const;

    template <class... Node>
    std::string to_string(const Node&... node) const {
        std::string out;
        print(out, node...);
        return out;
    }
};

std::string to_string(const Statement& statement, const SymbolTable& symbols);
/// Such as `-p/2`.
std::string to_string(Signature signature, const SymbolTable& symbols);

} // namespace groundling
