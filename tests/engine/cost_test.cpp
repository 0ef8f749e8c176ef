#include "core/ground/ground.hpp"
#include "core/program/distinct.hpp"
#include "tests/catch.hpp"
#include "tests/engine/grounded.hpp"

using namespace groundling;
using namespace groundling::testing;

namespace {

/// A measure of work that does not depend on the machine.
std::uint64_t literals_tried(const std::string& program, Order order = Order::Optimised) {
    Grounded grounded(program, Format::None, order);
    REQUIRE(grounded.grounding.run() == Status::Done);
    std::uint64_t tried = 0;
    for (const LiteralCounts& literal : grounded.grounding.grounder()->profile().literals)
        tried += literal.in + literal.out;
    return tried;
}

} // namespace

TEST_CASE("The optimised order avoids work that the written one does") {
    const std::string program =
        GENERATE("n(1..100). m(7). a(X,Y) :- n(X), n(Y), m(X), m(Y).", // starts with the selective literal
                 "n(1..100). a(X,Y) :- n(X), n(Y), X+Y = 50.",         // solves for Y
                 "n(1..100). a(X) :- n(X), n(Y).",                     // needs one Y
                 "n(1..100). {p(X,1..10)} :- n(X). :- p(X,_), p(X,_), p(X,_).");
    CHECK(literals_tried(program) * 5 < literals_tried(program, Order::Written));
}

TEST_CASE("An iteration calls only the rules that its new atoms match") {
    const auto ring = [](int size) {
        std::string program = "p(0). p(0) :- p(" + std::to_string(size) + ").";
        for (int at = 0; at < size; ++at)
            program += "p(" + std::to_string(at + 1) + ") :- p(" + std::to_string(at) + ").";
        return program;
    };
    CHECK(literals_tried(ring(400)) < 5 * literals_tried(ring(100)));
}

TEST_CASE("A long recursive body of ground atoms takes linear work") {
    const auto program = [](int size) {
        std::string text = "p(0). p(X+1) :- p(X), X < " + std::to_string(size) + ". p(-1) :- p(0)";
        for (int at = 1; at <= size; ++at) text += ", p(" + std::to_string(at) + ")";
        return text + ".";
    };
    CHECK(literals_tried(program(1200)) < 5 * literals_tried(program(300)));
    CHECK(Grounded(program(300)).lines("p(-") == Lines{"p(-1)."});
}

TEST_CASE("A rule is woken however many shapes its predicate's literals have") {
    std::string program = "p(f0(1,1)).";
    for (int at = 0; at < 100; ++at)
        program += "p(f" + std::to_string(at + 1) + "(X,1)) :- p(f" + std::to_string(at) + "(X,1)).";
    CHECK(Grounded(program + "p(f0(X,1)) :- p(f100(X,1)).").lines().size() == 101);
}

TEST_CASE("A predicate is distinct only if its heads tell their instances") {
    const auto is_distinct = [](const std::string& rules) {
        Grounded grounded("e(1,2). " + rules, Format::None);
        grounded.grounding.run();
        const Program& program = grounded.grounding.grounder()->program();
        return static_cast<bool>(find_distinct_predicates(
            program, grounded.grounding.symbols())[program.rules[0].head[0].predicate]);
    };
    CHECK(is_distinct("p(f(X),Y+1) :- e(X,Y)."));
    CHECK(is_distinct("p(X,Z) :- e(X,Y), Z = Y+X."));
    CHECK(is_distinct("p(a,X) :- e(X,X). p(b,X) :- e(X,X)."));
    CHECK_FALSE(is_distinct("p(X) :- e(X,Y)."));
    CHECK_FALSE(is_distinct("p(X+Y) :- e(X,Y)."));
    CHECK_FALSE(is_distinct("p(2*X) :- e(X,X)."));
    CHECK_FALSE(is_distinct("p(X,Y) :- e(X,Y). p(Y,X) :- e(X,Y)."));
    CHECK_FALSE(is_distinct("p(X,Y) :- e(X,Y). p(1,2)."));
}
