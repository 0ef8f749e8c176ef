#include "tests/catch.hpp"
#include "tests/trace/traced.hpp"

namespace groundling::trace::testing {

TEST_CASE("A JSON trace has a header and one line for each step") {
    const Trace trace = traced(example("company_controls"));
    const std::string json = written(trace, Notation::Json);
    CHECK_THAT(json, StartsWith("{\"kind\":\"header\",\"version\":1}\n{\"kind\":\"rewrite\","));
    CHECK(static_cast<Count>(std::count(json.begin(), json.end(), '\n')) == trace.step_count() + 1);
    CHECK_THAT(json,
               ContainsSubstring(
                   R"js("recursive":["accu1(X,Y,_)","aggr1(X,Y)","controls(X,Z)"],"fixpoint":true}]})js"));
    CHECK_THAT(json, ContainsSubstring(R"js("instances":["controls(c1,c2).","controls(c3,c4)."])js"));
    CHECK_THAT(json,
               ContainsSubstring(
                   R"js("atoms":["aggr1(c1,c2)","aggr1(c3,c4)"],"aggregates":[{"atom":"aggr1(c1,c2)",)js"));
}

TEST_CASE("A call is written whole, with its strings escaped") {
    const Trace trace = traced("p(\"a\\\"\t\"). q(X) :- p(X).");
    std::string json;
    CHECK_FALSE(StepWriter(trace, 3, Notation::Json).write(json));
    const std::string term = R"js((\"a\\\"\u0009\"))js";
    CHECK(
        json ==
        R"js({"kind":"ground_rule","step":3,"name":"1.1/1/1","component":"1.1","iteration":1,"sentence":"r1 emits 1 instance and derives q)js" +
            term +
            R"js(.","rule":"q(X) :- p_n(X).","order":["p_n(X)"],"tree":[{"branch":0,"cells":[{"kind":"simplified","text":"p)js" +
            term + R"js("},{"kind":"emitted","text":"q)js" + term + R"js("}]}],"instances":["q)js" + term +
            R"js(."],"atoms":["q)js" + term + "\"]}\n");
}

TEST_CASE("A long call is written in parts that join up") {
    const Trace trace = traced("p(1..1200).");
    std::string instances;
    for (int number = 1; number <= 1200; ++number)
        instances += (number == 1 ? "\"p(" : ",\"p(") + std::to_string(number) + ").\"";
    CHECK_THAT(written(trace, Notation::Json), ContainsSubstring("\"instances\":[" + instances + "],"));
    std::string part;
    CHECK(StepWriter(trace, 3, Notation::Json).write(part));
}

TEST_CASE("A step that is cut short closes its lists") {
    const Trace trace = traced("p(1..5000).");
    std::string json;
    StepWriter writer(trace, 3, Notation::Json);
    REQUIRE(writer.write(json));
    writer.cut(json);
    CHECK(json.ends_with(R"js()"}]}],"instances":[],"atoms":[],"cut":true})js"
                         "\n"));
}

TEST_CASE("A text trace draws match trees in columns") {
    CHECK_THAT(written(traced(example("hamiltonian_cycle")), Notation::Text), ContainsSubstring(R"(
Step 18: GroundRule r8, component 7.1, iteration 2
  r8 emits 3 instances and derives reach(d); 1 more is dropped, since its head is a fact.
    reach_n(X)   path_a(X,Y)   reach(Y)
    [reach(b)] → [path(b,c)] → reach(c)             reach(c) :- reach(b), path(b,c).
                 [path(b,d)] → reach(d)             reach(d) :- reach(b), path(b,d).
    [reach(c)] → [path(c,a)] → reach(a) (dropped)
                 [path(c,d)] → reach(d)             reach(d) :- reach(c), path(c,d).
)"));
}

TEST_CASE("A quoted rule loses the comments that the lexer skips") {
    const Trace trace = traced("a :- %* x %* y *% % hidden *%\n z *% not b.");
    CHECK(trace.source(0).text == "a :- not b.");
}

TEST_CASE("A sentence shortens a wide atom and a long name") {
    std::string wide = "p(X";
    for (int count = 0; count < 5000; ++count) wide += ",X";
    const std::string head = GENERATE_COPY(wide + ")", std::string(5000, 'p') + "(X)");
    const Trace trace = traced("q(1). " + head + " :- q(X).");
    for (const Position position : {Position{3}, Position{3, true, 0, 1}}) {
        CHECK_THAT(trace.sentence(position), ContainsSubstring("…"));
        CHECK(trace.sentence(position).size() < 1100);
    }
    CHECK(trace.derived(3, everything).entries.at(0).size() == head.size());
}

TEST_CASE("An explanation quotes each rule once as text, and has places in JSON") {
    const Explanation explanation = traced("n(0).\nn(X+1) :- n(X), X < 2.").why("n(2)");
    CHECK_THAT(write(explanation, Notation::Text),
               StartsWith("n(2) is a fact, by the rule on line 2 with X = 1.\n"
                          "| n(X+1) :- n(X), X < 2.\n"
                          "  n(1) is a fact, by the rule on line 2 with X = 0.\n"
                          "    n(0) is an input fact.\n"));
    CHECK_THAT(
        write(explanation, Notation::Json),
        ContainsSubstring(
            R"js("place":{"file":"test.lp","line":2,"column":1,"endLine":2,"endColumn":23},"step":4,"atom":"n(2)","cut":false})js"));
}

} // namespace groundling::trace::testing
