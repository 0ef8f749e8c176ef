#include "ui/widgets/scroller.hpp"

#include <imgui_internal.h>

#include <cmath>

namespace groundling::ui {
namespace {

/// A scroll bar, measured along its axis.
struct Bar {
    Rect track;
    bool down;
    float start;
    float thumb_size;
    float travel;
    float thumb;

    Bar(Rect area, Scroller::Axis axis, Portion portion)
        : track(axis == Scroller::Axis::Down ? cut_right(area, 12) : cut_bottom(area, 12)),
          down(axis == Scroller::Axis::Down), start((down ? track.top : track.left) + 3) {
        const float length = (down ? track.height() : track.width()) - 6;
        thumb_size = std::max(std::min(28.0F, length / 2), length * static_cast<float>(portion.size));
        travel = std::max(1.0F, length - thumb_size);
        thumb = start + travel * static_cast<float>(std::min(1.0, portion.start / (1 - portion.size)));
    }
};

bool needs_bar(Portion portion) { return portion.size < 0.999; }

} // namespace

std::optional<double> Scroller::drag_bar(Canvas& canvas, const Rect& area, Axis axis, Portion portion) {
    const bool was_held = held_bar_ == axis;
    if (was_held) held_bar_.reset();
    if (!needs_bar(portion)) return std::nullopt;
    const Bar bar(area, axis, portion);
    if (!canvas.press(bar.track, bar.down ? "down" : "across").held) return std::nullopt;
    const float at = bar.down ? canvas.pointer().y : canvas.pointer().x;
    const bool on_thumb = at >= bar.thumb && at <= bar.thumb + bar.thumb_size;
    if (!was_held) grip_ = on_thumb ? at - bar.thumb : bar.thumb_size / 2;
    held_bar_ = axis;
    return (at - grip_ - bar.start) / bar.travel * (1 - portion.size);
}

Point Scroller::distance(Canvas& canvas, const Rect& area) {
    const ImGuiIO& io = ImGui::GetIO();
    const bool hovered = canvas.is_hovered(area);
    if (io.MouseClicked[0]) {
        pressed_ = hovered && !held_bar_;
        velocity_ = {};
    }
    if (!io.MouseDown[0]) pressed_ = dragging_ = false;
    if (pressed_ && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) dragging_ = true;
    if (dragging_) {
        ImGui::ClearActiveID();
        canvas.dragging = true;
        if (canvas.touched && (io.MouseDelta.x != 0 || io.MouseDelta.y != 0 || io.DeltaTime > 0.1F))
            velocity_ = {-io.MouseDelta.x / io.DeltaTime, -io.MouseDelta.y / io.DeltaTime};
        return {-io.MouseDelta.x, -io.MouseDelta.y};
    }
    if (std::abs(velocity_.x) + std::abs(velocity_.y) > 30) {
        const float kept = std::max(0.0F, 1 - 4 * io.DeltaTime);
        velocity_ = {velocity_.x * kept, velocity_.y * kept};
        canvas.wake_in(0);
        return {velocity_.x * io.DeltaTime, velocity_.y * io.DeltaTime};
    }
    return hovered ? Point{io.MouseWheelH, io.MouseWheel} : Point{};
}

void Scroller::draw_bar(const Canvas& canvas, const Rect& area, Axis axis, Portion portion) const {
    if (!needs_bar(portion)) return;
    const Bar bar(area, axis, portion);
    const bool active = held_bar_ == axis || canvas.is_hovered(bar.track);
    Rect thumb = bar.track.grown(active ? -3 : -4, active ? -3 : -4);
    (bar.down ? thumb.top : thumb.left) = bar.thumb;
    (bar.down ? thumb.bottom : thumb.right) = bar.thumb + bar.thumb_size;
    canvas.fill(thumb, active ? Tone::Muted : Tone::Faint, 2);
}

} // namespace groundling::ui
