#include "tests/catch.hpp"
#include "tests/engine/grounded.hpp"
#include "tests/support/random_programs.hpp"

using namespace groundling;
using namespace groundling::testing;

namespace {

/// `pattern` for each number below `count`, which takes the place of each `$`.
std::string repeated(int count, std::string_view pattern) {
    std::string text;
    for (int at = 0; at < count; ++at) {
        for (const char c : pattern) text += c == '$' ? std::to_string(at) : std::string(1, c);
    }
    return text;
}

/// How often a run can be stopped, before GroundRule is first called and from then on.
struct Pauses {
    int before = 0;
    int after = 0;
};

Pauses pauses_of(const std::string& program) {
    Grounded grounded(program);
    Pauses pauses;
    while (grounded.grounding.run({}, 0) == Status::Running)
        ++(grounded.grounding.grounder() == nullptr ? pauses.before : pauses.after);
    REQUIRE(grounded.grounding.status() == Status::Done);
    return pauses;
}

} // namespace

TEST_CASE("Slices end inside Normalise, Rewrite and Analyze") {
    // Each is short to read, and much work for one phase.
    const std::string hundred = "(" + repeated(99, "$;") + "99)";
    const std::string program =
        GENERATE_COPY(repeated(20, "p$(" + hundred + ",(1;2;3;4;5;6;7;8;9;10),(1;2;3))."),
                      repeated(20, "{ p$(" + hundred + ",(1;2)) } :- " + repeated(100, "q,") + "q."),
                      repeated(400, "p(X,$) :- p($,X)."));
    CHECK(pauses_of(program).before >= pauses_of("p.").before + 15);
}

TEST_CASE("Slices are shorter where terms and rules are large") {
    const auto join = [](int depth, const std::string& rule) {
        const std::string open = repeated(depth, "s(");
        const std::string close = repeated(depth, ")");
        return "n(1..200). u(" + open + "a" + close + "," + open + "b" + close + "). " + rule;
    };
    const std::string rule =
        GENERATE("a(N) :- n(N), u(X,Y), (X,N) < (Y,N).", "a(N) :- n(N), u(X,Y), #max { (X,N); (Y,N) } > 1.",
                 "a(N,X) :- n(N), u(X,Y).");
    CHECK(pauses_of(join(1, rule)).after < 5);
    CHECK(pauses_of(join(30'000, rule)).after >= 15);
}

TEST_CASE("Slices are shorter where atoms are wide") {
    const auto join = [](int width) {
        return "n(1..100). a(X,Y) :- n(X), n(Y), not q(" + repeated(width, "X,") + "Y).";
    };
    CHECK(pauses_of(join(10'000)).after >= 5 + pauses_of(join(1)).after);
}

TEST_CASE("A run that stops before each instance writes the same program") {
    const Format format = GENERATE(Format::Aspif, Format::Text);
    for (std::uint32_t seed = 0; seed < 100; ++seed) {
        const std::string program = random_program(Language::Whole, seed);
        CAPTURE(program);
        Grounded whole(program, format);
        REQUIRE(whole.grounding.run() == Status::Done);
        Grounded stepped(program, format);
        std::uint64_t limit = 0;
        while (stepped.grounding.run({.max_instances = limit}) == Status::InstanceLimit) ++limit;
        CHECK(stepped.output == whole.output);
    }
}

TEST_CASE("The instance limit is exact") {
    Grounded endless("n(0). n(X+1) :- n(X).");
    CHECK(endless.grounding.run({.max_instances = 3}) == Status::InstanceLimit);
    CHECK(endless.output == "n(0).\nn(1).\nn(2).\nn(3).\n");
    CHECK(Grounded("n(0). n((X+1)\\4) :- n(X).").grounding.run({.max_instances = 3}) == Status::Done);
}

TEST_CASE("Slices end inside work that emits nothing") {
    const std::string program =
        GENERATE("n(1..2000). :- n(X), n(Y), n(Z), X*Y*Z < 0.", "{a(0..29)}. s(S) :- S = #sum{2**I : a(I)}.");
    Grounded grounded(program, Format::None);
    for (int slice = 0; slice < 10; ++slice) CHECK(grounded.grounding.run({}, 0) == Status::Running);
    CHECK(grounded.grounding.run({.seconds = 0}) == Status::TimeLimit);
}

TEST_CASE("A failed write ends an endless run") {
    const Format format = GENERATE(Format::Aspif, Format::Text);
    Grounding grounding({{"test.lp", "n(0). n(X+1) :- n(X)."}},
                        {.format = format, .write = [](std::string_view) { return false; }});
    CHECK(grounding.run({.max_instances = 100'000}) == Status::Failed);
}
