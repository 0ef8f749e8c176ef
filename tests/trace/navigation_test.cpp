#include "tests/catch.hpp"
#include "tests/trace/traced.hpp"

namespace groundling::trace::testing {
namespace {

std::string moved(const Trace& trace, const char* from, Stride stride, Direction direction) {
    const std::optional<Position> position = trace.move(trace.find(from).value(), stride, direction);
    return position ? trace.name(*position) : "nowhere";
}

} // namespace

TEST_CASE("Strides pass over matches, steps, iterations and components") {
    const Trace trace = traced(example("company_controls"));
    CHECK(moved(trace, "3.1/3/3", Stride::Match, Direction::Forward) == "3.1/3/3:1.1");
    CHECK(moved(trace, "3.1/3/3:1.6", Stride::Match, Direction::Forward) == "3.1/3/3:2.1");
    CHECK(moved(trace, "3.1/3/3:2.2", Stride::Match, Direction::Forward) == "3.1/4/1");
    CHECK(moved(trace, "3.1/3/3:1.2", Stride::Step, Direction::Forward) == "3.1/4/1");
    CHECK(moved(trace, "3.1/3/3:1.2", Stride::Step, Direction::Backward) == "3.1/3/3");
    CHECK(moved(trace, "3.1/4/3", Stride::Step, Direction::Forward) == "3.1/4/propagate");
    CHECK(moved(trace, "3.1/4/2", Stride::Iteration, Direction::Forward) == "3.1/5/1");
    CHECK(moved(trace, "3.1/5/1", Stride::Iteration, Direction::Backward) == "3.1/4/1");
    CHECK(moved(trace, "2.1/1/1", Stride::Component, Direction::Forward) == "3.1");
    CHECK(moved(trace, "assemble", Stride::Component, Direction::Backward) == "3.1");
    CHECK(moved(trace, "assemble", Stride::Step, Direction::Forward) == "nowhere");
    CHECK(moved(trace, "rewrite", Stride::Match, Direction::Backward) == "nowhere");
}

TEST_CASE("A name that stands for no position finds none") {
    const Trace trace = traced(example("company_controls"));
    for (const char* name :
         {"", "x", "39", "-1", "4.1", "3.", "3.1/0", "3.1/10", "3.1/2/4", "3.1/2/0", "3.1/2/propagate",
          "3.1/2/2:3", "3.1/2/2:1.9", "3.1/2/2:0.1", "2 ", "99999999999999999999999"}) {
        INFO(name);
        CHECK_FALSE(trace.find(name));
    }
    CHECK(trace.find("38") == trace.find("end"));
}

TEST_CASE("Running to a rule passes over its skipped calls") {
    const Trace trace = traced(example("company_controls"));
    const std::vector<std::uint32_t> main_rule{3};
    const Count from = step_named(trace, "3.1/2/2");
    CHECK(trace.find_call(main_rule, from, Direction::Forward) == trace.find("3.1/5/2"));
    CHECK(trace.find_call({3, 4}, from, Direction::Forward) == trace.find("3.1/3/3"));
    CHECK(trace.find_call(main_rule, step_named(trace, "3.1/5/2"), Direction::Backward) == Position{from});
    CHECK_FALSE(trace.find_call(main_rule, step_named(trace, "3.1/8/2"), Direction::Forward));
}

TEST_CASE("Running to an atom finds the match that derives it") {
    const Trace trace = traced(example("company_controls"));
    CHECK(trace.find_atom("controls(c3,c4)") == trace.find("3.1/2/2:2.5"));
    CHECK(trace.find_atom("controls(_,c3)") == trace.find("3.1/5/2:1.5"));
    CHECK(trace.find_atom("aggr1(c1,c4)") == trace.find("3.1/7/propagate:5"));
    CHECK(trace.find_atom("owns(c1,c2,6*10).") == trace.find("rewrite"));
    CHECK_FALSE(trace.find_atom("controls(X,X)"));
    CHECK(trace.atom_error("-p(1)").empty());
    for (const char* text : {"", "1", "X", "(a,b)", "p(1..2)", "p(1;2)", "p(1/0)", "p(", "a b", "\"s\""}) {
        INFO(text);
        CHECK_THAT(trace.atom_error(text), ContainsSubstring("is not an atom"));
    }
}

} // namespace groundling::trace::testing
