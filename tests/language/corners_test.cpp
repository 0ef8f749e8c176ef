#include "tests/catch.hpp"
#include "tests/language/outputs.hpp"
#include "tests/support/clingo.hpp"

namespace groundling::testing {
namespace {

struct Corner {
    std::string program;
    std::string answer_sets;
};

/// Both Groundling and clingo 5.8 must give the answer sets.
void check_corners(const std::vector<Corner>& corners) {
    std::vector<std::string> programs;
    programs.reserve(corners.size());
    for (const Corner& corner : corners) programs.push_back(corner.program);
    const std::vector<std::string> reference = reference_answer_sets(programs);
    for (std::size_t at = 0; at < corners.size(); ++at) {
        INFO(programs[at]);
        CHECK(reference[at] == corners[at].answer_sets);
        const std::string report = disagreement(programs[at], corners[at].answer_sets);
        if (!report.empty()) FAIL_CHECK(report);
    }
}

} // namespace

TEST_CASE("the corners of arithmetic", "[corners]") {
    check_corners({
        {R"-(p(-7/2,-7\2,2** -1,-2**2,2**3**2).)-", "{p(-3,-1,0,4,512)}"},
        {"p(0x1F,0o17,0b11,5&3,5?3,5^3,~5,|1-4|).", "{p(31,15,3,1,7,6,-6,3)}"},
        {"p(1+2*3-4,(1+2)*3,8/2/2,1..1+1).", "{p(3,9,2,1) p(3,9,2,2)}"},
        {"p(2147483647+1).", "{p(-2147483648)}"},
        {"p(0). q(1/X) :- p(X). r :- p(X), not s(1/X).", "{p(0)}"},
        {"p(1/0) | q.", "{}"},
        {"p(a). q(X+0) :- p(X).", "{p(a)}"},
        {"p(-a). q(X) :- p(-X).", "{p(-a) q(a)}"},
        {R"-(p(-(1,2)). p(- -a). p(-"a").)-", "{p(-(1,2)) p(a)}"},
    });
}

TEST_CASE("the corners of terms", "[corners]") {
    check_corners({
        {R"-(a :- #inf < 1 < z < -a < "a" < f(1) < #sup.)-", "{a}"},
        {"a :- z(1) < a(1,1).", "{a}"},
        {R"-(p((),(1,),(1,2),f(),"a\"\\\n").)-", R"-({p((),(1,),(1,2),f,"a\"\\\n")})-"},
        {"_p'(_X') :- _X' = _a'.", "{_p'(_a')}"},
        {"p(1;2,3).", "{p(1) p(2,3)}"},
        {"p((1;2),3..4).", "{p(1,3) p(1,4) p(2,3) p(2,4)}"},
        {"p(1/0;2).", "{p(2)}"},
        {"p(2..1). p(1..a).", "{}"},
        {"a :- 1 < (1..2) < 2.", "{}"},
    });
}

TEST_CASE("the corners of constants", "[corners]") {
    check_corners({
        {"#const a = b+1. #const b = 1. a. p(a,-a,f(a),a(1)).", "{a p(2,-2,f(2),a(1))}"},
        {"#const a = 1. #const a = 2. [override] p(a).", "{p(2)}"},
        {"#const a = 1/0. p(a). q.", "{q}"},
        {"#const a = b. #const b = a.", "rejected"},
        {"#const a = 1. #const a = 1.", "rejected"},
    });
}

TEST_CASE("the corners of safety", "[corners]") {
    check_corners({
        {"p(4;5). q(X) :- p(2*X+2).", "{p(4) p(5) q(1)}"},
        {"p(2). q(X) :- p(X+X).", "rejected"},
        {"p(0). q(X) :- p(X*0).", "rejected"},
        {"p(2,1). q(X) :- p(X+X,X).", "{p(2,1) q(1)}"},
        {"p(1,2). q(X) :- p(X,Y*Y+1), Y = X.", "{p(1,2) q(1)}"},
        {"p(2). q(X) :- p(X+Y), p(Y).", "rejected"},
        {"p(X,Y) :- (X,Y) = (1,2).", "{p(1,2)}"},
        {"p(X) :- X+1 = 1..2.", "{p(0) p(1)}"},
        {"p(X) :- not X != 1.", "{p(1)}"},
        {"p(X) :- X = 1..X.", "rejected"},
        {"p(X) :- q(1/0).", "{}"},
        {"p(1). q :- not p(_).", "{p(1)}"},
        {"p(f(1)). q :- not not p(f(_)).", "{p(f(1)) q}"},
        {"p(1). q :- not p(_+1).", "rejected"},
        {"-p(1). q :- not -p(_).", "rejected"},
        {"q(1). p(X) :- #count { 1 : q(X) } > 0.", "rejected"},
    });
}

TEST_CASE("the corners of bounds", "[corners]") {
    check_corners({
        {"p(X) :- X > 1, X < 4.", "{p(2) p(3)}"},
        {"q(X,Y) :- 0 < X < Y < 3.", "{q(1,2)}"},
        {"r(X,Y) :- X+Y = 3, X > 0, Y > 0.", "{r(1,2) r(2,1)}"},
        {"p(X) :- 0 < -X < 3.", "{p(-1) p(-2)}"},
        {"p(X) :- X+X = 4.", "{p(2)}"},
        {"p(X) :- X < 1, X > 3.", "{}"},
        {"p(X) :- X = 1..Y, Y < 3.", "{p(1) p(2)}"},
        {"q(3). p(X) :- 0 < X < Y, q(Y).", "rejected"},
        {"q(3). p(X) :- 0 < X < Y, q(Y), Y < 5.", "{p(1) p(2) q(3)}"},
        {"p(X) :- 0 < X*X < 7.", "rejected"},
        {"{ p(X) : 0 < X < Y } :- Y = 3.", "{p(1) p(2)} {p(1)} {p(2)} {}"},
    });
}

TEST_CASE("the corners of chains", "[corners]") {
    check_corners({
        {"a :- not 1 < 2 < 1.", "{a}"},
        {"p(X) :- not 1 != X != 2.", "{p(1) p(2)}"},
        {"a :- not 2 < 1 < 1/0.", "{a}"},
        {"{ p(1..3) }. 1 < X < 3 :- p(X).", "{p(2)} {}"},
        {"{ p(1..3) }. not 1 < X < 3 :- p(X).", "{p(1) p(3)} {p(1)} {p(3)} {}"},
        {"{ p(1..3) }. 1 < X < 3 : p(X).", "{p(1) p(2) p(3)} {p(1) p(2)} {p(2) p(3)} {p(2)}"},
        {"{ p(1..2) }. a :- 0 < X < 2 : p(X).", "{a p(1)} {a} {p(1) p(2)} {p(2)}"},
        {"{ p(1..2) }. a :- not 0 < X < 2 : p(X).", "{a p(2)} {a} {p(1) p(2)} {p(1)}"},
    });
}

TEST_CASE("the corners of aggregates", "[corners]") {
    check_corners({
        {"a. b. s(S) :- S = #sum { 1 : a; 1 : b }.", "{a b s(1)}"},
        {"p(X,Y) :- X = #min { }, Y = #max { }.", "{p(#sup,#inf)}"},
        {"p(X,Y) :- X = #sum { a; 1; -2 }, Y = #sum+ { 1; -2 }.", "{p(-1,1)}"},
        {"a :- not #count { }.", "{}"},
        {"{ a; b }. p(X) :- X = #max { 1 : a; f(x) : b }.", "{a b p(f(x))} {a p(1)} {b p(f(x))} {p(#inf)}"},
        {"p(X) :- f(X) = #min { f(1) }.", "{p(1)}"},
        {"p(X,Y) :- X = #count { 1 } = Y.", "{p(1,1)}"},
        {"p(X) :- X = #count { 1 } < X+1.", "{p(1)}"},
        {"p(X) :- not not X = #count { 1 }.", "rejected"},
        {"a :- #count { 1 } < x. b :- #count { 1 } > #inf.", "{a b}"},
        {"a :- #count { 1/0; 2 } = 1. b :- not 1/0 { a }.", "{a}"},
    });
}

TEST_CASE("the corners of recursive aggregates", "[corners]") {
    check_corners({
        {"a :- #count { 1 : a; 2 : b } != 1. b :- a. a :- b.", "{a b}"},
        {"a :- not #sum+ { 1 : a } < 1.", "{a} {}"},
        {"a :- #sum+ { 1 : a } >= 1.", "{}"},
        {"a :- #sum { 1 : a; -1 : b } >= 0. b :- a. a :- b.", "{a b}"},
        {"{ b }. a :- #min { 1 : a; 2 : b } <= 2.", "{a b} {}"},
        {"a :- #max { 1 : a } < 1.", ""},
    });
}

TEST_CASE("the corners of sets", "[corners]") {
    check_corners({
        {"p. a(S) :- S = { p; p; not not p; not q; not q }.", "{a(3) p}"},
        {"a(S) :- S = { 1 < 2; 1 < 2; #true }.", "{a(3)}"},
        {"a(S) :- S = { 1 < X/2 : X = 4..7 }.", "{a(4)}"},
        {"p(1..2). a(S) :- S = { p(_) }.", "{a(2) p(1) p(2)}"},
        {"{ p(1..2) }. a :- { not p(_) } = 1.", "{a} {p(1) p(2)} {p(1)} {p(2)}"},
    });
}

TEST_CASE("the corners of conditional literals", "[corners]") {
    check_corners({
        {"a :- b : a. b :- a.", "{a b}"},
        {"{ p(1..2) }. a :- p(X) : X = (1;2).", "{a p(1) p(2)} {p(1)} {p(2)} {}"},
        {"{ p(1..2) }. a :- p(1..2) : #true.", "{a p(1) p(2)} {a p(1)} {a p(2)} {}"},
        {"{ p(1..2) }. a :- p(X) : #true.", "{a p(1) p(2)} {a p(1)} {a p(2)} {}"},
        {"{ p(1..2) }. a :- not p(_) : #true.", "{a} {p(1) p(2)} {p(1)} {p(2)}"},
        {"a :- p(1/0) : #true.", "{}"},
        {"{ b }. a :- #false : b.", "{a} {b}"},
    });
}

TEST_CASE("the corners of heads", "[corners]") {
    check_corners({
        {"p(1..2); q.", "{p(1) p(2)} {q}"},
        {"p(1;2) : #true; q.", "{p(1) p(2)} {q}"},
        {"p(X) : X = (1;2); q.", "{p(1)} {p(2)} {q}"},
        {"p(1..0) : #true; q.", "{}"},
        {"p(X) : q(X).", ""},
        {"{ p(1) }. p(x) : p(X); r.", "{p(1) p(x)} {p(1) r} {r}"},
        {"{ p(1..2) } = 1.", "{p(1)} {p(2)}"},
        {"{ p(X) } = 1 :- X = 1..2.", "{p(1) p(2)}"},
        {"1 #sum { 1 : a; 1 : b } 1.", "{a b} {a} {b}"},
        {"{ b }. 1 = #count { 1 : not b; 2 : a }.", "{a b} {}"},
        {"{ 1 < 2; a } = 2.", "{a}"},
        {"{ p(1..2) }. not p(1..2); q.", "{p(1) p(2) q} {p(1) q} {p(2) q} {}"},
        {"{ p(1..2) }. not not p(X) : X = 1..2.", "{p(1) p(2)} {p(1)} {p(2)}"},
        {"{ a }. #true : a; b.", "{a} {b}"},
        {"{ a; -a }.", "{-a} {a} {}"},
    });
}

TEST_CASE("recursion in which clingo 5.8 misses instances", "[corners]") {
    CHECK(disagreement("q(2). q(X) : q(X) :- q(2).", "{q(2)}").empty());
    CHECK(disagreement("p(3) : p(X). p(2) :- #sum+ { -1 : q(X) } >= 0.", "{p(2) p(3)}").empty());
}

TEST_CASE("the corners of directives", "[corners]") {
    check_corners({
        {"a. #show x : a.", "{a x}"},
        {"p(1). -p(1+1). #show p/1.", "{p(1)}"},
        {"{ a }. #show.", "{} {}"},
        {"#show 1..2. #show (a;b).", "{1 2 a b}"},
        {"#external a. [true] a :- b. { b }.", "{a b} {}"},
        {"#external p(1..2). [free] #external q.", "{p(1) p(2)} {p(1)} {p(2)} {}"},
        {"{ a; b }. :~ a. [1] :~ b. [1]", "{a b}@1 {a}@1 {b}@1 {}@0"},
        {"{ a }. #minimize { 1..2 : a }. #maximize { 1@2 : a; x : a }.", "{a}@-1,3 {}@0,0"},
        {"{ a; b }. #edge (1,2) : a. #edge (2,1) : b.", "{a} {b} {}"},
        {"{ p(1..2); q }. #project p/1.",
         "{p(1) p(2) q} {p(1) p(2)} {p(1) q} {p(1)} {p(2) q} {p(2)} {q} {} projected 4"},
        {"{ p(1..2) }. #heuristic p(X). [X,sign]", "{p(1) p(2)} {p(1)} {p(2)} {}"},
        {"{ p(1..2); q }. #project p(X) : q : X > 1.",
         "{p(1) p(2) q} {p(1) p(2)} {p(1) q} {p(1)} {p(2) q} {p(2)} {q} {} projected 4"},
        {"a. #program step(t). b. #program base. c.", "{a c}"},
        {"%* a. %* nested *% b. *% c. % d.", "{c}"},
    });
}

} // namespace groundling::testing
