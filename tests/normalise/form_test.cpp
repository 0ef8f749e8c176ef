#include "tests/catch.hpp"
#include "tests/normalise/normalised.hpp"

namespace groundling::testing {
namespace {

std::string form(const std::string& program) { return normalised(program).text; }

} // namespace

TEST_CASE("a normal statement stays as it is") {
    const std::string statement =
        GENERATE("p(X) :- q(X,_), not r(X,_), X < 3.", "a; b :- c.",
                 "c(X) :- d(X), #sum+ { W,Y : o(X,Y,W) } > 50.", "p(X) :- X = 1..3.");
    CHECK(form(statement) == statement);
}

TEST_CASE("constants are replaced in terms and facts, but not in the names of atoms") {
    CHECK(form("#const n = 2. n. p(n,f(g(n)),n(1)). q(-n). r(X) :- p(X,n+1,_).") ==
          "n. p(2,f(g(2)),n(1)). q(-2). r(X) :- p(X,3,_).");
    CHECK(form("#const a = f(b,c). #const b = c*2. #const c = 3. p(a).") == "p(f(6,3)).");
    CHECK(form("#const a = 1/0. p(1,1). p(2,f(a)). p(3,3). q(a). r.") == "p(1,1). p(3,3). r.");
}

TEST_CASE("an overriding definition wins") {
    CHECK(normalised("#const n = 1. #const m = n+1. p(m).", {"n=5"}).text == "p(6).");
    CHECK(form("#const n = 1. [override] #const n = 2. p(n).") == "p(1).");
}

TEST_CASE("a pool multiplies the innermost part around it") {
    CHECK(form("p(1;2,3).") == "p(1). p(2,3).");
    CHECK(form("p((1;2)*10,f(a;(b;c))).") ==
          "p(10,f(a)). p(10,f(b)). p(10,f(c)). p(20,f(a)). p(20,f(b)). p(20,f(c)).");
    CHECK(form("p(1;2) | q.") == "p(1); q. p(2); q.");
    CHECK(form("a :- #count { (1;2) : b } > (3;4).") ==
          "a :- #count { 1 : b; 2 : b } > 3. a :- #count { 1 : b; 2 : b } > 4.");
    CHECK(form("a :- p(1;2) : q(3;4).") == "a :- p(1) | p(2) : q(3); p(1) | p(2) : q(4).");
}

TEST_CASE("an interval becomes a variable with a name of its own") {
    CHECK(form("p(1..2,I..3) :- q(I).") == "p(I2,I3) :- q(I), I2 = 1..2, I3 = I..3.");
    CHECK(form("p(X) :- 1..2 = X.") == "p(X) :- X = 1..2.");
    CHECK(form("a :- #count { 1..2; 3..4 } > 5..6.") ==
          "a :- #count { I2 : I2 = 1..2; I2 : I2 = 3..4 } > I, I = 5..6.");
    CHECK(form("p(1..2) : q.") == "(p(I), I = 1..2) : q.");
}

TEST_CASE("only atoms keep a sign") {
    CHECK(form("a :- p(X), not X < 1, not not X != 2, not #false.") == "a :- p(X), X >= 1, X != 2, #true.");
}

TEST_CASE("a chain is split into its links") {
    CHECK(form("a :- p(X), 1 < X <= 3, #count { 1 } > 0, b.") ==
          "a :- p(X), 1 < X, X <= 3, #count { 1 } > 0, b.");
    CHECK(form("a :- p(X), not 1 < X <= 3.") == "a :- p(X), 1 >= X. a :- p(X), X > 3.");
    CHECK(form("a :- 1 = _ < 2.") == "a :- 1 = Any, Any < 2.");
}

TEST_CASE("a head keeps only its positive atoms") {
    CHECK(form("a | not b | not not c | #false.") == "a :- not not b, not c.");
    CHECK(form("X < 2 :- p(X).") == ":- p(X), X >= 2.");
    CHECK(form("a | #false.") == "a.");
}

TEST_CASE("a set counts its literals") {
    CHECK(form("1 { p(X) : q(X); b }.") == "1 <= #count { p(X) : p(X) : q(X); b : b }.");
    CHECK(form(":- { a; not a; not not a } > 1.") ==
          ":- #count { a : a; a,1 : not a; a,2 : not not a } > 1.");
}

TEST_CASE("comparisons bind only what nothing else does, the narrowest variable first") {
    CHECK(form("p(X) :- q(X), 0 < X < 9.") == "p(X) :- q(X), 0 < X, X < 9.");
    CHECK(form("p(X) :- 0 < X < 99, 0 < Y < 4, X = Y*Y.") ==
          "p(X) :- 0 < X, X < 99, 0 < Y, Y < 4, X = Y*Y, Y = 1..3.");
    CHECK(form("p(X) :- -7 <= 2*X, 3*X < -2.") == "p(X) :- -7 <= 2*X, 3*X < -2, X = -3..-1.");
    CHECK(form("p(X) :- X > 2147483646, X <= 2147483647.") ==
          "p(X) :- X > 2147483646, X <= 2147483647, X = 2147483647..2147483647.");
}

TEST_CASE("what would keep a body from having a safe order is postponed") {
    CHECK(form("a :- p(X,Y*Y), Y = X+1.") == "a :- p(X,V), Y = X+1, V = Y*Y.");
    CHECK(form("a(X) :- X = #count { 1 } < X+1.") == "a(X) :- X = #count { 1 }, X < X+1.");
}

TEST_CASE("an undefined ground term removes the innermost part around it") {
    CHECK(form("a :- not p(1/0). b.") == "b.");
    CHECK(form("a :- #count { 1/0; 2 } > 0.") == "a :- #count { 2 } > 0.");
    CHECK(form("a :- p(1/0) : b.") == "a :- #false : b.");
    CHECK(form("p(1/0) : b.") == "#true : b.");
}

TEST_CASE("a projected signature becomes a statement") {
    CHECK(form("-p(1,2). #project -p/2. #project q/2000000000.") == "-p(1,2). #project -p(X,X2).");
}

} // namespace groundling::testing
