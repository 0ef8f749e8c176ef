#pragma once

#include "core/syntax/ast.hpp"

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

/// Finds the outermost parts of an atom that are known, from left to right. It reuses its memory.
class KnownParts {
public:
    template <class IsKnown>
    void find(const Term& atom, const IsKnown& is_known) {
        terms.clear();
        paths.clear();
        for (path_.column = 0; path_.column < atom.arguments.size(); ++path_.column)
            descend(atom.arguments[path_.column], is_known);
    }

    std::vector<const Term*> terms;
    std::vector<Path> paths;

private:
    template <class IsKnown>
    void descend(const Term& term, const IsKnown& is_known) {
        if (is_known(term)) {
            terms.push_back(&term);
            paths.push_back(path_);
        } else if (term.kind == Term::Kind::Function) {
            for (std::uint32_t at = 0; at < term.arguments.size(); ++at) {
                path_.descents.push_back({term.signature(), at});
                descend(term.arguments[at], is_known);
                path_.descents.pop_back();
            }
        }
    }

    Path path_;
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
