#include "ui/widgets/canvas.hpp"

#include "core/syntax/encoding.hpp"

#include <imgui_internal.h>

#include <cmath>
#include <utility>

namespace groundling::ui {
namespace {

ImDrawList& shapes() { return *ImGui::GetWindowDrawList(); }

void trace_path(std::span<const Point> points) {
    for (const Point point : points) shapes().PathLineTo({point.x, point.y});
}

} // namespace

char32_t take_code(std::string_view& text) {
    const Character character = first_character(text);
    text.remove_prefix(std::max<std::size_t>(character.size, 1));
    if (character.code == U'\n' || character.code == U'\t') return U' ';
    return character.size == 0 || character.code < U' ' ? U'\uFFFD' : character.code;
}

float Canvas::snapped(float length) const { return std::round(length * pixel_ratio) / pixel_ratio; }

void Canvas::fill(const Rect& rect, Tone tone, float radius) const {
    shapes().AddRectFilled({snapped(rect.left), snapped(rect.top)},
                           {snapped(rect.right), snapped(rect.bottom)}, colour(tone, theme), radius);
}

void Canvas::outline(const Rect& rect, Tone tone, float radius) const {
    const float hairline = std::max(1.0F, std::floor(pixel_ratio)) / pixel_ratio;
    shapes().PathRect({snapped(rect.left) + hairline / 2, snapped(rect.top) + hairline / 2},
                      {snapped(rect.right) - hairline / 2, snapped(rect.bottom) - hairline / 2}, radius);
    shapes().PathStroke(colour(tone, theme), ImDrawFlags_Closed, hairline);
}

void Canvas::rule_above(const Rect& rect, Tone tone) const {
    fill({rect.left, rect.top, rect.right, snapped(rect.top) + std::max(1.0F, 1 / pixel_ratio)}, tone);
}

void Canvas::rule_left_of(const Rect& rect) const {
    fill({rect.left, rect.top, snapped(rect.left) + std::max(1.0F, 1 / pixel_ratio), rect.bottom},
         Tone::Border);
}

void Canvas::card(const Rect& rect) const {
    for (const float spread : {1.0F, 2.0F, 4.0F})
        fill({rect.left - spread, rect.top - spread + 2, rect.right + spread, rect.bottom + spread + 2},
             Tone::Shadow, corner_radius + spread);
    fill(rect, theme == Theme::Light ? Tone::Paper : Tone::Panel, corner_radius);
    outline(rect, Tone::Border, corner_radius);
}

void Canvas::stroke(std::span<const Point> points, Tone tone, float thickness) const {
    trace_path(points);
    shapes().PathStroke(colour(tone, theme), 0, thickness);
}

void Canvas::polygon(std::span<const Point> points, Tone tone) const {
    trace_path(points);
    shapes().PathFillConvex(colour(tone, theme));
}

void Canvas::paint(const figures::Scene& scene, Point origin, float zoom) {
    const auto paint_run = [this](std::string_view text, figures::Face face, float em, Point baseline,
                                  float room, std::uint32_t packed_colour) {
        const Style style{static_cast<Face>(face), em};
        run(baseline, text, style, room / std::max(width(text, style), 0.01F), packed_colour);
    };
    figures::paint(shapes(), scene, {origin, zoom, pixel_ratio}, theme, paint_run);
}

float Canvas::width(std::string_view text, Style style) {
    float ems = 0;
    while (!text.empty()) ems += glyphs.advance(style.face, take_code(text));
    return ems * style.size;
}

std::size_t Canvas::fitting(std::string_view text, Style style, float room) {
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t taken = text.size() - rest.size();
        room -= glyphs.advance(style.face, take_code(rest)) * style.size;
        if (room < -0.01F) return taken;
    }
    return text.size();
}

void Canvas::text(Point baseline, std::string_view text, Style style) {
    run(baseline, text, style, 1, colour(style.tone, theme));
}

void Canvas::run(Point baseline, std::string_view text, Style style, float stretch,
                 std::uint32_t packed_colour) {
    if (baseline.y + style.size < shapes().GetClipRectMin().y ||
        baseline.y - 2 * style.size > shapes().GetClipRectMax().y)
        return;
    const float em = style.size * pixel_ratio;
    const float y = std::round(baseline.y * pixel_ratio);
    // Large text needs no placing within a pixel, and would soon fill the atlas with it.
    const float phases = em < 24 ? Glyphs::phases : 1;
    for (float pen = baseline.x * pixel_ratio; !text.empty();) {
        const char32_t code = take_code(text);
        const float place = std::round(pen * phases);
        const float x = std::floor(place / phases);
        const Glyph glyph = glyphs.glyph(style.face, code, em, static_cast<int>(place - x * phases));
        pen += glyphs.advance(style.face, code) * em * stretch;
        if (glyph.width == 0) continue;
        const ImVec2 size(static_cast<float>(glyph.width), static_cast<float>(glyph.height));
        const ImVec2 corner(x + static_cast<float>(glyph.left), y + static_cast<float>(glyph.top));
        const ImVec2 texel(static_cast<float>(glyph.x), static_cast<float>(glyph.y));
        const ImVec2 atlas(Glyphs::width, Glyphs::height);
        shapes().PrimReserve(6, 4);
        shapes().PrimRectUV(corner / pixel_ratio, (corner + size) / pixel_ratio, texel / atlas,
                            (texel + size) / atlas, packed_colour);
    }
}

float Canvas::label(const Rect& rect, std::string_view whole, Style style, Align align) {
    std::string shown(whole.substr(0, fitting(whole, style, rect.width())));
    if (shown.size() < whole.size()) {
        const float room = rect.width() - width("…", style);
        shown = room < 0 ? "" : shown.substr(0, fitting(shown, style, room)) + "…";
        tooltip(rect, whole);
    }
    const float used = width(shown, style);
    const float x = rect.left + (rect.width() - used) * static_cast<float>(align) / 2;
    text({x, rect.centre().y + 0.36F * style.size}, shown, style);
    return used;
}

Point Canvas::pointer() const { return {ImGui::GetMousePos().x, ImGui::GetMousePos().y}; }

bool Canvas::is_hovered(const Rect& rect) const {
    return !dragging && ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
           ImGui::IsMouseHoveringRect({rect.left, rect.top}, {rect.right, rect.bottom});
}

Press Canvas::press(const Rect& rect, std::string_view name) const {
    const ImRect box(rect.left, rect.top, rect.right, rect.bottom);
    const ImGuiID id = ImGui::GetID(name.data(), name.data() + name.size());
    Press press;
    if (dragging || !ImGui::ItemAdd(box, id)) return press;
    press.clicked = ImGui::ButtonBehavior(box, id, &press.hovered, &press.held);
    if (press.hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    return press;
}

void Canvas::tooltip(const Rect& rect, std::string_view text) {
    if (!text.empty() && is_hovered(rect)) tooltip_ = {std::string(text), rect};
}

std::optional<Canvas::Tooltip> Canvas::take_tooltip() { return std::exchange(tooltip_, std::nullopt); }

void Canvas::wake_in(double seconds) { wake_ = std::min(wake_.value_or(seconds), seconds); }

std::optional<double> Canvas::take_wake() { return std::exchange(wake_, std::nullopt); }

Scope::Scope(const Rect& area, std::uint64_t name) {
    ImGui::PushID(static_cast<int>(name));
    ImGui::PushClipRect({area.left, area.top}, {area.right, area.bottom}, true);
}

Scope::~Scope() {
    ImGui::PopClipRect();
    ImGui::PopID();
}

} // namespace groundling::ui
