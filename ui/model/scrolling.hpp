#pragma once

#include "ui/model/geometry.hpp"

#include <functional>

namespace groundling::ui {

/// The visible part of something long, as fractions of it.
struct Portion {
    double start = 0;
    double size = 1;
};

/// A list in a window. Only rows near the window are ever measured.
struct Rows {
    trace::Count count = 0;
    std::function<float(trace::Count)> height_of;
    float window = 0;
};

/// How far a list is scrolled. It counts rows, since a float cannot tell apart the pixels of millions.
struct ListScroll {
    trace::Count first = 0;
    float hidden = 0; ///< So much of the first row lies above the window.

    /// Also with 0, it puts the list back within its ends.
    void move(const Rows& rows, float distance);
    /// Moves no further than it takes to show the row, with some of its neighbours.
    void reveal(const Rows& rows, trace::Count row);
    void jump(const Rows& rows, double start);
    Portion portion(const Rows& rows) const;
};

/// A size in a figure. A million rows need the digits of a double.
struct Extent {
    double width = 0;
    double height = 0;
};

/// Which part of a figure a window shows.
class Camera {
public:
    static constexpr float least_zoom = 0.1F;
    static constexpr float greatest_zoom = 3;

    /// Call it first in a frame. Until the user zooms, it fits the figure as far as text stays legible.
    void frame(Extent figure, Point window);

    void pan(Point pixels);
    /// Keeps what is under `pivot`, a point of the window, in its place.
    void zoom_by(float factor, Point pivot);
    /// From full size to all of the figure, and back.
    void toggle_fit();
    /// `area` lies `shift` further down the figure than it says. The window's top `covered` is hidden.
    void reveal_down(const Rect& area, double shift = 0, float covered = 0);
    void reveal_across(const Rect& area);
    void rewind() { x_ = y_ = 0; }

    float zoom() const { return zoom_; }
    double left() const { return x_; }
    double top() const { return y_; }
    Portion across() const;
    Portion down() const;
    void jump_across(double start);
    void jump_down(double start);

private:
    void clamp();

    Extent figure_{1, 1};
    Point window_{1, 1};
    double x_ = 0; ///< The window's corner, in the figure.
    double y_ = 0;
    float zoom_ = 1;
    bool zoomed_by_user_ = false;
};

} // namespace groundling::ui
