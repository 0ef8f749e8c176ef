#include "tests/syntax/parsed.hpp"

namespace groundling::testing {

TEST_CASE("statements are printed as they are written") {
    const std::string text = GENERATE(
        "a :- b, not c, not not -d.", ":- a.", ":- .", "not a :- b.", "#false :- #true.", "a; b; -c :- d.",
        "p(X) : q(X), r; s :- t.", "a :- p(X) : q(X), r(X); b.",
        "a :- b, not p(X) : q(X); #count { } > 1, c.", "1 <= { p(X) : q(X); not r } < 3 :- s.",
        "#sum+ { W,X : p(X) : w(X,W); : q } != 2.", "a :- not 1 < #min { X : p(X); 3; : q } <= #sup.",
        "a(S) :- S = #max { X,_ : p(X,_) }.", "a :- not 1 < X <= Y != 5.", ":~ p(X). [X@2,a,X]",
        "#show f(X) : p(X).", "#show 1/2.", "#external p(X) : q(X). [true]", "#project p(X) : q(X).",
        "#heuristic p(X) : q(X). [X@1,sign]", "#edge (X,Y) : e(X,Y).", "p(1;2,3;) :- -q(a;b).",
        "p((1;X),(X,),(),(X,Y)).", "p(1..n,|X|,~X,-X,-f(X)).",
        "p(X',_X,__a,'a,a'b) :- q(\"\\\"\\\\\\n\",#inf).");
    CHECK(reprinted(text) == text);
}

TEST_CASE("other spellings give the same statements") {
    const auto [text, same] = GENERATE(table<std::string, std::string>({
        {"a | b , c.", "a; b; c."},
        {"a:;b.", "a; b."},
        {"a :- b; c.", "a :- b, c."},
        {"a :- .", "a."},
        {"p() :- X == 1, X <> 2.", "p :- X = 1, X != 2."},
        {"1 {a} 2.", "1 <= { a } <= 2."},
        {"n {a} -n.", "n <= { a } <= -n."},
        {"a :- f(1)+1 #count{a} |X|.", "a :- f(1)+1 <= #count { a } <= |X|."},
        {"p(0x1F,0o17,0b11,#infimum,#supremum).", "p(31,15,3,#inf,#sup)."},
        {"p((,),((1)),(a,b,),f()).", "p((),1,(a,b),f)."},
        {"p(|1;X|).", "p((|1|;|X|))."},
        {"p(-2147483648,- -1).", "p(-2147483648,1)."},
        {"#minimise{ 1; X@2,a : p(X) }.", ":~ . [1@0] :~ p(X). [X@2,a]"},
        {"#maximize{ 1; X+1 : p(X) }. #minimize{}.", ":~ . [-1@0] :~ p(X). [-(X+1)@0]"},
        {"#external a. #heuristic a. [1,level]", "#external a. [false] #heuristic a. [1@0,level]"},
        {"#edge (a,X;X,b) : p(X).", "#edge (a,X) : p(X). #edge (X,b) : p(X)."},
        {"#!/bin/sh\na. % b.\n%* c. %* d. *% % *% e.\n *% f. %", "a. f."},
        {"default. override :- is, v.", "default. override :- is, v."},
    }));
    CHECK(reprinted(text) == same);
}

TEST_CASE("operators bind as in gringo, and only needed parentheses are printed") {
    const auto [term, printed] = GENERATE(table<std::string, std::string>({
        {"A..(B^(C?(D&(E+(F*(G**H))))))", "A..B^C?D&E+F*G**H"},
        {"((((((A..B)^C)?D)&E)+F)*G)**H", "((((((A..B)^C)?D)&E)+F)*G)**H"},
        {"(A-B)-(C-D)", "A-B-(C-D)"},
        {"(A/B)\\(C*D)", "A/B\\(C*D)"},
        {"(A**B)**(C**D)", "(A**B)**C**D"},
        {"(-A)**(~B)", "-A**~B"},
        {"-(A**B)", "-(A**B)"},
        {"|(|A|-B)|", "||A|-B|"},
    }));
    CHECK(reprinted("p(" + term + ").") == "p(" + printed + ").");
    CHECK(reprinted("p(" + printed + ").") == "p(" + printed + ").");
}

TEST_CASE("plain facts become runs and no statements") {
    Parsed parsed(R"(e(1,-2). e(f(a,(1,"x")),#sup). -e(1,2). a. a :- b. a. e(1,1+1).)");
    CHECK(parsed.text() == R"(e(1,-2). e(f(a,(1,"x")),#sup). -e(1,2). a. a. a :- b. e(1,1+1).)");
    REQUIRE(parsed.program.fact_runs.size() == 4);
    CHECK(parsed.sources.text(parsed.program.fact_runs[0].location) == R"(e(1,-2). e(f(a,(1,"x")),#sup).)");
    CHECK(parsed.program.statements.size() == 2);
}

TEST_CASE("a statement numbers its variables, and each underscore is another") {
    Parsed parsed("a(Y) :- b(Z). p(X,_,Y) :- q(_,X).");
    const Statement& rule = parsed.program.statements.at(1);
    std::vector<std::uint32_t> numbers;
    for (const Literal& literal : {rule.head[0], rule.body[0]})
        for_each_variable(literal.terms[0], [&](const Term& term) { numbers.push_back(term.variable()); });
    CHECK(numbers == std::vector<std::uint32_t>{0, 1, 2, 3, 0});
}

TEST_CASE("every part knows its text") {
    Parsed parsed("a :- not -p((X+1)*2), 1 < #sum{ X : q(X) } < 3.");
    const Statement& rule = parsed.program.statements.at(0);
    CHECK(parsed.sources.text(rule.body[0].location) == "not -p((X+1)*2)");
    CHECK(parsed.sources.text(rule.body[0].terms[0].arguments[0].location) == "(X+1)*2");
    CHECK(parsed.sources.text(rule.aggregates[0].location) == "1 < #sum{ X : q(X) } < 3");
    CHECK(parsed.sources.text(rule.aggregates[0].elements[0].location) == "X : q(X)");
    CHECK(rule.aggregates[0].guards[0].comparison == Comparison::Greater);
}

TEST_CASE("the printer applies a substitution") {
    Parsed parsed("p(X,Y) :- q(Y-X).");
    const Statement& rule = parsed.program.statements.at(0);
    const auto first_only = [](std::uint32_t variable) {
        return variable == 0 ? std::optional(Symbol::small(7)) : std::nullopt;
    };
    CHECK(Printer{parsed.symbols, rule.variables, first_only}.to_string(rule) == "p(7,Y) :- q(Y-7).");
}

TEST_CASE("directives about predicates and constants") {
    Parsed parsed("#show -p/2. #defined q/0. #project r/1. #const a=1. #const b=a+1. [override]");
    parse_constant("c=f(x)", parsed.context(), parsed.program);
    const ParsedProgram& program = parsed.program;
    CHECK(parsed.messages().empty());
    CHECK_FALSE(program.shows_all_atoms);
    CHECK(to_string(program.shown.at(0).signature, parsed.symbols) == "-p/2");
    CHECK(to_string(program.defined.at(0).signature, parsed.symbols) == "q/0");
    CHECK(to_string(program.projected.at(0).signature, parsed.symbols) == "r/1");
    std::string constants;
    for (const Constant& constant : program.constants)
        constants += Printer{parsed.symbols}.to_string(constant.value) + "@" +
                     std::to_string(constant.precedence) + " ";
    CHECK(constants == "1@0 a+1@1 f(x)@1 ");
    CHECK(Parsed("#show a.").program.shows_all_atoms);
    CHECK_FALSE(Parsed("#show.").program.shows_all_atoms);
}

TEST_CASE("a wrong definition of a constant is an error") {
    Parsed parsed("");
    parse_constant(GENERATE("n", "n=", "N=1", "n=X", "n=1..2", "n=1 2", ""), parsed.context(),
                   parsed.program);
    CHECK(parsed.diagnostics.has_errors());
    CHECK(parsed.program.constants.empty());
}

TEST_CASE("one term is read with its variables") {
    Parsed parsed("");
    std::vector<Name> variables;
    const std::optional<Term> term = parse_term({"atom", "p(X, a)."}, parsed.context(), variables);
    REQUIRE(term);
    CHECK(Printer{parsed.symbols, variables}.to_string(*term) == "p(X,a)");
    CHECK_FALSE(parse_term({"atom", GENERATE("p(", "", "a b", "p(“a”)")}, parsed.context(), variables));
}

TEST_CASE("only the part base is kept") {
    Parsed parsed("a. #program step(t). b. c :- b. #program base. d. #program base(k). e.");
    CHECK(parsed.text() == "a. d.");
    CHECK_THAT(parsed.messages(), StartsWith("1:13 the program part 'step(t)' is left out"));
    CHECK_FALSE(parsed.diagnostics.has_errors());
}

TEST_CASE("files are included once, in the current part") {
    const FileMap files{{"a.lp", "a. #include \"b.lp\"."}, {"b.lp", "b. #include \"a.lp\"."}};
    Parsed cycle("#include \"a.lp\". c.", files);
    CHECK(cycle.text() == "a. b. c.");
    CHECK(cycle.messages() == "1:13 'a.lp' was read before and is not read again\n");
    CHECK(Parsed("#program other. #include \"x\". c.", {{"x", "a."}}).text() == "c.");
    CHECK_THAT(Parsed("#include \"x\".").messages(), StartsWith("1:10 cannot include 'x'"));
}

} // namespace groundling::testing
