#include "ui/model/scrolling.hpp"

#include "tests/catch.hpp"

namespace groundling::ui {

TEST_CASE("a list scrolls by pixels and stays within its ends") {
    const Rows rows{10, [](trace::Count row) { return row % 2 == 0 ? 20.0F : 40.0F; }, 100};
    ListScroll scroll;
    scroll.move(rows, 70);
    CHECK(scroll.first == 2);
    CHECK(scroll.hidden == 10);
    scroll.move(rows, 1000);
    CHECK(scroll.first == 7);
    CHECK(scroll.hidden == 0);
    CHECK(scroll.portion(rows).start + scroll.portion(rows).size == Approx(1));
    scroll.move(rows, -1000);
    CHECK(scroll.first == 0);
    CHECK(scroll.hidden == 0);
}

TEST_CASE("a list of a billion rows is sought by measuring a screenful") {
    int measured = 0;
    const Rows rows{1'000'000'000, [&](trace::Count) { return ++measured, 20.0F; }, 200};
    ListScroll scroll;
    scroll.reveal(rows, 999'000'000);
    CHECK(scroll.first == 999'000'000 - 8);
    scroll.reveal(rows, 999'000'000 - 4);
    CHECK(scroll.first == 999'000'000 - 8);
    scroll.jump(rows, 0.25);
    CHECK(scroll.first == 250'000'000);
    scroll.jump(rows, 1);
    CHECK(scroll.first == 1'000'000'000 - 10);
    CHECK(measured < 200);
}

TEST_CASE("a list that shrinks is scrolled back") {
    ListScroll scroll{500, 5};
    scroll.move({3, [](trace::Count) { return 20.0F; }, 100}, 0);
    CHECK(scroll.first == 0);
    CHECK(scroll.hidden == 0);
}

TEST_CASE("a camera fits a figure as far as text stays legible") {
    Camera camera;
    camera.frame({400, 100}, {800, 600});
    CHECK(camera.zoom() == 1);
    camera.frame({1000, 100}, {800, 600});
    CHECK(camera.zoom() == Approx(0.8));
    camera.frame({8000, 100}, {800, 600});
    CHECK(camera.zoom() > 0.7);
    camera.frame({400, 1000}, {800, 900});
    CHECK(camera.zoom() == Approx(0.9));
}

TEST_CASE("zooming keeps the point under the pointer") {
    Camera camera;
    camera.frame({800, 5000}, {800, 600});
    camera.pan({0, 1000});
    camera.zoom_by(2, {400, 300});
    CHECK(camera.left() + 400 / 2.0 == Approx(400));
    CHECK(camera.top() + 300 / 2.0 == Approx(1300));
    camera.frame({800, 5000}, {800, 600});
    CHECK(camera.zoom() == 2);
}

TEST_CASE("a camera shows the millionth row to the pixel, below the header") {
    Camera camera;
    camera.frame({500, 60e6}, {800, 600});
    camera.reveal_down({0, 41, 100, 71}, 30e6, 40);
    CHECK(camera.top() == 30e6 + 71 + 32 - 600);
    camera.reveal_down({0, 41, 100, 71}, 20e6, 40);
    CHECK(camera.top() == 20e6 + 41 - 32 - 40);
}

} // namespace groundling::ui
