#include "tests/catch.hpp"
#include "tests/trace/traced.hpp"

namespace groundling::trace::testing {

TEST_CASE("Propagate shows each instance as it was then") {
    const Trace trace = traced(example("company_controls"));
    const AggregateState early = trace.propagated(step_named(trace, "3.1/1/propagate")).entries.at(1);
    CHECK(early.atom == "aggr1(c1,c3)");
    CHECK(early.certain.entries == Texts{"20"});
    CHECK(early.greatest.number == 20);
    CHECK(early.guards.at(0).text == "> 50");
    CHECK(early.verdict == AggregateState::Verdict::Unreached);

    const AggregateState late = trace.propagated(step_named(trace, "3.1/4/propagate")).entries.at(1);
    CHECK(late.certain.entries == Texts{"20", "35,c2"});
    CHECK(late.verdict == AggregateState::Verdict::Fact);
    CHECK(late.is_new);
    CHECK(late.sentence ==
          "Propagate looks at aggr1(c1,c3): its sum is 55, which is > 50. So aggr1(c1,c3) becomes a fact.");
    CHECK_FALSE(trace.propagated(step_named(trace, "3.1/7/propagate")).entries.at(1).is_new);
}

TEST_CASE("An open aggregate has bounds, and Assemble puts it back") {
    const Trace trace = traced("{a}. b. ok :- #sum{2 : a; 3 : b} > 4.");
    const AggregateState state = trace.propagated(trace.find_atom("aggr1")->step).entries.at(0);
    CHECK(state.certain.entries == Texts{"3"});
    CHECK(state.possible.entries == Texts{"2"});
    CHECK(state.least.number == 3);
    CHECK(state.greatest.number == 5);
    CHECK(state.verdict == AggregateState::Verdict::Possible);

    const Count assemble = step_named(trace, "assemble");
    CHECK(trace.assembled(assemble).entries.at(0).text == "#sum { 2 : a; 3 } > 4");
    CHECK(texts_of(trace.ground_program({assemble - 1})) ==
          Texts{"b.", "{a}.", "accu1(tuple(2)) :- a.", "accu1(tuple(3)).", "ok :- aggr1."});
    CHECK(texts_of(trace.ground_program({assemble})) == Texts{"b.", "{a}.", "ok :- #sum { 2 : a; 3 } > 4."});
}

TEST_CASE("Each match has its sentence, its σ and its line of pseudocode") {
    const Trace trace = traced(example("hamiltonian_cycle"));
    const auto shown = [&](const char* name) {
        const Position position = trace.find(name).value();
        const Pseudocode code = trace.pseudocode(position);
        std::string text = trace.sentence(position) + " | " + code.lines.at(code.current).text + " |";
        for (const Assignment& entry : trace.substitution(position))
            text += ' ' + entry.variable + '=' + entry.value;
        return text;
    };
    CHECK(shown("7.1/1/1:1.1") == "With X = a, reach(a) is left out of the body: it is a fact. | for each "
                                  "match among the new, old or all atoms, extend σ | X=a");
    CHECK(shown("7.1/1/1:1.2") == "With Y = b, path(a,b) stays in the body: it is not a fact. | keep it in "
                                  "the body, unless it is a fact or marked | Y=b X=a");
    CHECK(shown("7.1/2/1:3.3") == "The instance is dropped: reach(a) is a fact already. | drop the instance "
                                  "if its head is a fact | Y=a X=c");
    CHECK_THAT(shown("1.1/1/1:1.2"),
               StartsWith("not path(a,b) stays in the body: path(a,b) may still be derived."));
    CHECK_THAT(shown("2.1/1/1:1.3"), StartsWith("a < a is false: backtrack. | go on if it holds"));
    CHECK_THAT(shown("8.1/1/1:1.2"),
               StartsWith("not reach(a) is false, since reach(a) is a fact: backtrack."));
    CHECK_THAT(
        shown("7.1/2/1"),
        StartsWith(
            "r8 emits 3 instances and derives reach(d); 1 more is dropped, since its head is a fact."));
}

TEST_CASE("A ground rule knows its step, its σ and what was simplified away") {
    const Trace trace = traced("e(1,2). {on(1)}. p(Y) :- e(X,Y), on(X), X < Y, not q.");
    const GroundRuleText rule = trace.ground_program({step_named(trace, "end")}).entries.back();
    CHECK(rule.text == "p(2) :- on(1).");
    Texts simplified;
    for (const GroundPiece& piece : rule.body) {
        if (piece.simplified) simplified.push_back(piece.text);
    }
    CHECK(simplified == Texts{"e(1,2)", "1 < 2", "not q"});
    CHECK(rule.substitution.size() == 2);
    CHECK(rule.position == trace.find_atom("p(2)"));

    Position before = rule.position;
    --before.column;
    CHECK(trace.ground_program(before).total == 2);
    CHECK(trace.ground_program(rule.position).total == 3);
}

TEST_CASE("A cell knows whether a sibling follows, also beyond the window") {
    const Trace trace = traced(example("hamiltonian_cycle"));
    const Count step = step_named(trace, "7.1/2");
    const std::vector<std::pair<bool, bool>> expected{
        {true, true}, {true, false}, {false, true}, {false, false}};
    for (Count row = 0; row < expected.size(); ++row) {
        for (const MatchRow& shown : {trace.match_tree(step, {row, 1}).rows.entries.at(0),
                                      trace.match_tree(step).rows.entries.at(row)})
            CHECK(std::pair(shown.cells[0].has_next, shown.cells[1].has_next) == expected[row]);
    }
}

TEST_CASE("Long terms are shortened unless the window asks for them whole") {
    std::string function = "f(1";
    for (int argument = 0; argument < 100; ++argument) function += ",1";
    const std::string text = GENERATE_COPY(function + ')', '"' + std::string(200, 'x') + '"');
    const Trace trace = traced("p(" + text + "). q(X) :- p(X).");
    const Count step = step_named(trace, "1.1/1");
    CHECK_THAT(trace.derived(step).entries.at(0), ContainsSubstring("…"));
    CHECK(trace.derived(step, everything).entries.at(0) == "q(" + text + ')');
}

TEST_CASE("A rule with very many copies gives the first, and any other on request") {
    std::string program = "p(0) :- p(1)";
    for (int atom = 2; atom <= 300; ++atom) program += ", p(" + std::to_string(atom) + ')';
    const Trace trace = traced(program + ". p(X+1) :- p(X).");
    CHECK(trace.rule(0).copy_count == 300);
    CHECK(trace.rule(0).copies.size() < 300);
    CHECK_THAT(trace.copy(0, 299).text, EndsWith("p_o(299), p_n(300)."));
}

TEST_CASE("Source rules are found by their place, and quoted without comments") {
    const Trace trace = traced("f.\na :- % why\n  f. b(1;2) :- a, p(\"%  x\").\n");
    REQUIRE(trace.source_count() == 2);
    CHECK(trace.source(0).text == "a :- f.");
    CHECK(trace.source(1).text == "b(1;2) :- a, p(\"%  x\").");
    CHECK(trace.source(1).rules.size() == 2);
    CHECK(trace.source_at(1) == none);
    CHECK(trace.source_at(3, 3) == 0);
    CHECK(trace.source_at(3, 10) == 1);
}

TEST_CASE("The paper's notation leaves names and strings alone") {
    CHECK(in_paper_notation(R"(a :- not knot , X != "not <=", #false.)") ==
          R"(a ← ∼knot , X ≠ "not <=", ⊥.)");
}

TEST_CASE("A guess is marked against the atoms that a step derives") {
    const Trace trace = traced(example("company_controls"));
    const Count step = step_named(trace, "3.1/2/2");
    CHECK(trace.mark(step, "controls(c3, c4). controls(c1,c2)").correct());
    const Marking marking = trace.mark(step, "controls(c1,c2), controls(c1,c3) controls(c1,c2)");
    CHECK(marking.right == Texts{"controls(c1,c2)"});
    CHECK(marking.wrong == Texts{"controls(c1,c3)"});
    CHECK(marking.missing.entries == Texts{"controls(c3,c4)"});
    CHECK(trace.mark(step_named(trace, "3.1/3/3"), "accu1(c1,c3,tuple(35,c2))").correct());
    CHECK(trace.mark(step_named(trace, "3.1/3/1"), " ").correct());
    CHECK_THAT(trace.mark(step, "controls(c1,Y)").error, ContainsSubstring("has a variable"));
    CHECK_THAT(trace.mark(step, "controls(c1").error, ContainsSubstring("is not an atom"));
}

TEST_CASE("A program with an error has no steps") {
    Trace trace({.inputs = {{"test.lp", "p(X)."}}});
    CHECK(resume(trace) == Status::Failed);
    CHECK(trace.diagnostics().at(0).code == Code::Unsafe);
    CHECK(trace.step_count() == 0);
    CHECK_FALSE(trace.find("0"));
    CHECK_FALSE(trace.why("p(1)").error.empty());
}

} // namespace groundling::trace::testing
