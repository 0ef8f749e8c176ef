#include "tests/catch.hpp"
#include "tests/ui/sessions.hpp"

#include <set>

namespace groundling::ui {

TEST_CASE("keys move by steps, matches, iterations and components") {
    Session session = grounded(closure);
    const auto after = [&](std::string_view key) {
        session.perform(action_on_key(key));
        return where(session);
    };
    CHECK(after("ArrowLeft") == "rewrite");
    CHECK(after("ArrowRight") == "analyze");
    CHECK(after("ArrowRight") == "1.1");
    CHECK(after("}") == "2.1");
    CHECK(after("]") == "2.1/1/1");
    CHECK(after(".") == "2.1/1/1:1.1");
    CHECK(after(",") == "2.1/1/1");
    CHECK(after("]") == "2.1/2/1");
    CHECK(after("[") == "2.1/1/1");
    CHECK(after("m") == "2.1/1/1");
    CHECK(after("ArrowRight") == "2.1/2/1");
    CHECK(after("End") == "assemble");
    CHECK(after("ArrowRight") == "assemble");
    CHECK(after("Home") == "rewrite");
}

TEST_CASE("after a jump into a call one goes on by matches, until a jump out of it") {
    Session session = grounded(closure);
    go_to(session, "1.1/1/1:1.1");
    session.perform(Action::Next);
    CHECK(where(session) == "1.1/1/1:1.2");
    go_to(session, "1.1/1/1");
    session.perform(Action::Next);
    CHECK(where(session) == "2.1");
}

TEST_CASE("every action has a key of its own") {
    std::set<std::string_view> names;
    std::set<Action> actions;
    for (const Shortcut& shortcut : shortcuts()) {
        for (const Key& key : {shortcut.first, shortcut.second}) {
            if (key.action == Action::None) continue;
            CHECK(names.insert(key.name).second);
            CHECK_FALSE(view_on_key(key.name));
            actions.insert(key.action);
        }
    }
    CHECK(actions.size() == static_cast<std::size_t>(Action::Sort));
    CHECK(action_on_key("Tab") == Action::None);
    CHECK(action_on_key("Shift+Tab") == Action::None);
}

TEST_CASE("one runs to the calls of the selected rule, both ways") {
    Session session = grounded(closure);
    session.highlight.select(session.trace()->source_at(4));
    session.perform(Action::NextCall);
    CHECK(where(session) == "3.1/1/1");
    session.perform(Action::NextCall);
    CHECK(where(session) == "3.1/1/1");
    session.highlight.select(session.trace()->source_at(2));
    session.perform(Action::PreviousCall);
    CHECK(where(session) == "1.1/1/1");
}

TEST_CASE("playing moves at its speed, stops at the end and starts over") {
    Session session = grounded(closure);
    Navigation& navigation = session.navigation;
    session.perform(Action::Faster);
    session.perform(Action::Play);
    CHECK(navigation.play(session.run(), 10) == 0.5);
    CHECK(navigation.play(session.run(), 10.25) == 0.25);
    CHECK(navigation.position().step == 1);
    for (int second = 11; navigation.play(session.run(), second);) ++second;
    CHECK(where(session) == "assemble");
    CHECK_FALSE(navigation.is_playing());

    session.perform(Action::Play);
    CHECK(where(session) == "rewrite");
    session.perform(Action::Next);
    CHECK_FALSE(navigation.is_playing());
}

TEST_CASE("no move passes the step that a quiz holds") {
    Session session = grounded(closure);
    Navigation& navigation = session.navigation;
    navigation.hold_before(4);
    session.perform(Action::Next);
    CHECK_FALSE(navigation.take_held());
    session.perform(Action::Last);
    CHECK(navigation.position().step == 3);
    CHECK(navigation.take_held() == 4);
    CHECK_FALSE(navigation.take_held());

    session.perform(Action::Play);
    CHECK_FALSE(navigation.play(session.run(), 0));
    CHECK(navigation.position().step == 3);
    navigation.hold_before(std::nullopt);
    session.perform(Action::Next);
    CHECK(navigation.position().step == 4);
}

} // namespace groundling::ui
