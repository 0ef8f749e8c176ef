#include "tests/catch.hpp"
#include "tests/engine/grounded.hpp"

using namespace groundling;
using namespace groundling::testing;

TEST_CASE("What is certain becomes a fact") {
    const Order order = GENERATE(Order::Written, Order::Optimised);
    const auto lines = [&](const std::string& program, std::string_view prefix) {
        return Grounded(program, Format::Text, order).lines(prefix);
    };
    CHECK(lines("p(1..3). q(2). r(X) :- p(X), not q(X).", "r") == Lines{"r(1).", "r(3)."});
    CHECK(lines("{a}. ok :- #sum+{1 : a} <= 5.", "ok") == Lines{"ok."});
    CHECK(lines("n(1). n(X+1) :- n(X), #count{Y : n(Y)} >= X, X < 3.", "n") ==
          Lines{"n(1).", "n(2).", "n(3)."});
    CHECK(lines("n(5). n(X-1) :- n(X), #min{Y : n(Y)} <= X, X > 3.", "n") ==
          Lines{"n(3).", "n(4).", "n(5)."});
    CHECK(lines("e(1,2). e(2,3). v(1..3). d(Y) :- v(Y), d(X) : e(X,Y).", "d") ==
          Lines{"d(1).", "d(2).", "d(3)."});
    CHECK(lines("p(a,1). q(X) :- X = (a;b), not p(X,_).", "") == Lines{"p(a,1).", "q(b)."});
}

TEST_CASE("A negated aggregate ends the recursion that it is not part of") {
    Grounded grounded("n(z). last(s(z)). n(s(X)) :- n(X), not #sum+{1 : last(X)} >= 1.");
    REQUIRE(grounded.grounding.run({.max_instances = 100}) == Status::Done);
    CHECK(grounded.lines("n") == Lines{"n(s(z)).", "n(z)."});
}

TEST_CASE("Assemble rebuilds what is open") {
    const auto lines = [](const std::string& program, std::string_view prefix) {
        return Grounded(program).lines(prefix);
    };
    CHECK(lines("{a;b}. c. x :- 1 < #sum{2,a : a; -1 : b; 1 : c} < 3.", "x") ==
          Lines{"x :- 1 < #sum { 2,a : a; -1 : b; 1 } < 3."});
    CHECK(lines("{a}. x(M) :- M = #max{3 : a}.", "x") ==
          Lines{"x(#inf) :- #max { 3 : a } = #inf.", "x(3) :- #max { 3 : a } = 3."});
    CHECK(lines("{a;p(1..2);c}. x :- p(X) : a, X = 1..2; c.", "x") == Lines{"x :- p(1) : a; p(2) : a; c."});
    CHECK(lines("{a}. x(1..2) : a; y.", "x") == Lines{"x(1;2) : a; y."});
}

TEST_CASE("A projection has a name of its own and stays hidden") {
    CHECK(Grounded("{p(1)}. some1. q :- not p(_).").lines() ==
          Lines{"#show p/1.", "#show q/0.", "#show some1/0.", "#show.", "q :- not some1'.", "some1' :- p(1).",
                "some1.", "{ p(1) }."});
}

TEST_CASE("A negated atom that the same call derives keeps one number") {
    CHECK(Grounded("d(1..2). p(X) :- d(Y), not p(1), d(X), Y = 1.", Format::Aspif, Order::Written)
              .lines("1 ") == Lines{"1 0 1 1 0 1 -1", "1 0 1 2 0 1 -1"});
}

TEST_CASE("aspif has disjunctions only for recursion that is neither monotone nor antimonotone") {
    const auto disjunctions = [](const std::string& program) {
        return Grounded(program, Format::Aspif).lines("1 0 2 ").size();
    };
    CHECK(disjunctions("a :- #count{1:a; 2:b} != 1. b :- a. a :- b.") == 2);
    CHECK(disjunctions("{a;b}. c :- #count{1:a; 2:b} != 1.") == 0);
    CHECK(disjunctions("{a;b}. a :- #count{1:a; 2:b} = 1. b :- a.") == 0);
    CHECK(disjunctions("{a;b}. a :- #sum{1:a; -1:b} >= 0.") == 0);
}

TEST_CASE("aspif joins the atoms of a choice") {
    CHECK(Grounded("{c}. {p(1..3)} :- c.", Format::Aspif).lines("1 ") ==
          Lines{"1 1 1 1 0 0", "1 1 3 2 3 4 0 1 1"});
}

TEST_CASE("Sums are right past 32 bits, or else an error") {
    const std::string weights = "w(1..3,2000000000). ";
    CHECK(Grounded(weights + "x :- #sum{W,I : w(I,W)} > 2147483647.").lines("x") == Lines{"x."});
    CHECK_THAT(Grounded(weights + "x(S) :- S = #sum{W,I : w(I,W)}.").messages(),
               ContainsSubstring("6000000000, which does not fit 32 bits"));
    CHECK(Grounded(weights + "{a(1..3)}. x :- #sum{W,I : w(I,W), a(I)} > 2147483647.", Format::Aspif)
              .lines("1 0 1 4 1") == Lines{"1 0 1 4 1 2 3 1 1 2 1 3 1"});
}

TEST_CASE("An undefined operation is reported with its substitution") {
    Grounded grounded("p(a,1). p(2,1). q(X+Y) :- p(X,Y).");
    CHECK(grounded.lines("q") == Lines{"q(3)."});
    CHECK_THAT(grounded.messages(), ContainsSubstring("test.lp:1:19") &&
                                        ContainsSubstring("a+1 has no value") &&
                                        ContainsSubstring("where X = a, Y = 1"));
}
