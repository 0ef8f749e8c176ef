#pragma once

#include "ui/model/scrolling.hpp"
#include "ui/widgets/canvas.hpp"

namespace groundling::ui {

/// Scrolls an area by wheel, by dragging, by a flick of a finger and by its bars.
class Scroller {
public:
    enum class Axis : std::uint8_t { Across, Down };

    /// Call it before anything in the area takes the pointer. Gives the start that the bar is dragged to.
    std::optional<double> drag_bar(Canvas& canvas, const Rect& area, Axis axis, Portion portion);
    /// How far to scroll in this frame.
    Point distance(Canvas& canvas, const Rect& area);
    void draw_bar(const Canvas& canvas, const Rect& area, Axis axis, Portion portion) const;

private:
    std::optional<Axis> held_bar_;
    float grip_ = 0; ///< Where on its thumb that bar is held.
    bool pressed_ = false;
    bool dragging_ = false;
    Point velocity_{};
};

} // namespace groundling::ui
