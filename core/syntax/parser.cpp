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

} // namespace

Parser::Parser(std::vector<Input> inputs, IncludeReader include, SyntaxContext context,
               ParsedProgram& program)
    : inputs_(std::move(inputs)), reader_(std::move(include)), context_(context), program_(program) {}

Parser::~Parser() = default;

bool Parser::advance() {
    if (open_files_.empty()) {
        if (next_input_ < inputs_.size()) open(std::move(inputs_[next_input_++]), {});
    } else if (open_files_.back()->finished()) {
        open_files_.pop_back();
    } else if (const std::optional<Inclusion> inclusion = open_files_.back()->read_statements()) {
        include(*inclusion);
    }
    return !open_files_.empty() || next_input_ < inputs_.size();
}

void Parser::open(Input input, const Inclusion& origin) {
    if (context_.sources.contains(input.name)) {
        context_.diagnostics.report({Severity::Warning, Code::FileIncluded, origin.location,
                                     "'" + input.name + "' was read before and is not read again"});
        return;
    }
    const SourceFile* const file = add_text(std::move(input), origin.location, context_);
    if (file == nullptr) return;
    if (file->text.starts_with("asp 1 "))
        context_.diagnostics.report(
            {Severity::Error,
             Code::Unsupported,
             {file->begin, file->begin + 5},
             "aspif as input is unsupported: it is ground already, so give it to the solver"});
    else
        open_files_.push_back(std::make_unique<StatementParser>(*file, context_, program_, origin.in_base));
}

void Parser::include(const Inclusion& inclusion) {
    const auto fail = [&](Code code, const std::string& reason) {
        context_.diagnostics.report({Severity::Error, code, inclusion.location,
                                     "cannot include '" + shortened(inclusion.path, 200) + "': " + reason});
    };
    if (open_files_.size() > limits::include_depth)
        fail(Code::Limit,
             "it passes the limit on include depth of " + std::to_string(limits::include_depth) + " files");
    else if (auto input = reader_ ? reader_(inclusion.path, open_files_.back()->file_name()) : std::nullopt)
        open(std::move(*input), inclusion);
    else
        fail(Code::File, "there is no such file, or it cannot be read");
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
