#include "tests/catch.hpp"
#include "tests/engine/grounded.hpp"
#include "tests/support/random_programs.hpp"

using namespace groundling;
using namespace groundling::testing;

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
