#include "ui/widgets/buttons.hpp"

#include "ui/widgets/flow.hpp"

#include <imgui.h>

#include <cmath>

namespace groundling::ui {
namespace {

constexpr float icon_width = 15;
constexpr ImGuiWindowFlags floating =
    ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove;

/// A place below `owner`, or above it if there is no room.
Rect place_floating(const Rect& owner, Point size) {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float left = std::max(4.0F, std::min(owner.left, screen.x - size.x - 4));
    const bool fits_below = owner.bottom + 8 + size.y <= screen.y;
    const float top = std::max(4.0F, fits_below ? owner.bottom + 4 : owner.top - 4 - size.y);
    return {left, top, left + size.x, top + size.y};
}

/// Draws the face of a button, and gives the tone of its label.
Tone draw_face(const Canvas& canvas, const Rect& rect, const Button& button, bool hovered) {
    if (button.enabled && button.look == Button::Look::Primary) {
        canvas.fill(rect.grown(hovered ? 1 : 0, hovered ? 1 : 0), Tone::Accent, corner_radius);
        return Tone::Paper;
    }
    if (button.look == Button::Look::Chosen) {
        canvas.fill(rect, Tone::AccentWash, corner_radius);
        canvas.outline(rect, Tone::Accent, corner_radius);
        return Tone::Accent;
    }
    const bool plain = button.look == Button::Look::Plain;
    if (hovered || !plain) canvas.fill(rect, hovered ? Tone::Hover : Tone::Paper, corner_radius);
    if (!plain) canvas.outline(rect, Tone::Border, corner_radius);
    if (!button.enabled) return Tone::Faint;
    return plain && !hovered ? Tone::Muted : Tone::Text;
}

} // namespace

float width_of(Canvas& canvas, const Button& button) {
    if (button.label.empty()) return 30;
    return std::ceil(canvas.width(button.label, styles::body)) + 20 +
           (button.icon == Icon::None ? 0 : icon_width - 2);
}

bool draw_button(Canvas& canvas, const Rect& rect, const Button& button) {
    const Press press = button.enabled ? canvas.press(rect, button.label + button.tooltip) : Press{};
    const Tone tone = draw_face(canvas, rect, button, press.hovered);
    Rect inside = rect;
    if (button.icon != Icon::None && !button.label.empty()) {
        const bool leads = button.icon == Icon::Back || button.icon == Icon::Return;
        Rect ends = rect.grown(-6, 0);
        draw_icon(canvas, button.icon, (leads ? cut_left : cut_right)(ends, icon_width).centre(), tone);
        (leads ? cut_left : cut_right)(inside, icon_width - 2);
    } else {
        draw_icon(canvas, button.icon, rect.centre(), tone);
    }
    canvas.label(inside, button.label, styles::body.in(tone), Align::Centre);
    canvas.tooltip(rect, button.tooltip);
    return press.clicked;
}

Rect Toolbar::take(float width) {
    const auto cut = from_ == Align::Left ? cut_left : cut_right;
    const Rect strip = cut(area_, width);
    cut(area_, 4);
    return centred(strip, strip.width(), height_);
}

bool Toolbar::button(const Button& button) {
    const float width = button.label.empty() ? height_ + 2 : width_of(canvas_, button);
    return draw_button(canvas_, take(width), button);
}

std::optional<std::size_t> Toolbar::choice(const std::vector<std::string>& labels, std::size_t chosen,
                                           std::string_view tooltip) {
    float width = 0;
    for (const std::string& label : labels) width += width_of(canvas_, {label});
    Rect rest = take(width);
    draw_face(canvas_, rest, {}, false);
    std::optional<std::size_t> clicked;
    for (std::size_t index = 0; index < labels.size(); ++index) {
        const Button button{.label = labels[index],
                            .tooltip = std::string(tooltip),
                            .look = index == chosen ? Button::Look::Chosen : Button::Look::Plain};
        const float inset = index == chosen ? 0 : -1;
        if (draw_button(canvas_, cut_left(rest, width_of(canvas_, button)).grown(inset, inset), button))
            clicked = index;
    }
    return clicked;
}

std::optional<std::size_t> Toolbar::menu(const Button& button, const std::vector<std::string>& labels,
                                         std::size_t chosen) {
    const Rect rect = take(width_of(canvas_, button));
    return draw_menu(canvas_, rect, draw_button(canvas_, rect, button), labels, chosen);
}

std::optional<std::size_t> draw_menu(Canvas& canvas, const Rect& owner, bool open,
                                     const std::vector<std::string>& labels, std::size_t chosen) {
    const char* name = labels.front().c_str();
    if (open) ImGui::OpenPopup(name);
    if (!ImGui::IsPopupOpen(name)) return std::nullopt;
    const auto count = static_cast<float>(labels.size());
    const float row_height =
        std::min(canvas.touched ? 38.0F : 30.0F, (ImGui::GetIO().DisplaySize.y - 16) / count);
    float width = 0;
    for (const std::string& label : labels) width = std::max(width, canvas.width(label, styles::body));
    Rect rest = place_floating(owner, {width + 56, count * row_height + 8});
    const Rect with_shadow = rest.grown(8, 8);
    ImGui::SetNextWindowPos({with_shadow.left, with_shadow.top});
    ImGui::SetNextWindowSize({with_shadow.width(), with_shadow.height()});
    if (!ImGui::BeginPopup(name, floating)) return std::nullopt;
    canvas.card(rest);
    rest = rest.grown(-4, -4);
    std::optional<std::size_t> clicked;
    for (std::size_t index = 0; index < labels.size(); ++index) {
        Rect row = cut_top(rest, row_height);
        const Press press = canvas.press(row, labels[index]);
        if (press.hovered) canvas.fill(row, Tone::Hover, 4);
        if (press.clicked) clicked = index;
        draw_icon(canvas, index == chosen ? Icon::Check : Icon::None, cut_left(row, 28).centre(),
                  Tone::Accent);
        canvas.label(row, labels[index], styles::body);
    }
    if (clicked) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    return clicked;
}

void Tooltips::draw(Canvas& canvas) {
    const std::optional<Canvas::Tooltip> tooltip = canvas.take_tooltip();
    const std::optional<Point> owner = tooltip ? std::optional(tooltip->owner.centre()) : std::nullopt;
    // A finger shows a tooltip by resting, and a mouse dismisses one by clicking.
    if (owner != owner_ || canvas.touched != ImGui::IsMouseDown(ImGuiMouseButton_Left))
        since_ = ImGui::GetTime();
    owner_ = owner;
    if (!tooltip) return;
    const double wait = since_ + 0.45 - ImGui::GetTime();
    if (wait > 0) return canvas.wake_in(wait);

    const std::string text = tooltip->text.substr(0, canvas.fitting(tooltip->text, styles::body, 9000));
    const auto write = [&](const Rect& area, bool drawing) {
        Flow flow(canvas, area, drawing, 18);
        return flow
            .prose(text.size() < tooltip->text.size() ? text + "…" : text, styles::small.in(Tone::Text))
            .size();
    };
    const Point size = write({0, 0, std::min(420.0F, ImGui::GetIO().DisplaySize.x - 28), 0}, false);
    const Point at = canvas.pointer();
    const Rect beside = tooltip->owner.height() > 48 ? Rect{at.x, at.y, at.x, at.y + 16} : tooltip->owner;
    const float left = std::max(beside.left, at.x - size.x / 2 - 8);
    const Rect card = place_floating({left, beside.top, left, beside.bottom}, {size.x + 17, size.y + 10});
    canvas.card(card);
    write(card.grown(-8, -5), true);
}

} // namespace groundling::ui
