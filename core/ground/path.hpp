#pragma once

#include "core/base/symbols.hpp"

#include <vector>

namespace groundling {

/// A position in an atom: a column, and from there arguments of function terms.
struct Path {
    struct Descent {
        Signature function;
        std::uint32_t argument = 0;

        friend bool operator==(const Descent&, const Descent&) = default;
    };

    std::uint32_t column = 0;
    std::vector<Descent> descents{};

    friend bool operator==(const Path&, const Path&) = default;
};

/// Copies what `row` has at each path into `key`. False if it lacks one of them.
inline bool extract(const std::vector<Path>& paths, const Symbol* row, const SymbolTable& symbols,
                    Symbol* key) {
    for (const Path& path : paths) {
        Symbol symbol = row[path.column];
        for (const Path::Descent& descent : path.descents) {
            if (!symbols.has_signature(symbol, descent.function)) return false;
            symbol = symbols.arguments(symbol)[descent.argument];
        }
        *key++ = symbol;
    }
    return true;
}

} // namespace groundling
