#include "ui/widgets/icons.hpp"

#include <cmath>

namespace groundling::ui {
namespace {

/// Draws around a centre.
struct Pen {
    const Canvas& canvas;
    Point centre;
    Tone tone;

    std::vector<Point> placed(std::vector<Point> points) const {
        for (Point& point : points) point = {centre.x + point.x, centre.y + point.y};
        return points;
    }
    void line(std::vector<Point> points) const { canvas.stroke(placed(std::move(points)), tone, 1.6F); }
    /// Clockwise.
    void shape(std::vector<Point> points) const { canvas.polygon(placed(std::move(points)), tone); }
    void box(Rect rect, float radius = 0) const {
        canvas.fill(
            {centre.x + rect.left, centre.y + rect.top, centre.x + rect.right, centre.y + rect.bottom}, tone,
            radius);
    }
    void arc(float turns) const {
        std::vector<Point> points;
        for (int step = 0; step <= 20; ++step) {
            const float angle = 6.2832F * turns * static_cast<float>(step) / 20;
            points.push_back({4.2F * std::sin(angle), -4.2F * std::cos(angle)});
        }
        line(std::move(points));
    }
};

} // namespace

void draw_icon(const Canvas& canvas, Icon icon, Point centre, Tone tone) {
    const Pen pen{canvas, {std::round(centre.x), std::round(centre.y)}, tone};
    switch (icon) {
    case Icon::None: return;
    case Icon::First: pen.box({-5, -5, -3, 5}); return pen.line({{4, -4.5}, {-0.5, 0}, {4, 4.5}});
    case Icon::Last: pen.box({3, -5, 5, 5}); return pen.line({{-4, -4.5}, {0.5, 0}, {-4, 4.5}});
    case Icon::Back: return pen.line({{2, -4.5}, {-2.5, 0}, {2, 4.5}});
    case Icon::Next: return pen.line({{-2, -4.5}, {2.5, 0}, {-2, 4.5}});
    case Icon::Play: return pen.shape({{-4, -5.5}, {5.5, 0}, {-4, 5.5}});
    case Icon::Pause: pen.box({-4, -5, -1, 5}); return pen.box({1, -5, 4, 5});
    case Icon::Closed: return pen.shape({{-2, -3.5}, {3, 0}, {-2, 3.5}});
    case Icon::Opened: return pen.shape({{-3.5, -2}, {3.5, -2}, {0, 3}});
    case Icon::Upward: return pen.shape({{0, -3}, {3.5, 2}, {-3.5, 2}});
    case Icon::Return: pen.line({{5, 0}, {-4, 0}}); return pen.line({{0, -4}, {-4, 0}, {0, 4}});
    case Icon::Plus: pen.line({{0, -5}, {0, 5}}); [[fallthrough]];
    case Icon::Minus: return pen.line({{-5, 0}, {5, 0}});
    case Icon::Check: return pen.line({{-4.5, 0}, {-1.5, 3.5}, {4.5, -4}});
    case Icon::Cross: pen.line({{-4, -4}, {4, 4}}); return pen.line({{4, -4}, {-4, 4}});
    case Icon::Ring: return pen.arc(1);
    case Icon::Dot: return pen.box({-2, -2, 2, 2}, 2);
    case Icon::Cycle: pen.arc(0.8F); return pen.shape({{1, -7}, {1, -1.4F}, {-2.8F, -4.2F}});
    }
}

} // namespace groundling::ui
