#pragma once

#include "core/syntax/ast.hpp"

#include <string>

namespace groundling {

/// Adds variables to a statement. They are called `stem`, `stem2` and so on, where no other is.
class FreshVariables {
public:
    FreshVariables(Statement& statement, SymbolTable& symbols, const char* stem)
        : statement_(statement), symbols_(symbols), stem_(stem) {}

    Term make(Location location);

    /// Gives each `_` in `term` a name, so that the term can be written twice.
    void name_anonymous(const Term& term);

    /// Elements share their local variables, so that a long aggregate has few: `rewind(mark())`
    /// lets `make` give again those that it gave in between.
    std::size_t mark() const { return next_; }
    void rewind(std::size_t mark) { next_ = mark; }

private:
    Name next_name();

    Statement& statement_;
    SymbolTable& symbols_;
    const char* stem_;
    std::vector<Name> taken_; ///< Sorted.
    std::vector<std::uint32_t> made_;
    std::size_t next_ = 0;
    std::size_t tried_ = 0;
};

} // namespace groundling
