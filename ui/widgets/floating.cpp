#include "ui/widgets/floating.hpp"

#include "ui/widgets/flow.hpp"

#include <imgui.h>

namespace groundling::ui {
namespace {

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

} // namespace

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
