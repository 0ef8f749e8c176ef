#include "tests/normalise/normalised.hpp"

#include "core/program/normalise.hpp"
#include "core/syntax/print.hpp"
#include "tests/support/parse.hpp"

namespace groundling::testing {
namespace {

std::string text_of(const ParsedProgram& program, SymbolTable& symbols) {
    std::string text;
    std::size_t next = 0;
    for (const FactRun& run : program.fact_runs) {
        const auto [name, arity, negative] = run.signature;
        for (std::uint32_t count = 0; count < run.count; ++count, next += arity) {
            symbols.print(text, symbols.function(name, program.fact_arguments.slice(next, arity), negative));
            text += ". ";
        }
    }
    for (const Statement& statement : program.statements) text += to_string(statement, symbols) + " ";
    if (!text.empty()) text.pop_back();
    return text;
}

} // namespace

Normalised normalised(const std::string& program, const std::vector<std::string>& constants) {
    Sources sources;
    SymbolTable symbols;
    Diagnostics diagnostics;
    const SyntaxContext context{sources, symbols, diagnostics};
    Normalised result;
    try {
        ParsedProgram parsed;
        parse({"test.lp", program}, {}, context, parsed);
        for (const std::string& constant : constants) parse_constant(constant, context, parsed);
        Normalise normalise(parsed, context);
        for (Budget budget; !normalise.run(budget);) budget.fuel = 1;
        if (!diagnostics.has_errors()) result.text = text_of(parsed, symbols);
    } catch (const Fatal& fatal) {
        diagnostics.report(fatal.diagnostic());
    }
    result.diagnostics = diagnostics.all();
    const auto add = [&](Location location, const std::string& message) {
        result.messages += "[" + std::string(sources.text(location)) + "] " + message + "\n";
    };
    for (const Diagnostic& diagnostic : result.diagnostics) {
        add(diagnostic.location, diagnostic.message);
        for (const Note& note : diagnostic.notes) add(note.location, note.message);
    }
    if (!result.diagnostics.empty() && result.diagnostics[0].fix) {
        const auto& [location, replacement] = *result.diagnostics[0].fix;
        result.fixed = program;
        result.fixed.replace(location.begin - sources.files()[0].begin, location.end - location.begin,
                             replacement);
    }
    return result;
}

} // namespace groundling::testing
