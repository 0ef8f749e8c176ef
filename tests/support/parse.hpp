#pragma once

#include "core/syntax/parser.hpp"

namespace groundling::testing {

/// Runs a Parser to its end.
inline void parse(Input input, const IncludeReader& include, SyntaxContext context, ParsedProgram& program) {
    for (Parser parser({std::move(input)}, include, context, program); parser.advance();) {
    }
}

} // namespace groundling::testing
