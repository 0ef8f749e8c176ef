#include "core/syntax/parser.hpp"
#include "core/syntax/encoding.hpp"
#include "core/syntax/print.hpp"
#include "tests/fuzz/require.hpp"
#include "tests/support/parse.hpp"

// Any bytes are parsed without a fault. Their diagnostics are UTF-8 and lie inside the text, and what
// is printed of their statements parses again without an error.

namespace groundling {
namespace {

struct Reading {
    explicit Reading(const std::string& bytes) {
        const IncludeReader itself = [&](const std::string& path, const std::string&) {
            return Input{path.empty() ? "input" : "included", bytes};
        };
        testing::parse({"input", bytes}, itself, {sources, symbols, diagnostics}, program);
    }

    Sources sources;
    SymbolTable symbols;
    Diagnostics diagnostics;
    ParsedProgram program;
};

void check_diagnostics(const Reading& reading) {
    for (const Diagnostic& diagnostic : reading.diagnostics.all()) {
        const std::string text = render(diagnostic, reading.sources);
        require(decode(diagnostic.message) == diagnostic.message, "a message is clean UTF-8", text);
        for (const Location location :
             {diagnostic.location, diagnostic.fix ? diagnostic.fix->location : Location{}})
            require(reading.sources.text(location).size() == location.end - location.begin,
                    "a place is inside its file", text);
    }
}

void check_printing(const Reading& reading) {
    std::string printed;
    for (const Statement& statement : reading.program.statements)
        printed += to_string(statement, reading.symbols) + "\n";
    const Reading again(printed);
    const std::vector<Diagnostic>& found = again.diagnostics.all();
    require(std::none_of(found.begin(), found.end(),
                         [](const Diagnostic& one) { return one.code == Code::Syntax; }),
            "printed statements parse", printed);
}

} // namespace
} // namespace groundling

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const groundling::Reading reading(std::string(data, data + size));
    check_diagnostics(reading);
    if (!reading.diagnostics.has_errors()) check_printing(reading);
    return 0;
}
