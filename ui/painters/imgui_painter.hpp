#pragma once

#include "ui/painters/palette.hpp"

#include <functional>

struct ImDrawList;
struct ImFont;

namespace groundling::figures {

/// Where a scene appears: its point p is drawn at `origin + zoom * p`, in ImGui's coordinates.
struct Viewport {
    Point origin{};
    float zoom = 1;
    float pixel_ratio = 1; ///< Device pixels to one of ImGui's; lines and glyphs snap to them.

    Point to_screen(Point p) const { return {origin.x + zoom * p.x, origin.y + zoom * p.y}; }
    Point to_scene(Point p) const { return {(p.x - origin.x) / zoom, (p.y - origin.y) / zoom}; }
};

/// Gives the best font at hand for a face and a size in device pixels, measured as ImGui's SizePixels.
/// Any size will do; text is sharp if the font was baked at the very size.
using FontSource = std::function<const ImFont*(Face face, float size_pixels)>;

/// Paints what falls inside the list's current clip rectangle. It does not paint the background.
void paint(ImDrawList& list, const Scene& scene, const Viewport& viewport, Theme theme, const FontSource& fonts);

} // namespace groundling::figures
