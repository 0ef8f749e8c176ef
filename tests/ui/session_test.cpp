#include "tests/catch.hpp"
#include "tests/ui/sessions.hpp"
#include "ui/model/exports.hpp"

namespace groundling::ui {

TEST_CASE("a session without steps takes every action") {
    Session session = GENERATE(false, true) ? grounded("p(X).") : Session();
    for (const Shortcut& shortcut : shortcuts())
        for (const Key& key : {shortcut.first, shortcut.second}) session.perform(key.action);
    settle(session);
    CHECK(session.trace() == nullptr);
    CHECK(session.navigation.position() == Position{});
    CHECK_FALSE(session.ask({"p"}).empty());
}

TEST_CASE("an endless grounding pauses at each budget and stays usable") {
    Session session = grounded(endless, 50);
    REQUIRE(session.run().state() == RunState::Limit);
    CHECK(session.run().budget_spent() == 1);
    CHECK(session.trace()->sources().place(session.run().limit().location).line == 2);
    session.perform(Action::Last);
    const Position paused_at = session.navigation.position();
    CHECK(session.ask({"n(7)"}).empty());
    CHECK(session.answer()->derived);

    session.perform(Action::StopOrContinue);
    CHECK(session.run().budget_spent() < 0.1F);
    settle(session);
    CHECK(session.run().state() == RunState::Limit);
    CHECK(session.run().instances() == 100);
    CHECK(session.navigation.position() == paused_at);
}

TEST_CASE("a question is answered afresh after Continue") {
    Session session = grounded(endless, 50);
    CHECK(session.ask({"n(70)"}).empty());
    CHECK_FALSE(session.answer()->derived);
    session.resume();
    CHECK(session.answer() == nullptr);
    settle(session);
    CHECK(session.answer()->derived);
}

TEST_CASE("Stop holds a run until it is continued") {
    Session session;
    session.load({.inputs = {{"program.lp", closure}}}, 1000);
    session.perform(Action::StopOrContinue);
    session.slice(1);
    CHECK(session.run().state() == RunState::Stopped);
    CHECK(session.trace() == nullptr);
    session.perform(Action::StopOrContinue);
    settle(session);
    CHECK(session.run().state() == RunState::Done);
}

TEST_CASE("the next program grounds after memory has run out") {
    Session session = grounded(closure);
    session.perform(Action::Last);
    session.run_out_of_memory();
    CHECK(session.run().state() == RunState::OutOfMemory);
    CHECK(session.trace() == nullptr);
    session.load({.inputs = {{"program.lp", "a :- not b."}}}, 10);
    settle(session);
    CHECK(where(session) == "rewrite");
}

TEST_CASE("switching the order returns to the same step") {
    Session session = grounded(closure);
    go_to(session, "2.1/2/1");
    session.perform(Action::SwitchOrder);
    settle(session);
    CHECK(session.request().order == Order::Optimised);
    CHECK(where(session) == "2.1/2/1");
}

TEST_CASE("the other order is grounded once, when its costs are asked for") {
    Session session = grounded("a(1..20). b(1..20). c(3).\np(X,Y) :- a(X), b(Y), c(X), c(Y).");
    CHECK(session.costs(Order::Optimised).state == RunState::Running);
    settle(session);
    const Count optimised = session.costs(Order::Optimised).total.matches;
    const Count written = session.costs(Order::Written).total.matches;
    CHECK(optimised * 10 < written);

    session.set_order(Order::Optimised);
    settle(session);
    CHECK(session.costs(Order::Written).total.matches == written);
    CHECK(session.costs(Order::Optimised).total.matches == optimised);
    CHECK_FALSE(session.is_busy());
}

TEST_CASE("costs are sorted with the costliest rule first") {
    const Costs costs{.rules = {{.instances = 1, .matches = 9},
                                {.instances = 5, .matches = 2},
                                {.instances = 1, .matches = 4}}};
    CHECK(costs.sorted(CostColumn::Instances) == std::vector<std::uint32_t>{1, 0, 2});
    CHECK(costs.sorted(CostColumn::Matches) == std::vector<std::uint32_t>{0, 2, 1});
    CHECK(costs.sorted(CostColumn::Rule) == std::vector<std::uint32_t>{0, 1, 2});
}

TEST_CASE("questions are kept, so that the user can return to one and edit the program") {
    Session session = grounded(closure);
    session.views.allow({View::Graph});
    CHECK(session.ask({"far(1)"}).empty());
    CHECK(session.views.chosen() == View::Why);
    CHECK(session.ask({"far(3)", true}).empty());
    CHECK_FALSE(session.ask({"far("}).empty());
    CHECK_FALSE(session.answer()->derived);
    session.unask();
    CHECK(session.answer()->atom == "far(1)");
    CHECK(session.answer()->derived);

    session.load({.inputs = {{"program.lp", "far(2)."}}}, 10);
    CHECK(session.answer() == nullptr);
    settle(session);
    CHECK_FALSE(session.answer()->derived);
}

TEST_CASE("a quiz marks a guess against a step or its whole iteration") {
    const Session session = grounded("p(1). q(X) :- p(X). r(X) :- p(X). p(2) :- q(1), r(1).");
    const Count step = session.trace()->find_atom("q(1)")->step;
    CHECK(mark(*session.trace(), step, false, "q(1)").correct());
    const trace::Marking marking = mark(*session.trace(), step, true, "r(1) p(2)");
    CHECK(marking.right == std::vector<std::string>{"r(1)"});
    CHECK(marking.wrong == std::vector<std::string>{"p(2)"});
    CHECK(marking.missing.entries == std::vector<std::string>{"q(1)"});
}

TEST_CASE("each step has its text and the figures that it can have") {
    const Session session = grounded(company_controls);
    const trace::Trace& trace = *session.trace();
    for (Count step = 0; step < trace.step_count(); ++step) {
        CHECK_THAT(text_of(trace, step), EndsWith("\n"));
        CHECK(figure_at(trace, step, "graph"));
        CHECK(figure_at(trace, step, "component"));
        CHECK(figure_at(trace, step, "tree").has_value() == (trace.step(step).iteration > 0));
    }
}

TEST_CASE("the text of a huge step is cut at a line's end") {
    const Session session = grounded("p(X) :- X = 1..5000.");
    const std::string text = text_of(*session.trace(), session.trace()->find("1.1/1/1")->step);
    CHECK(text.size() < 21'000);
    CHECK_THAT(text, EndsWith("\n…\n"));
}

} // namespace groundling::ui
