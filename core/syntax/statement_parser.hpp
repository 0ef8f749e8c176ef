#pragma once

#include "core/syntax/facts.hpp"
#include "core/syntax/parser.hpp"
#include "core/syntax/rule_parser.hpp"

namespace groundling {

/// An `#include "path".`
struct Inclusion {
    std::string path;
    Location location;
    bool in_base = true; ///< Whether it stands in the part `base`.
};

/// Reads the statements of one file into a program, and goes on after errors.
class StatementParser {
public:
    /// `in_base` is whether the file begins in the part `base`.
    StatementParser(const SourceFile& file, SyntaxContext context, ParsedProgram& program,
                    bool in_base = true);

    /// Reads some statements, at most up to an `#include`. What follows that belongs to `base`.
    std::optional<Inclusion> read_statements();
    bool finished() const;
    const std::string& file_name() const { return lexer_.file().name; }

    /// These read the whole file as `name=value`, and as one term.
    void read_definition();
    std::optional<Term> read_term(std::vector<Name>& variables);

private:
    template <class Read>
    bool recovering(const Read& read);
    void statement();
    void rule();
    void weak_constraint();
    std::vector<Term> weighted_tuple();
    void add(Statement statement);

    // These are in directives.cpp.
    void directive();
    void optimize(bool maximize);
    void show();
    void external();
    void project();
    void heuristic();
    void edge();
    void constant();
    Constant definition();
    void include();
    void part();
    Statement about_atom(Statement::Kind kind);
    void optional_body(Statement& statement);
    bool at_signature() const;
    SignatureUse signature();

    SyntaxContext context_;
    ParsedProgram& program_;
    Lexer lexer_;
    FactReader facts_;
    TermParser terms_;
    RuleParser rules_;
    bool in_base_;
    std::uint32_t begin_ = 0; ///< Of the statement being read.
    std::size_t failures_ = 0;
    std::optional<Inclusion> inclusion_;
};

} // namespace groundling
