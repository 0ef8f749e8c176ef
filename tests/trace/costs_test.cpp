#include "core/grounding.hpp"
#include "tests/catch.hpp"
#include "tests/trace/traced.hpp"

namespace groundling::trace::testing {
namespace {

/// Without a recording, as the command has it.
std::string runaway_message(const std::string& program) {
    Grounding grounding({{"test.lp", program}}, {.format = Format::None});
    REQUIRE(grounding.run({.max_instances = 100}) == groundling::Status::InstanceLimit);
    return runaway(grounding, "stopped").message;
}

} // namespace

TEST_CASE("A grounding that does not end is blamed on a rule and an argument") {
    CHECK(runaway_message("n(0).\nn(X+1) :- n(X).") ==
          "stopped: in the rule on line 2, argument 1 of n/1, X+1, keeps growing: 0, 1, 2, …, 100");
    CHECK_THAT(runaway_message("p(a). p(f(X)) :- p(X)."),
               ContainsSubstring("argument 1 of p/1, f(X), keeps growing: a, f(a), f(f(a)), …"));
    CHECK_THAT(runaway_message("p(a,0).\nq(Z,X) :- p(Z,X).\np(Z,Y) :- q(Z,X), Y = X-2."),
               ContainsSubstring("line 3, argument 2 of p/2, Y, keeps growing: 0, -2, -4"));
    CHECK_THAT(runaway_message("t(0,0). t(1-B,N+1) :- t(B,N)."), ContainsSubstring("argument 2 of t/2"));
    CHECK_THAT(runaway_message("n(1). n(S) :- S = #sum{X : n(X); 1,a}."),
               ContainsSubstring("argument 1 of n/1, S,"));
    CHECK(runaway_message("e(1..60). t(0,1). t(1-B,N) :- t(B,_), e(N).") == "stopped, in the rule on line 1");
    CHECK(runaway_message("n(1..20).\np(X,Y) :- n(X), n(Y).") == "stopped, in the rule on line 2");
}

TEST_CASE("The trace of a stopped grounding is usable, and goes on") {
    Trace trace = traced("n(0). n(X+1) :- n(X).", Order::Written, 50);
    CHECK(trace.status() == Status::AtLimit);
    CHECK(trace.cost().instances == 50);
    CHECK(trace.ground_program({trace.step_count() - 1}, {.first = 50}).entries.at(0).text == "n(50).");
    CHECK_FALSE(trace.find("end"));
    CHECK_FALSE(trace.find_atom("n(60)"));
    CHECK(resume(trace, 100) == Status::AtLimit);
    CHECK(trace.find_atom("n(60)") == trace.find("1.1/60/1:1.2"));
}

TEST_CASE("The profile counts the matches into and out of each literal") {
    const Trace trace = traced("n(1;2;3).\np(X,Y) :- n(X), n(Y), X < Y.\nq :- p(1,2).");
    const std::vector<RuleProfile> rules = profile(trace.grounding());
    const RuleProfile& rule = rules.at(trace.source_at(2));
    CHECK(rule.place.line == 2);
    CHECK(rule.instances == 3);
    CHECK(rule.matches == 3 + 9 + 9);
    Texts literals;
    for (const LiteralProfile& literal : rule.literals)
        literals.push_back(literal.text + ' ' + std::to_string(literal.in) + ' ' +
                           std::to_string(literal.out));
    CHECK(literals == Texts{"n(X) 1 3", "n(Y) 3 9", "X < Y 9 3"});

    const std::string table = write(rules, Notation::Text);
    CHECK(table.find("test.lp:2: p(X,Y)") < table.find("test.lp:3: q"));
}

TEST_CASE("The optimised order costs less where the written one is poor") {
    const std::string program = "n(1..30). pick(1,2). p(X,Y) :- n(X), n(Y), pick(X,Y).";
    const Cost as_written = traced(program).cost();
    const Cost optimised = traced(program, Order::Optimised).cost();
    CHECK(optimised.instances == as_written.instances);
    CHECK(optimised.matches * 10 < as_written.matches);
}

} // namespace groundling::trace::testing
