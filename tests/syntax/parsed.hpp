#pragma once

#include "core/syntax/parser.hpp"
#include "core/syntax/print.hpp"
#include "tests/catch.hpp"
#include "tests/support/parse.hpp"

#include <map>

namespace groundling::testing {

using FileMap = std::map<std::string, std::string>;

/// The file `main.lp`, parsed.
struct Parsed {
    explicit Parsed(std::string text, const FileMap& files = {}) {
        const IncludeReader include = [&](const std::string& path,
                                          const std::string&) -> std::optional<Input> {
            if (!files.contains(path)) return std::nullopt;
            return Input{path, files.at(path)};
        };
        testing::parse({"main.lp", std::move(text)}, include, context(), program);
    }

    SyntaxContext context() { return {sources, symbols, diagnostics}; }

    /// The facts, then the other statements, between spaces.
    std::string text() {
        std::string out;
        std::size_t next = 0;
        for (const FactRun& run : program.fact_runs) {
            const Signature predicate = run.signature;
            for (std::uint32_t fact = 0; fact < run.count; ++fact, next += predicate.arity) {
                const Symbols arguments = program.fact_arguments.slice(next, predicate.arity);
                out +=
                    symbols.to_string(symbols.function(predicate.name, arguments, predicate.negative)) + ". ";
            }
        }
        for (const Statement& statement : program.statements) out += to_string(statement, symbols) + " ";
        return out.substr(0, out.size() - 1);
    }

    /// A line for each diagnostic: `line:column message`.
    std::string messages() const {
        std::string out;
        for (const Diagnostic& diagnostic : diagnostics.all()) {
            const Place place = sources.place(diagnostic.location);
            out += std::to_string(place.line) + ":" + std::to_string(place.column) + " " +
                   diagnostic.message + "\n";
        }
        return out;
    }

    /// The text with every Fix applied.
    std::string fixed() const {
        const SourceFile& file = sources.files().front();
        std::map<std::uint32_t, Fix, std::greater<>> fixes;
        for (const Diagnostic& diagnostic : diagnostics.all())
            if (diagnostic.fix) fixes.emplace(diagnostic.fix->location.begin, *diagnostic.fix);
        std::string out = file.text;
        for (const auto& [begin, fix] : fixes)
            out.replace(begin - file.begin, fix.location.end - begin, fix.replacement);
        return out;
    }

    Sources sources;
    SymbolTable symbols;
    Diagnostics diagnostics;
    ParsedProgram program;
};

/// A program without faults, as the printer writes it.
inline std::string reprinted(const std::string& text) {
    Parsed parsed(text);
    CHECK(parsed.messages().empty());
    return parsed.text();
}

inline std::string repeated(const std::string& text, std::size_t count) {
    std::string out;
    while (count-- > 0) out += text;
    return out;
}

} // namespace groundling::testing
