#include "tests/catch.hpp"
#include "tests/trace/traced.hpp"

namespace groundling::trace::testing {

TEST_CASE("Figure 2: nine components, their recursive atoms and their edges") {
    const Trace trace = traced(example("hamiltonian_cycle"));
    Texts components;
    for (std::uint32_t at = 0; at < trace.component_count(); ++at) {
        const ComponentNode component = trace.component(at);
        REQUIRE(component.rule_count == 1);
        std::string text = component.name + ' ' + trace.rule(component.first_rule).text.text;
        for (const std::string& atom : trace.recursive_atoms(at).entries) text += " *" + atom;
        for (const Dependency edge : trace.dependencies(component.first_rule))
            text += (edge.positive ? " +r" : " -r") + std::to_string(edge.from + 1);
        components.push_back(text);
    }
    CHECK(components ==
          Texts{"1.1 omit(X,Y) :- edge(X,Y), not path(X,Y). *path(X,Y) -r2",
                "1.2 path(X,Y) :- edge(X,Y), not omit(X,Y). -r1", "2.1 :- path(X,Y), path(X',Y), X < X'. +r2",
                "3.1 :- path(X,Y), path(X,Y'), Y < Y'. +r2", "4.1 on_path(Y) :- path(X,Y), path(Y,Z). +r2",
                "5.1 :- node(X), not on_path(X). -r5", "6.1 reach(X) :- start(X).",
                "7.1 reach(Y) :- reach(X), path(X,Y). *reach(X) +r2 +r7 +r8",
                "8.1 :- node(X), not reach(X). -r7 -r8"});
}

TEST_CASE("Figure 3: the prepared rules") {
    const Trace trace = traced(example("hamiltonian_cycle"));
    CHECK(trace.rule(0).copies.at(0).text == "omit(X,Y) :- edge_n(X,Y), not path(X,Y).");
    CHECK(trace.rule(4).copies.at(0).text == "on_path(Y) :- path_n(X,Y), path_n(Y,Z).");
    CHECK(trace.rule(7).copies.at(0).text == "reach(Y) :- reach_n(X), path_a(X,Y).");

    const Trace closure = traced("t(X,Z) :- t(X,Y), t(Y,Z), n(Z).");
    REQUIRE(closure.rule(0).copies.size() == 2);
    CHECK(closure.rule(0).copies[0].text == "t(X,Z) :- t_n(X,Y), t_a(Y,Z), n_a(Z).");
    CHECK(closure.rule(0).copies[1].text == "t(X,Z) :- t_o(X,Y), t_n(Y,Z), n_a(Z).");
}

TEST_CASE("Figure 4: seven instances") {
    const Trace trace = traced(example("hamiltonian_cycle"));
    Texts expected;
    for (const std::string edge : {"(a,b)", "(a,c)", "(b,c)", "(b,d)", "(c,a)", "(c,d)", "(d,a)"})
        expected.push_back("edge" + edge + " [not path" + edge + "] omit" + edge);
    CHECK(rows_of(trace, "1.1/1/1") == expected);

    const Position call{step_named(trace, "1.1/1/1")};
    CHECK(trace.step(call.step).instances == 7);
    CHECK(trace.atoms(call, AtomSet::Recursive).atoms.entries == Texts{"path(X,Y)"});
    CHECK(trace.atoms(call, AtomSet::Old).atoms.total == 0);
    CHECK(trace.atoms(call, AtomSet::Facts).relevant == 7);
    CHECK(trace.atoms(call, AtomSet::New).atoms.entries == trace.atoms(call, AtomSet::Facts).atoms.entries);
    CHECK(trace.atoms(call, AtomSet::All).atoms.entries == trace.atoms(call, AtomSet::Facts).atoms.entries);
}

TEST_CASE("Figure 5: three iterations, five instances and two that are dropped") {
    const Trace trace = traced(example("hamiltonian_cycle"));
    CHECK(trace.component(7).iterations == 3);
    CHECK(rows_of(trace, "7.1/1") == Texts{"reach(a) [path(a,b)] reach(b)", "[path(a,c)] reach(c)"});
    CHECK(rows_of(trace, "7.1/2") == Texts{"[reach(b)] [path(b,c)] reach(c)", "[path(b,d)] reach(d)",
                                           "[reach(c)] [path(c,a)] (reach(a))", "[path(c,d)] reach(d)"});
    CHECK(rows_of(trace, "7.1/3") == Texts{"[reach(d)] [path(d,a)] (reach(a))"});

    const auto atoms = [&](const char* step, AtomSet set) {
        return trace.atoms({step_named(trace, step)}, set).atoms.entries;
    };
    CHECK(atoms("7.1/2", AtomSet::New) == Texts{"reach(b)", "reach(c)"});
    CHECK(atoms("7.1/3", AtomSet::New) == Texts{"reach(d)"});
    CHECK(atoms("7.1/2", AtomSet::Old) == atoms("7.1/1", AtomSet::All));
    CHECK(atoms("7.1/3", AtomSet::Facts) == atoms("7.1/1", AtomSet::Facts));
    CHECK(atoms("7.1/1", AtomSet::Facts).at(0) == "reach(a)");
}

TEST_CASE("Table 5: the rewritten company controls") {
    const Trace trace = traced(example("company_controls"));
    REQUIRE(trace.source_count() == 1);
    CHECK(trace.source(0).rewritten);
    Texts rules;
    for (const std::uint32_t rule : trace.source(0).rules) rules.push_back(trace.rule(rule).text.text);
    const std::string marked = "company†(X), company†(Y), X != Y.";
    CHECK(rules == Texts{"controls(X,Y) :- aggr1(X,Y), company(X), company(Y), X != Y.",
                         "accu1(X,Y,neutral) :- 0 > 50, " + marked,
                         "accu1(X,Y,tuple(S)) :- owns(X,Y,S), " + marked,
                         "accu1(X,Y,tuple(S,Z)) :- controls(X,Z), owns(Z,Y,S), " + marked,
                         "aggr1(X,Y) :- accu1(X,Y,_), #false."});
    CHECK(trace.naive_instances() == Approx(64));
}

TEST_CASE("Figure 7: nine iterations that end in four facts") {
    const Trace trace = traced(example("company_controls"));
    REQUIRE(trace.component_count() == 3);
    CHECK(trace.component(2).iterations == 9);
    CHECK(rows_of(trace, "1.1/1") == Texts{"x"});
    CHECK(rows_of(trace, "2.1/1").at(2) ==
          "owns(c2,c3,35) company(c2) company(c3) c2 != c3 accu1(c2,c3,tuple(35))");
    CHECK(rows_of(trace, "3.1/3/1") == Texts{"x"});
    CHECK(rows_of(trace, "3.1/3/2") == Texts{"x"});
    CHECK(rows_of(trace, "3.1/3/3") ==
          Texts{"controls(c1,c2) owns(c2,c3,35) company(c1) company(c3) c1 != c3 accu1(c1,c3,tuple(35,c2))",
                "controls(c3,c4) x"});
    CHECK(rows_of(trace, "3.1/9/3") == Texts{"controls(c1,c4) x"});

    Texts propagated;
    for (Count step = 0; step < trace.step_count(); ++step) {
        if (trace.step(step).kind != Step::Kind::Propagate) continue;
        propagated.push_back(std::to_string(trace.step(step).iteration));
        for (const std::string& atom : trace.derived(step).entries) propagated.back() += ' ' + atom;
    }
    CHECK(propagated == Texts{"1 aggr1(c1,c2) aggr1(c3,c4)", "4 aggr1(c1,c3)", "7 aggr1(c1,c4)", "9"});
    CHECK(texts_of(trace.ground_program({step_named(trace, "assemble")}, {.first = 8})) ==
          Texts{"controls(c1,c2).", "controls(c3,c4).", "controls(c1,c3).", "controls(c1,c4)."});
}

} // namespace groundling::trace::testing
