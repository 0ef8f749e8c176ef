#include "core/syntax/parser.hpp"

#include "core/base/limits.hpp"
#include "core/syntax/statement_parser.hpp"

namespace groundling {
namespace {

/// Adds the input to the sources. Reports it and gives null if it is no text, or too long.
const SourceFile* add_text(Input input, Location origin, SyntaxContext context) {
    try {
        const SourceFile& file = context.sources.add(std::move(input.name), std::move(input.bytes));
        if (file.text.find('\0') == std::string::npos) return &file;
        context.diagnostics.report(
            {Severity::Error, Code::File, origin,
             "'" + file.name + "' is a binary file, not a program: it contains null bytes"});
    } catch (const Fatal& fatal) {
        context.diagnostics.report(fatal.diagnostic());
    }
    return nullptr;
}

/// Reads files, and those that they include.
class Loader {
public:
    Loader(const IncludeReader& reader, SyntaxContext context, ParsedProgram& program)
        : reader_(reader), context_(context), program_(program) {}

    void load(Input input, const Inclusion& origin, std::uint32_t depth) {
        if (context_.sources.contains(input.name)) {
            report(Severity::Warning, Code::FileIncluded, origin, " was read before and is not read again",
                   input.name);
            return;
        }
        const SourceFile* const file = add_text(std::move(input), origin.location, context_);
        if (file == nullptr) return;
        if (file->text.starts_with("asp 1 ")) {
            context_.diagnostics.report(
                {Severity::Error,
                 Code::Unsupported,
                 {file->begin, file->begin + 5},
                 "aspif as input is unsupported: it is ground already, so give it to the solver"});
            return;
        }
        StatementParser parser(*file, context_, program_, origin.in_base);
        while (const std::optional<Inclusion> inclusion = parser.read_statements())
            include(*inclusion, *file, depth + 1);
    }

private:
    void include(const Inclusion& inclusion, const SourceFile& from, std::uint32_t depth) {
        if (depth > limits::include_depth) {
            report(Severity::Error, Code::Limit, inclusion,
                   " passes the limit on include depth of " + std::to_string(limits::include_depth) +
                       " files",
                   inclusion.path);
        } else if (std::optional<Input> input = reader_ ? reader_(inclusion.path, from.name) : std::nullopt) {
            load(std::move(*input), inclusion, depth);
        } else {
            report(Severity::Error, Code::File, inclusion, " is not a file that can be read", inclusion.path);
        }
    }

    void report(Severity severity, Code code, const Inclusion& origin, const std::string& problem,
                const std::string& name) {
        context_.diagnostics.report({severity, code, origin.location, "'" + name + "'" + problem});
    }

    const IncludeReader& reader_;
    SyntaxContext context_;
    ParsedProgram& program_;
};

} // namespace

void parse(Input input, const IncludeReader& include, SyntaxContext context, ParsedProgram& program) {
    Loader(include, context, program).load(std::move(input), {}, 0);
}

void parse_constant(const std::string& definition, SyntaxContext context, ParsedProgram& program) {
    if (const SourceFile* const file = add_text({"<constant>", definition}, {}, context))
        StatementParser(*file, context, program).read_definition();
}

std::optional<Term> parse_term(Input input, SyntaxContext context, std::vector<Name>& variables) {
    const SourceFile* const file = add_text(std::move(input), {}, context);
    if (file == nullptr) return std::nullopt;
    ParsedProgram unused;
    return StatementParser(*file, context, unused).read_term(variables);
}

} // namespace groundling
