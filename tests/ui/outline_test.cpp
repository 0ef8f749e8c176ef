#include "ui/model/outline.hpp"

#include "tests/catch.hpp"
#include "tests/ui/sessions.hpp"

namespace groundling::ui {

TEST_CASE("at every step the outline is in order and has a row for that step") {
    const Session session =
        grounded(GENERATE(as<std::string>{}, company_controls, closure, endless, "a.", ""), 40);
    const trace::Trace& trace = *session.trace();
    for (Count step = 0; step < trace.step_count(); ++step) {
        const Outline outline(trace, step);
        CHECK(outline.row(outline.current()).step == step);
        CHECK(outline.row(outline.size() - 1).step < trace.step_count());
        for (Count row = 1; row < outline.size(); ++row)
            REQUIRE(outline.row(row - 1).step <= outline.row(row).step);
    }
}

TEST_CASE("the outline opens only the current component and iteration") {
    const Session session = grounded(closure);
    const Outline outline(*session.trace(), session.trace()->find("2.1/2/2")->step);
    std::string kinds;
    for (Count row = 0; row < outline.size(); ++row)
        kinds += "-CpIc"[static_cast<int>(outline.row(row).kind)];
    CHECK(kinds == "--CCpIIccIC-");
}

TEST_CASE("the stretches of the timeline cover all steps and are few") {
    std::string program = "p0.\n";
    for (int rule = 1; rule < 200; ++rule)
        program += "p" + std::to_string(rule) + " :- p" + std::to_string(rule - 1) + ".\n";
    const Session session = grounded(program);
    const Count most = GENERATE(1, 7, 60, 1000);
    const std::vector<Stretch> all = stretches(*session.trace(), most);
    CHECK(all.size() <= most);
    Count next = 0;
    for (const Stretch& stretch : all) {
        REQUIRE(stretch.steps.first == next);
        next += stretch.steps.count;
    }
    CHECK(next == session.trace()->step_count());
}

TEST_CASE("a timeline with room names every phase and component") {
    std::string labels;
    const Session session = grounded(company_controls);
    for (const Stretch& stretch : stretches(*session.trace(), 200)) labels += stretch.label + " ";
    CHECK(labels == "Rewrite Analyze 1.1 2.1 3.1 Assemble ");
}

} // namespace groundling::ui
