#pragma once

#include "core/syntax/ast.hpp"
#include "core/syntax/diagnostics.hpp"

#include <functional>
#include <optional>
#include <string>

namespace groundling {

/// A file as it was saved, in any encoding that Sources reads.
struct Input {
    std::string name;
    std::string bytes;
};

/// Finds the file that `#include "path"` names in the file `from`. It gives the same name to the same file.
using IncludeReader = std::function<std::optional<Input>(const std::string& path, const std::string& from)>;

/// What every phase before Rewrite reads and adds to.
struct SyntaxContext {
    Sources& sources;
    SymbolTable& symbols;
    Diagnostics& diagnostics;
};

/// Adds the statements of `input`, and of the files that it includes, to `program`.
void parse(Input input, const IncludeReader& include, SyntaxContext context, ParsedProgram& program);

/// Adds `name=value`, as given with `-c`.
void parse_constant(const std::string& definition, SyntaxContext context, ParsedProgram& program);

/// Reads one term, as given with `--why`. `variables` receives the names of its variables.
std::optional<Term> parse_term(Input input, SyntaxContext context, std::vector<Name>& variables);

} // namespace groundling
