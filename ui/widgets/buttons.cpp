#include "ui/widgets/buttons.hpp"

#include "ui/widgets/floating.hpp"

#include <cmath>

namespace groundling::ui {
namespace {

constexpr float icon_width = 15;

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

} // namespace groundling::ui
