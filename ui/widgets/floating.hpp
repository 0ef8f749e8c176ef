#pragma once

// What floats above the panels: menus and tooltips.

#include "ui/widgets/canvas.hpp"

namespace groundling::ui {

/// The menu of the item at `owner`, which opens if `open` is true. Gives the label that is clicked.
std::optional<std::size_t> draw_menu(Canvas& canvas, const Rect& owner, bool open,
                                     const std::vector<std::string>& labels, std::size_t chosen);

/// Shows the tooltip that was asked for in this frame, once the pointer has rested on its owner.
class Tooltips {
public:
    void draw(Canvas& canvas);

private:
    std::optional<Point> owner_;
    double since_ = 0;
};

} // namespace groundling::ui
