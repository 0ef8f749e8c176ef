#pragma once

#include "ui/painters/palette.hpp"

#include <functional>
#include <string_view>

struct ImDrawList;

namespace groundling::figures {

/// Where a scene appears: its point p is drawn at `origin + zoom * p`, in ImGui's coordinates.
struct Viewport {
    Point origin{};
    float zoom = 1;
    float pixel_ratio = 1; ///< Device pixels to one of ImGui's; lines snap to them.

    Point to_screen(Point p) const { return {origin.x + zoom * p.x, origin.y + zoom * p.y}; }
    Point to_scene(Point p) const { return {(p.x - origin.x) / zoom, (p.y - origin.y) / zoom}; }
};

/// Draws characters from the left end of their baseline and fits them to `width`, in ImGui's coordinates.
using RunPainter = std::function<void(std::string_view text, Face face, float em, Point origin, float width,
                                      std::uint32_t colour)>;

/// Paints what falls inside the list's current clip rectangle. It does not paint the background.
void paint(ImDrawList& list, const Scene& scene, const Viewport& viewport, Theme theme,
           const RunPainter& paint_run);

} // namespace groundling::figures
