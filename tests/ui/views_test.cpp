#include "ui/model/views.hpp"

#include "tests/catch.hpp"

namespace groundling::ui {
namespace {

void check_tiling(const Arrangement& arrangement, Point size) {
    std::vector<Rect> areas{arrangement.tab_bar, arrangement.main.area, arrangement.timeline,
                            arrangement.controls};
    for (const Pane& pane : arrangement.docked) areas.push_back(pane.area);
    float covered = 0;
    for (std::size_t one = 0; one < areas.size(); ++one) {
        covered += areas[one].width() * areas[one].height();
        for (std::size_t other = 0; other < one; ++other) REQUIRE_FALSE(areas[one].overlaps(areas[other]));
    }
    REQUIRE(covered == size.x * size.y);
    REQUIRE(arrangement.main.area.width() >= std::min(size.x, 360.0F));
}

} // namespace

TEST_CASE("at any size the panes tile the canvas, and the chosen view is among them") {
    using enum View;
    Views views;
    views.allow(GENERATE(std::vector<View>{}, std::vector{Outline}, std::vector{Pseudocode, Step},
                         std::vector{Outline, Graph}, std::vector{Step, Atoms}, std::vector{Atoms, Program},
                         std::vector{Step, Program, Outline}));
    const Point size =
        GENERATE(Point{1440, 950}, Point{900, 650}, Point{1200, 300}, Point{700, 420}, Point{390, 560});
    for (int number = 0; number <= static_cast<int>(Keys); ++number) {
        const auto view = static_cast<View>(number);
        views.choose(view);
        const Arrangement arrangement = views.arrange(size, number % 2 == 0);
        check_tiling(arrangement, size);
        CHECK(arrangement.shows(view) == views.allows(view));
    }
}

TEST_CASE("what has no room beside the step becomes a tab") {
    const Views views;
    CHECK(views.arrange({1440, 950}).docked.size() == 4);
    CHECK(views.arrange({1440, 950}).tabs.size() == 7);
    CHECK(views.arrange({390, 560}).docked.empty());
    CHECK(views.arrange({390, 560}).tabs.size() == 10);
}

TEST_CASE("the dock makes room for an overview, unless the user has decided") {
    Views views;
    CHECK(views.arrange({900, 650}, true).dock_folded);
    CHECK_FALSE(views.arrange({900, 650}, false).dock_folded);
    CHECK_FALSE(views.arrange({1440, 950}, true).dock_folded);
    views.choose(View::Pseudocode);
    CHECK_FALSE(views.arrange({900, 650}, true).dock_folded);
    views.fold_dock(true);
    CHECK(views.arrange({900, 650}, false).dock_folded);
}

TEST_CASE("help covers the chosen view until it is closed") {
    Views views;
    views.choose(View::Graph);
    views.choose(View::Keys);
    CHECK(views.focused() == View::Keys);
    CHECK(views.chosen() == View::Graph);
    CHECK(views.close_help());
    CHECK_FALSE(views.close_help());
    CHECK(views.focused() == View::Graph);
}

} // namespace groundling::ui
