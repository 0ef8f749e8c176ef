#include "core/base/limits.hpp"
#include "tests/catch.hpp"
#include "tests/normalise/normalised.hpp"

namespace groundling::testing {
namespace {

/// The messages about a program in which `q/1` and `r/2` are facts.
std::string messages(const std::string& program) { return normalised(program + " q(1). r(1,2).").messages; }

std::string fixed(const std::string& program) { return normalised(program + " #defined q/1.").fixed; }

} // namespace

TEST_CASE("an unsafe variable is reported with each occurrence and a likely remedy") {
    CHECK(messages("p(X) :- not q(X), X < 3.") ==
          "[X] unsafe variable 'X': nothing in the body gives it a value\n"
          "[X] a head uses values but does not bind\n"
          "[X] an atom under 'not' does not bind\n"
          "[X] comparisons bind only if they put a variable between two fixed integers, and 'X' has no lower "
          "bound\n"
          "[] to bind it, add an atom that lists its values, such as 'domain(X)', to the body\n");
}

TEST_CASE("each way of not binding has its reason") {
    const auto [program, reason] = GENERATE(table<std::string, std::string>({
        {"a :- q(X*X).", "'X*X' cannot be solved for 'X'"},
        {"a :- q(X*0).", "'X*0' cannot be solved for 'X'"},
        {"a :- q(Y), q(X + Y).", "'X + Y' cannot be solved for 'X'"},
        {"a :- X = Y.", "'=' binds one side only once the other has a value"},
        {"a :- q(1..X).", "the end of an interval does not bind"},
        {"a :- X = 1..Y.", "an interval binds only once both of its ends have values"},
        {"p(X) :- #count { 1 : q(X) } > 0.", "binds only local variables, and 'X' is global"},
        {"p(X) :- q(1) : q(X).", "binds only local variables, and 'X' is global"},
        {"a :- #count { X : q(1) } > 0.", "a tuple uses values"},
        {"a :- #count { 1 } > X.", "an aggregate binds only through '='"},
        {"a :- not X = #count { 1 }.", "an aggregate under 'not' does not bind"},
        {"a :- X = #count { 1 : q(X) }.", "only once the global variables within it have values"},
        {"X = { a }.", "a bound of a head does not bind"},
        {"{ p(X) : q(1) }.", "to the condition after ':'"},
        {"a :- { not q(X) } > 0.", "an atom under 'not' does not bind"},
        {"a :- not q(_+1).", "only outside of arithmetic"},
        {"#show X.", "this term uses values"},
        {"p((X)).", "unsafe variable 'X'"},
    }));
    CHECK_THAT(messages(program), ContainsSubstring(reason));
}

TEST_CASE("only the user's variables are called unsafe, and each once") {
    const auto [program, name] = GENERATE(table<std::string, std::string>({
        {"p(1..N).", "N"},
        {"p(X,(1;2;3)).", "X"},
        {"{ p(_) }.", "_"},
        {"a :- 1 < _ < b.", "_"},
        {"a :- r(X,Y*Y).", "Y"},
        {"p(X) :- not q(X), #count { 1 : not q(X) } > 0.", "X"},
    }));
    const Normalised result = normalised(program + " q(1). r(1,2).");
    REQUIRE(result.diagnostics.size() == 1);
    CHECK(result.diagnostics[0].code == Code::Unsafe);
    CHECK_THAT(result.diagnostics[0].message, StartsWith("unsafe variable '" + name + "'"));
}

TEST_CASE("a run reports all unsafe variables, up to a cap") {
    CHECK(normalised("p(X,Y). q(Z).").diagnostics.size() == 3);
    std::string program;
    for (int count = 0; count < 100; ++count) program += "p(X).";
    CHECK(normalised(program).diagnostics.size() == limits::repeated_diagnostics);
}

TEST_CASE("a variable that occurs once gets a fix where it looks like a slip") {
    CHECK_THAT(fixed("person(Alice)."), StartsWith("person(alice)."));
    CHECK_THAT(messages("person(Alice)."), ContainsSubstring("'\"Alice\"'"));
    CHECK_THAT(fixed("country(NL)."), StartsWith("country(nl)."));
    CHECK_THAT(fixed("p(1..N)."), StartsWith("p(1..n)."));
    CHECK_THAT(fixed("p(Nod) :- q(Node)."), StartsWith("p(Node) :- q(Node)."));
    CHECK_THAT(fixed("a :- not q(X)."), StartsWith("a :- not q(_)."));
    CHECK(fixed("p(X) :- not q(X).").empty());
    CHECK(fixed("{ p(X,Y) : q(X) }.").empty());
}

TEST_CASE("a predicate in no head is noted once, with what may have been meant") {
    const Normalised typo = normalised("reach(1). a :- not raech(1). b :- raech(2).");
    CHECK(typo.messages == "[raech(1)] 'raech/1' occurs in no rule head, so its atoms are false\n"
                           "[] did you mean 'reach/1'?\n");
    CHECK(typo.fixed == "reach(1). a :- not reach(1). b :- raech(2).");
    CHECK(typo.diagnostics[0].severity == Severity::Info);
    CHECK(normalised("-edge(1). a :- -egde(1).").fixed == "-edge(1). a :- -edge(1).");
    CHECK_THAT(messages("q(1,2,3). a :- q(1,2)."), ContainsSubstring("did you mean 'q/3' or 'q/1'?"));
    CHECK_THAT(messages("a :- s(1)."), ContainsSubstring("'#defined s/1.'"));
}

TEST_CASE("a predicate is missed wherever it is used") {
    const std::string program =
        GENERATE("not s.", "a :- s : q(1).", "{ a : s }.", "{ not s }.", "a :- { s } > 0.", ":~ s. [1]",
                 "#show s/0.", "#project s.", "#heuristic s. [1,sign]");
    CHECK_THAT(messages(program), ContainsSubstring("'s/0' occurs in no rule head"));
}

TEST_CASE("any head defines a predicate") {
    const std::string program = GENERATE("s.", "{ s }.", "a | s : q(1).", "#sum { 1 : s }.", "#external s.",
                                         "#defined s/0.", "s(1;).", "s :- #false.");
    CHECK(messages(program + " :- s.").empty());
}

TEST_CASE("a global variable in a written tuple is noted") {
    CHECK_THAT(messages("p(X) :- q(X), #count { X : q(X) } > 1."), StartsWith("[X] global variable 'X'"));
    CHECK(messages("{ p(X) } :- q(X), #count { Y : r(X,Y) } > 1.").empty());
}

TEST_CASE("faults in ground terms are reported in the user's words") {
    CHECK_THAT(
        messages("p(1..n - 1)."),
        StartsWith("[n - 1] operation undefined: 'n - 1' has no value, as 'n' is no integer\n[] to give it"));
    CHECK_THAT(messages("#const z = 0. p(1/z)."),
               StartsWith("[1/z] operation undefined: '1/z' has no value, as it divides by zero"));
    const Normalised wrapped = normalised("p(2147483647+1).");
    CHECK(wrapped.text == "p(-2147483648).");
    CHECK(wrapped.diagnostics.at(0).code == Code::IntegerOverflow);
}

TEST_CASE("repeated and cyclic constants are errors") {
    CHECK(messages("#const a = 1. #const a = 2.") ==
          "[#const a = 2.] constant 'a' is defined twice\n[#const a = 1.] the other definition is here\n");
    CHECK_THAT(messages("#const a = a+1."), ContainsSubstring("'a' is defined in terms of itself"));
    const Normalised cycle = normalised("#const a = f(b). #const b = c. #const c = a. #const d = a. p(d).");
    REQUIRE(cycle.diagnostics.size() == 1);
    CHECK(cycle.diagnostics[0].severity == Severity::Error);
    CHECK(normalised("#const a = b. #const b = a. p(a).", {"b=1"}).text == "p(1).");
}

} // namespace groundling::testing
