#pragma once

#include "core/syntax/ast.hpp"
#include "core/syntax/diagnostics.hpp"

#include <functional>
#include <memory>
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

class StatementParser;
struct Inclusion;

/// Adds the statements of files, and of those that they include, to a program, a part at a time.
class Parser {
public:
    Parser(std::vector<Input> inputs, IncludeReader include, SyntaxContext context, ParsedProgram& program);
    Parser(const Parser&) = delete;
    Parser& operator=(const Parser&) = delete;
    ~Parser();

    /// Reads on for a millisecond or so. False once all is read.
    bool advance();

private:
    void open(Input input, const Inclusion& origin);
    void include(const Inclusion& inclusion);

    std::vector<Input> inputs_;
    std::size_t next_input_ = 0;
    IncludeReader reader_;
    SyntaxContext context_;
    ParsedProgram& program_;
    std::vector<std::unique_ptr<StatementParser>> open_files_; ///< Each includes the next.
};

/// Adds `name=value`, as given with `-c`.
void parse_constant(const std::string& definition, SyntaxContext context, ParsedProgram& program);

/// Reads one term, as given with `--why`. `variables` receives the names of its variables.
std::optional<Term> parse_term(Input input, SyntaxContext context, std::vector<Name>& variables);

} // namespace groundling
