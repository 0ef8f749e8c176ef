#include "core/base/limits.hpp"
#include "tests/syntax/parsed.hpp"

namespace groundling::testing {

TEST_CASE("a mistake is reported once, where it is, with a fix that mends it") {
    const auto [text, message, mended] = GENERATE(table<std::string, std::string, std::string>({
        {"p(1)\nq(2).", "1:5 missing '.'", "p(1).\nq(2)."},
        {"a :- b % why\n\n", "1:7 missing '.'", "a :- b. % why\n\n"},
        {"a :- b\nc :- d.", "1:7 missing '.'", "a :- b.\nc :- d."},
        {"a :- 1 {b}\nc :- d.", "1:11 missing '.'", "a :- 1 {b}.\nc :- d."},
        {"a :- b\n-c.", "1:7 missing '.'", "a :- b.\n-c."},
        {"#show p/1\n#show q/2.", "1:10 missing '.'", "#show p/1.\n#show q/2."},
        {":~ a [1]", "1:5 missing '.'", ":~ a. [1]"},
        {"a :- b,\nc :- d.", "1:7 a statement ends with '.'", "a :- b.\nc :- d."},
        {"a..", "1:2 a statement ends with one '.'", "a."},
        {"a. .", "1:4 this '.' ends no statement", "a. "},
        {"a :- b\n     c.", "1:7 missing ','", "a :- b,\n     c."},
        {"p(a b).", "1:4 missing ','", "p(a, b)."},
        {"a :- b,.", "1:7 nothing follows", "a :- b."},
        {"{a, b}.", "1:3 the elements between braces", "{a; b}."},
        {"p(X :- q(X).", "1:4 missing ')'", "p(X) :- q(X)."},
        {"a :- p(X, not q(X).", "1:9 missing ')'", "a :- p(X), not q(X)."},
        {"a :- p(f(X), X < 3.", "1:12 missing ')'", "a :- p(f(X)), X < 3."},
        {"{ a; b :- c.", "1:7 missing '}'", "{ a; b} :- c."},
        {"{ p(a }.", "1:6 missing ')'", "{ p(a) }."},
        {":~ a. [1\nb.", "1:9 missing ']'", ":~ a. [1]\nb."},
        {"p(a}.", "1:4 '}' does not match '('", "p(a)."},
        {"p(a)).", "1:5 ')' has no opening", "p(a)."},
        {"#external a :- b.", "1:13 the body of '#external' follows ':'", "#external a : b."},
        {"a :- \\+ b.", "1:6 '\\+' is Prolog's negation", "a :- not b."},
        {"a :- \\+b.", "1:6 '\\+' is Prolog's negation", "a :- not b."},
        {"a :- X is 1+2.", "1:8 'is' is Prolog's", "a :- X = 1+2."},
        {"a :- 1 =< 2.", "1:8 '=<' is Prolog's", "a :- 1 <= 2."},
        {"a :- 1 =\\= 2.", "1:8 '=\\=' is Prolog's", "a :- 1 != 2."},
        {"p(5 mod 2).", "1:5 'mod' is Prolog's", "p(5 \\ 2)."},
        {"a v b.", "1:3 'v' is DLV's", "a ; b."},
        {"a <- b.", "1:3 '<-' reads as", "a :- b."},
        {"<- b.", "1:1 a rule's arrow", ":- b."},
        {"a :- !b.", "1:6 '!' is no negation", "a :- not b."},
        {"a :- Not b.", "1:6 'not' is written in lower case", "a :- not b."},
        {"Person(alice).", "1:1 'Person' is a variable", "person(alice)."},
        {"#shw p/1.", "1:1 unknown keyword '#shw'", "#show p/1."},
        {"#SHOW p/1.", "1:1 unknown keyword '#SHOW'", "#show p/1."},
        {"const n=1.", "1:1 missing '#'", "#const n=1."},
        {"a :- 1 = count{b}.", "1:10 missing '#'", "a :- 1 = #count{b}."},
        {"/* it's */ a.", "1:1 a block comment", "%* it's *% a."},
        {"a. // it's\nb.", "1:4 a comment begins", "a. % it's\nb."},
        {"p(007).", "1:3 a number has no leading zeros", "p(7)."},
        {R"(p("a\b").)", "1:5 a string's only escapes", R"(p("a\\b").)"},
        {"a ← b.", "1:3 '←' (left arrow, U+2190) is not part of the language; write ':-'", "a :- b."},
        {"a :− b.", "1:4 '−' (minus sign, U+2212)", "a :- b."},
        {"a ：- b.", "1:3 '：' (full-width form, U+FF1A)", "a :- b."},
        {"a :- 1≤2.", "1:7 '≤'", "a :- 1<=2."},
        {"a :- ¬b.", "1:6 '¬'", "a :- not b."},
        {"p(1…3).", "1:4 '…'", "p(1..3)."},
        {"deﬁned.", "1:3 'ﬁ' (ligature", "defined."},
        {"p(“a b”).", "1:3 '“' (curly quote", "p(\"a b\")."},
        {"p(‘a’).", "1:3 '‘' (curly quote", "p(\"a\")."},
        {"p(\"a”).", "1:5 '”' (curly quote", "p(\"a\")."},
        {"p(müller).", "1:3 'ü' (U+00FC) cannot be part of a name", "p(\"müller\")."},
    }));
    CAPTURE(text);
    const Parsed parsed(text);
    CHECK_THAT(parsed.messages(), StartsWith(message));
    CHECK(parsed.diagnostics.all().size() == 1);
    CHECK(parsed.fixed() == mended);
    CHECK(Parsed(mended).messages().empty());
}

TEST_CASE("a mistake without a sure fix is explained once") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {"p(1.5).", "1:3 ASP has only integers"},
        {"a :- X = 2.5.", "1:10 ASP has only integers"},
        {"p([1,2]).", "1:3 ASP has no lists"},
        {"p('a b').", "1:3 a string is written in double quotes"},
        {"?- p(X).", "1:1 '?-' is Prolog's query"},
        {"a :- b, !.", "1:9 unexpected '!'; ASP has no cut"},
        {"a :- not(b).", "1:9 parentheses make a term"},
        {"a -> b.", "1:3 ASP has no '->'"},
        {"a :- X+1.", "1:6 'X+1' is a term"},
        {"a :- b :- c.", "1:8 a rule has only one ':-'"},
        {"a :- \n", "1:5 the text ends too early"},
        {"p(not a).", "1:3 unexpected 'not', expected a term"},
        {"p(f(1,)).", "1:6 nothing follows this ','"},
        {"not {a}.", "1:1 an aggregate in a head cannot be negated"},
        {"#hide.", "1:1 '#hide' belongs to other or older grounders"},
        {"#const n=1..3.", "1:10 a constant has one value"},
        {"#heuristic a. [1]", "1:15 '#heuristic' takes a weight and one modifier"},
        {"p(_1).", "1:3 '_1' is no name"},
        {"p(\"a).\n", "1:3 this string has no closing"},
        {"a. %* b", "1:4 this block comment has no closing"},
        {"a :- b ∈ c.", "1:8 '∈' (U+2208) is not part of the language"},
        {"a\x01.", "1:2 the control character U+0001"},
        {"p(2147483648).", "1:3 integer overflow: 2147483648"},
    }));
    CAPTURE(text);
    const Parsed parsed(text);
    CHECK_THAT(parsed.messages(), StartsWith(message));
    CHECK(parsed.diagnostics.all().size() == 1);
}

TEST_CASE("an unsupported construct gets one message that names it") {
    const auto [text, name] = GENERATE(table<std::string, std::string>({
        {"#script (python)\ndef f(x): return \"it's $x.\n#end.", "'#script'"},
        {"p(@f(1)). q :- X = @g.", "external functions"},
        {"#theory t { term { . : 1, unary }; &a/0 : term, any }.", "'#theory'"},
        {"&diff{ a - $b } <= 3. :- not &sum{ x }.", "theory atoms"},
        {"#include <incmode>.", "'#include <...>'"},
    }));
    Parsed parsed(text + " ok.");
    REQUIRE(parsed.diagnostics.all().size() == 1);
    CHECK(parsed.diagnostics.all()[0].code == Code::Unsupported);
    CHECK_THAT(parsed.messages(), ContainsSubstring(name) && ContainsSubstring("unsupported"));
    CHECK(parsed.text() == "ok.");
}

TEST_CASE("aspif is not taken for a program") {
    CHECK_THAT(Parsed("asp 1 0 0\n1 0 1 1 0 0\n0\n").messages(),
               StartsWith("1:1 aspif as input is unsupported"));
}

TEST_CASE("the parser goes on after errors") {
    Parsed parsed("a(1)\nb(2).\nc :- \\+ d, X is 1.\n:~ e(. [1]\nf(X) :- g(X).");
    CHECK(parsed.messages() == "1:5 missing '.' at the end of this statement\n"
                               "3:6 '\\+' is Prolog's negation; in ASP, write 'not'\n"
                               "3:14 'is' is Prolog's evaluation; in ASP, write '='\n"
                               "4:6 missing ')'\n");
    CHECK(parsed.text() == "b(2). f(X) :- g(X).");
}

TEST_CASE("repeats are capped, and the last one says so") {
    const Parsed parsed(repeated("p(,).\n", 1000));
    REQUIRE(parsed.diagnostics.all().size() == limits::repeated_diagnostics);
    CHECK_THAT(parsed.diagnostics.all().back().notes.at(0).message, ContainsSubstring("further messages"));
}

TEST_CASE("a place is reported once, and a disabled code only with an error") {
    Diagnostics diagnostics;
    diagnostics.report({Severity::Info, Code::AtomUndefined, {1, 2}, "first"});
    diagnostics.report({Severity::Info, Code::AtomUndefined, {1, 2}, "again"});
    diagnostics.disable(Code::Other);
    diagnostics.report({Severity::Warning, Code::Other, {1, 2}, "silenced"});
    CHECK(diagnostics.all().size() == 1);
    CHECK_FALSE(diagnostics.has_errors());
    diagnostics.report({Severity::Error, Code::Other, {1, 2}, "fatal"});
    CHECK(diagnostics.all().back().message == "fatal");
    CHECK(diagnostics.has_errors());
}

} // namespace groundling::testing
