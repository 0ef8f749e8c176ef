#include "core/base/limits.hpp"
#include "tests/syntax/parsed.hpp"

namespace groundling::testing {

TEST_CASE("terms nest up to the limit") {
    const auto [open, close] = GENERATE(table<std::string, std::string>(
        {{"f(", ")"}, {"(1,", ")"}, {"|", "|"}, {"~", ""}, {"", "+1"}, {"2**", ""}, {"(1;", ")"}}));
    const auto nested = [open = open, close = close](std::size_t levels) {
        return "p(" + repeated(open, levels) + "X" + repeated(close, levels) + ").";
    };
    // The atom and the variable are levels too.
    CHECK(reprinted(nested(limits::term_depth - 2)) == nested(limits::term_depth - 2));
    for (const std::size_t levels : {limits::term_depth - 1, 20'000U}) {
        Parsed parsed(nested(levels) + " ok.");
        CHECK_THAT(parsed.messages(), ContainsSubstring("the limit on nesting of 2048 levels"));
        CHECK(parsed.text() == "ok.");
    }
}

TEST_CASE("ground terms and parentheses nest without limit") {
    const std::string deep = repeated("s(", 20'000) + "0" + repeated(")", 20'000);
    const std::string text = "p(" + deep + "). q(X) :- p(f(X," + deep + ")), " + deep + " < X.";
    CHECK(reprinted(text) == text);
    CHECK(reprinted("p(" + repeated("(", 20'000) + "X" + repeated(")", 20'000) + ").") == "p(X).");
}

TEST_CASE("only literals with variables count towards a body's length") {
    const std::string start = GENERATE("a :- b", "a :- b : c");
    CHECK(Parsed(start + repeated(", p(X)", limits::body_literals - 1) + repeated(", q(1)", 3000) + ".")
              .messages()
              .empty());
    CHECK_THAT(Parsed(start + repeated(", p(X)", limits::body_literals + 1) + ".").messages(),
               ContainsSubstring("the limit on body length of 2000"));
}

TEST_CASE("aggregates count towards a body's length even without variables") {
    CHECK_THAT(Parsed("a :- b" + repeated(", 1 { c }", limits::body_literals + 1) + ".").messages(),
               ContainsSubstring("the limit on body length of 2000"));
}

TEST_CASE("includes nest up to the limit") {
    const auto chain = [](std::uint32_t length) {
        FileMap files{{std::to_string(length), "a."}};
        for (std::uint32_t at = 1; at < length; ++at)
            files[std::to_string(at)] = "#include \"" + std::to_string(at + 1) + "\".";
        return files;
    };
    CHECK(Parsed("#include \"1\".", chain(limits::include_depth)).text() == "a.");
    CHECK_THAT(Parsed("#include \"1\".", chain(limits::include_depth + 1)).messages(),
               ContainsSubstring("the limit on include depth of 200 files"));
}

TEST_CASE("a large file is read a part at a time") {
    Parsed parsed("");
    Parser parser({{"large.lp", repeated("p(1,2).\n", 20'000)}}, {}, parsed.context(), parsed.program);
    std::size_t largest_part = 0;
    for (std::size_t read = 0; parser.advance(); read = parsed.program.fact_arguments.size())
        largest_part = std::max(largest_part, parsed.program.fact_arguments.size() - read);
    CHECK(largest_part < 10'000);
    CHECK(parsed.program.fact_runs.at(0).count == 20'000);
}

} // namespace groundling::testing
