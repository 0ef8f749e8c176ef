#pragma once

#include "ui/figures/scene.hpp"

#include <algorithm>

namespace groundling::ui {

using figures::Point;
using figures::Rect;

// Each takes a strip off one side of `area` and returns it.

inline Rect cut_left(Rect& area, float width) {
    const Rect strip{area.left, area.top, std::min(area.right, area.left + width), area.bottom};
    area.left = strip.right;
    return strip;
}

inline Rect cut_right(Rect& area, float width) {
    const Rect strip{std::max(area.left, area.right - width), area.top, area.right, area.bottom};
    area.right = strip.left;
    return strip;
}

inline Rect cut_top(Rect& area, float height) {
    const Rect strip{area.left, area.top, area.right, std::min(area.bottom, area.top + height)};
    area.top = strip.bottom;
    return strip;
}

inline Rect cut_bottom(Rect& area, float height) {
    const Rect strip{area.left, std::max(area.top, area.bottom - height), area.right, area.bottom};
    area.bottom = strip.top;
    return strip;
}

/// The middle of `area`.
inline Rect centred(const Rect& area, float width, float height) {
    return area.grown((width - area.width()) / 2, (height - area.height()) / 2);
}

} // namespace groundling::ui
