#pragma once

#include "ui/widgets/canvas.hpp"

namespace groundling::ui {

enum class Icon : std::uint8_t {
    None,
    First,
    Back,
    Play,
    Pause,
    Next,
    Last,
    Closed,
    Opened,
    Upward,
    Return,
    Minus,
    Plus,
    Check,
    Cross,
    Ring,
    Dot,
    Cycle,
};

/// About 12 pixels each way.
void draw_icon(const Canvas& canvas, Icon icon, Point centre, Tone tone);

} // namespace groundling::ui
