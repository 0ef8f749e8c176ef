#pragma once

#include "core/program/normalise/constants.hpp"
#include "core/syntax/parser.hpp"

namespace groundling {

/// Replaces constants and evaluates the parts of terms that have no variables.
class Folder {
public:
    Folder(Constants& constants, SyntaxContext context) : constants_(constants), context_(context) {}

    /// False, after a note, if such a part is undefined.
    bool fold(Term& term);
    /// Leaves the outermost term, as an atom needs.
    bool fold_arguments(Term& term);

private:
    bool fold_operation(Term& term);
    void report_undefined(const Term& operation);
    void report_overflow(const Term& operation, std::int32_t value);

    Constants& constants_;
    SyntaxContext context_;
};

/// Turns a Function whose arguments are Values into a Value.
void fold_function(Term& function, SymbolTable& symbols);

} // namespace groundling
