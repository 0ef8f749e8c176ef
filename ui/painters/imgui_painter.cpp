#include "ui/painters/imgui_painter.hpp"

#include "ui/figures/formula.hpp"

#include <imgui.h>

#include <algorithm>
#include <cmath>

namespace groundling::figures {
namespace {

/// Text of fewer device pixels to the em cannot be read, and is drawn as a bar.
constexpr float least_legible = 4.5;

class Painter {
public:
    Painter(ImDrawList& list, const Viewport& viewport, Theme theme)
        : list_(list), viewport_(viewport), theme_(theme) {
        const Point from = viewport.to_scene({list.GetClipRectMin().x, list.GetClipRectMin().y});
        const Point to = viewport.to_scene({list.GetClipRectMax().x, list.GetClipRectMax().y});
        visible_ = Rect{from.x, from.y, to.x, to.y}.grown(4, 4);
    }

    void paint(const Box& box) {
        if (!box.rect.overlaps(visible_)) return;
        const float thickness = whole_pixels(box.thickness);
        const ImVec2 from = snapped({box.rect.left, box.rect.top}, thickness);
        const ImVec2 to = snapped({box.rect.right, box.rect.bottom}, thickness);
        const float radius = box.radius * viewport_.zoom;
        if (box.fill != Ink::None) list_.AddRectFilled(from, to, packed(box.fill), radius);
        if (box.stroke == Ink::None) return;
        list_.PathRect(from, to, radius);
        list_.PathStroke(packed(box.stroke), ImDrawFlags_Closed, thickness);
    }

    void paint(const Path& path) {
        if (!bounds(path).grown(1, 1).overlaps(visible_)) return;
        const float thickness = whole_pixels(path.thickness);
        if (path.style == Path::Style::Dashed) {
            for (std::size_t i = 1; i < path.points.size(); ++i)
                paint_dashes(path.points[i - 1], path.points[i], packed(path.ink), thickness);
            return;
        }
        // Curves and arrowheads move with their first point, so that snapping does not bend them.
        const Point exact = viewport_.to_screen(path.points.front());
        const ImVec2 first = snapped(path.points.front(), thickness);
        const bool upright = is_upright(path);
        for (const Point point : path.points) {
            const Point p = viewport_.to_screen(point);
            list_.PathLineTo(upright ? snapped(point, thickness)
                                     : ImVec2(p.x - exact.x + first.x, p.y - exact.y + first.y));
        }
        if (path.style == Path::Style::Filled) {
            list_.PathFillConvex(packed(path.ink));
        } else {
            list_.PathStroke(packed(path.ink), ImDrawFlags_None, thickness);
        }
    }

    void paint(const Text& text, const RunPainter& paint_run) {
        if (!text.bounds().overlaps(visible_)) return;
        const float em = text.size * viewport_.zoom;
        const Point origin = viewport_.to_screen(text.origin);
        if (em * viewport_.pixel_ratio < least_legible) {
            list_.AddRectFilled({origin.x, origin.y - em / 2},
                                {origin.x + text.width * viewport_.zoom, origin.y}, packed(Ink::Faint));
            return;
        }
        for (const Run& run : text.runs)
            paint_run(run.text, run.face, em * scale(run.script),
                      {origin.x + em * run.x, origin.y + em * drop(run.script)}, em * run.width,
                      packed(text.ink));
    }

private:
    static Rect bounds(const Path& path) {
        const Point first = path.points.front();
        Rect rect{first.x, first.y, first.x, first.y};
        for (const Point p : path.points)
            rect = {std::min(rect.left, p.x), std::min(rect.top, p.y), std::max(rect.right, p.x),
                    std::max(rect.bottom, p.y)};
        return rect;
    }

    static bool is_upright(const Path& path) {
        const auto slanted = [](Point a, Point b) { return a.x != b.x && a.y != b.y; };
        return std::adjacent_find(path.points.begin(), path.points.end(), slanted) == path.points.end();
    }

    ImU32 packed(Ink ink) const {
        const std::uint32_t rgb = colour(ink, theme_);
        return IM_COL32(rgb >> 16U, rgb >> 8U & 0xffU, rgb & 0xffU, 0xffU);
    }

    float whole_pixels(float thickness) const {
        return std::max(1.0F, std::round(thickness * viewport_.zoom * viewport_.pixel_ratio)) /
               viewport_.pixel_ratio;
    }

    /// The nearest place at which a line of this thickness covers whole device pixels.
    ImVec2 snapped(Point point, float thickness) const {
        const auto snap = [&](float value) {
            return std::round((value - thickness / 2) * viewport_.pixel_ratio) / viewport_.pixel_ratio +
                   thickness / 2;
        };
        const Point p = viewport_.to_screen(point);
        return {snap(p.x), snap(p.y)};
    }

    /// Only the dashes in sight: an edge of a large graph has thousands.
    void paint_dashes(Point from, Point to, ImU32 ink, float thickness) {
        const float length = std::hypot(to.x - from.x, to.y - from.y);
        if (length == 0) return;
        const Point unit{(to.x - from.x) / length, (to.y - from.y) / length};
        const auto at = [&](float along) { return Point{from.x + unit.x * along, from.y + unit.y * along}; };
        const float stretch = std::max(1.0F, 1 / viewport_.zoom);
        const float period = (dash_length + dash_gap) * stretch;
        const float middle =
            (visible_.centre().x - from.x) * unit.x + (visible_.centre().y - from.y) * unit.y;
        const float reach = (std::abs(unit.x) * visible_.width() + std::abs(unit.y) * visible_.height()) / 2;
        const auto last = static_cast<int>(std::floor(std::min(length, middle + reach) / period));
        for (auto dash = static_cast<int>(std::max(0.0F, middle - reach) / period); dash <= last; ++dash) {
            const float start = static_cast<float>(dash) * period;
            if (!visible_.grown(period, period).contains(at(start))) continue;
            const ImVec2 a = snapped(at(start), thickness);
            const ImVec2 b = snapped(at(std::min(length, start + dash_length * stretch)), thickness);
            const ImVec2 side{std::abs(unit.y) * thickness / 2, std::abs(unit.x) * thickness / 2};
            list_.AddRectFilled({a.x - side.x, a.y - side.y}, {b.x + side.x, b.y + side.y}, ink);
        }
    }

    ImDrawList& list_;
    Viewport viewport_;
    Theme theme_;
    Rect visible_;
};

} // namespace

void paint(ImDrawList& list, const Scene& scene, const Viewport& viewport, Theme theme,
           const RunPainter& paint_run) {
    Painter painter(list, viewport, theme);
    for (const Box& box : scene.boxes) painter.paint(box);
    for (const Path& path : scene.paths) painter.paint(path);
    for (const Text& text : scene.texts) painter.paint(text, paint_run);
}

} // namespace groundling::figures
