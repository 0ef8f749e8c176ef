#include "tests/catch.hpp"
#include "tests/trace/traced.hpp"

namespace groundling::trace::testing {
namespace {

/// The sentences, indented, after a line break.
std::string reasons_of(const Explanation& explanation) {
    std::string text = "\n";
    for (const Reason& reason : explanation.reasons)
        text += std::string(2 * reason.depth, ' ') + reason.text + '\n';
    return text;
}

std::string why(const std::string& program, const std::string& atom) {
    return reasons_of(traced(program).why(atom));
}

std::string why_not(const std::string& program, const std::string& atom) {
    return reasons_of(traced(program).why_not(atom));
}

} // namespace

TEST_CASE("Why goes through an aggregate down to input facts") {
    const Trace trace = traced(example("company_controls"));
    const Explanation explanation = trace.why("controls(c1,c3)");
    CHECK(explanation.derived);
    CHECK(reasons_of(explanation) == R"(
controls(c1,c3) is a fact, by the rule on line 11 with X = c1, Y = c3.
  The aggregate #sum+ {…} > 50 holds: its sum is 55, which is > 50.
    The tuple 20 counts, with S = 20.
      owns(c1,c3,20) is an input fact.
    The tuple 35,c2 counts, with S = 35, Z = c2.
      controls(c1,c2) is a fact, by the rule on line 11 with X = c1, Y = c2.
        The aggregate #sum+ {…} > 50 holds: its sum is 60, which is > 50.
          The tuple 60 counts, with S = 60.
            owns(c1,c2,60) is an input fact.
        company(c1) is an input fact.
        company(c2) is an input fact.
        X != Y holds: c1 != c2.
      owns(c2,c3,35) is an input fact.
  company(c1) is an input fact.
  company(c3) is an input fact.
  X != Y holds: c1 != c3.
)");
    CHECK(explanation.reasons[0].position == trace.find("3.1/5/2:1.5"));
    CHECK(explanation.reasons[1].position == trace.find("3.1/4/propagate:2"));
    CHECK(explanation.reasons[4].position == trace.find("3.1/3/3:1.6"));
}

TEST_CASE("Why tells facts from what the solver decides") {
    CHECK(why("{a}. b :- a, not c, not d. d :- not b.", "b") == R"(
b may be true, by the rule on line 1.
  a may be true, by the choice on line 1.
  not c holds: c is never derived.
  not d is left to the solver: d may be true or false.
)");
    CHECK(why("d(1..2). p(X) : d(X) :- f. f.", "p(2)") == R"(
p(2) may be true, by the disjunction on line 1 with X = 2.
  d(2) is a fact, by the rule on line 1.
  f is an input fact.
)");
}

TEST_CASE("Why explains a fact by what made it one, and an atom only once") {
    CHECK(why("{a}. a :- b. b :- f. b :- a. f. g :- a, a.", "g") == R"(
g is a fact, by the rule on line 1.
  a is a fact, by the rule on line 1.
    b is a fact, by the rule on line 1.
      f is an input fact.
  a is a fact, by the rule on line 1. See above.
)");
}

TEST_CASE("A long derivation is cut, and says where to go on") {
    const Explanation explanation = traced("n(0). n(X+1) :- n(X), X < 500.").why("n(500)", 20);
    CHECK(explanation.reasons.size() < 25);
    const auto cut = std::find_if(explanation.reasons.begin(), explanation.reasons.end(),
                                  [](const Reason& reason) { return reason.cut; });
    REQUIRE(cut != explanation.reasons.end());
    CHECK(cut->atom == "n(490)");
}

TEST_CASE("Why not: an aggregate that falls short, and the tuples that it lacks") {
    const std::string text = why_not(example("company_controls"), "controls(c2,c3)");
    CHECK_THAT(text, StartsWith(R"(
controls(c2,c3) is not derived.
  With X = c2, Y = c3, the rule on line 11 finds company(c2) and company(c3), but fails at #sum+ {…} > 50.
    The aggregate #sum+ {…} > 50 is false: its sum reaches 35 of the 51 it needs.
      The tuple 35 counts, with S = 35.
        owns(c2,c3,35) is an input fact.
)"));
    CHECK_THAT(text, ContainsSubstring("controls(c2,c1) is not derived."));
}

TEST_CASE("Why not blames a simple literal before an aggregate") {
    CHECK_THAT(why_not(example("company_controls"), "controls(c1,c1)"),
               EndsWith("fails at X != Y.\n    c1 != c1 is false.\n"));
    CHECK_THAT(why_not(example("company_controls"), "controls(c1,c9)"),
               EndsWith("There is no fact company(c9), and no rule derives one.\n"));
}

TEST_CASE("Why not: a negated fact") {
    CHECK(why_not("bird(t). penguin(t).\nodd(X) :- penguin(X).\nflies(X) :- bird(X), not odd(X).",
                  "flies(t)") == R"(
flies(t) is not derived.
  With X = t, the rule on line 3 finds bird(t), but fails at not odd(X).
    not odd(t) is false, because odd(t) is a fact.
      odd(t) is a fact, by the rule on line 2 with X = t.
        penguin(t) is an input fact.
)");
}

TEST_CASE("Why not: an unsupported cycle") {
    CHECK(why_not("e(a,b). e(c,d). e(d,c). r(a). r(Y) :- r(X), e(X,Y).", "r(d)") == R"(
r(d) is not derived.
  With Y = d, X = c, the rule on line 1 finds e(c,d), but fails at r(X).
    r(c) is not derived.
      With Y = c, X = d, the rule on line 1 finds e(d,c), but fails at r(X).
        r(d) closes an unsupported cycle: it needs r(c), which needs r(d).
)");
    CHECK_THAT(why_not("a :- #count{1 : a} >= 1.", "a"),
               EndsWith("a needs itself here: an unsupported cycle derives nothing.\n"));
}

TEST_CASE("Why not has words for each construct") {
    struct Case {
        const char* program;
        const char* atom;
        const char* words;
    };
    const Case tried = GENERATE(
        Case{"edge(a,b).", "edge(a,c)",
             "There is no fact edge(a,c), and no rule derives one. Closest: edge(a,b)."},
        Case{"edge(a,b).", "egde(a,b)", "Did you mean edge/2?"},
        Case{"n(0). n(X+1) :- n(X), X < 5.", "n(9)", "8 < 5 is false."},
        Case{"n(0). n(X+1) :- n(X), X < 5.", "n(-1)", "n(-5) is not derived either, and so it goes on."},
        Case{"a(1). p(2*X) :- a(X).", "p(3)", "no rule's head fits it."},
        Case{"a(1;2). s(X+Y) :- a(X), a(Y).", "s(9)", "only gives other atoms, such as s(2) and s(3)."},
        Case{"d(2). r(X,X+1) :- d(X). a :- r(X*X,X).", "a", "only gives other atoms, such as r(2,3)."},
        Case{"a(1). u(X) :- a(X), X/0 > 1.", "u(1)", "An operation in 1/0 > 1 is undefined."},
        Case{"p(1..3).", "p(4)",
             "The rule on line 1 fails at the interval 1..3.\n    4 does not lie in 1..3."},
        Case{"d(1). q :- not d(_).", "q",
             "not d(_) is false, because a fact matches d(_).\n      d(1) is an input fact."},
        Case{"q :- not not a.", "q", "not not a is false, because a is not derived."},
        Case{"d(1;2). {p(X) : d(X), X != 2}.", "p(2)", "the choice on line 1 fails at X != 2."},
        Case{"d(1). p(X/0) : d(X).", "p(1)", "applies, but an operation in p(1/0) is undefined."},
        Case{"f. f;g.", "g", "another of its atoms is a fact."},
        Case{"d(1). p(X) : d(X) :- k.", "p(1)", "fails at k."},
        Case{"a(1). #external x(X) : a(X).", "x(2)", "the #external on line 1 fails at a(X)."},
        Case{"d(1;2). p(1). all :- p(X) : d(X).", "all",
             "With X = 2, the condition holds, but the literal is false."},
        Case{"d(1;2). q :- #count{X : d(X)} < 2.", "q", "its count is 2, but must be < 2."},
        Case{"d(1;2). q :- not #count{X : d(X)} > 1.", "q", "is false: its count is 2, which is > 1."},
        Case{"{d(1;2)}. c(N) :- N = #count{X : d(X)}.", "c(3)",
             "its count reaches at most 2 of the 3 it needs."},
        Case{"{a}. s(S) :- S = #sum{5 : a}.", "s(3)", "no choice of its tuples gives that value."},
        Case{"d(1;2). m(M) :- M = #min{X : d(X)}.", "m(2)", "its minimum is 1, but must be 2."},
        Case{"a.", "a", "a is derived. This is why:\na is an input fact."});
    for (const Order order : {Order::Written, Order::Optimised})
        CHECK_THAT(reasons_of(traced(tried.program, order).why_not(tried.atom)),
                   ContainsSubstring(tried.words));
}

TEST_CASE("An answer in mid-run says so") {
    const Trace trace = traced("n(0). n(X+1) :- n(X).", Order::Written, 10);
    CHECK_THAT(reasons_of(trace.why_not("n(12)")),
               EndsWith("The grounding has not finished, so this may still change.\n"));
}

} // namespace groundling::trace::testing
