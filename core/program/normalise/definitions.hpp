#pragma once

#include "core/program/normalise/constants.hpp"
#include "core/syntax/parser.hpp"

namespace groundling {

/// Evaluates the definitions that are in force, and reports repeated and cyclic ones.
void resolve_definitions(const std::vector<Constant>& definitions, SyntaxContext context,
                         Constants& constants);

} // namespace groundling
