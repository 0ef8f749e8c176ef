#pragma once

#include "core/program/normalise/bounds.hpp"
#include "core/syntax/parser.hpp"

namespace groundling {

struct UnsafeVariable {
    const Term& occurrence;
    const Statement& statement;
    const Element* element; ///< The one to which the variable is local, or null if it is global.
    VariableBounds::Interval bounds;
};

/// Reports each occurrence with the reason why it does not bind, and what is likely to help.
void report_unsafe(const UnsafeVariable& variable, SyntaxContext context);

} // namespace groundling
