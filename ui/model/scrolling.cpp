#include "ui/model/scrolling.hpp"

#include <cmath>

namespace groundling::ui {
namespace {

/// The least change to `start` after which `length` from it holds `from` to `to`, or at least `from`.
double start_showing(double start, double length, double from, double to) {
    return std::min(std::max(start, to - length), from);
}

} // namespace

void ListScroll::move(const Rows& rows, float distance) {
    if (rows.count == 0) {
        *this = {};
        return;
    }
    first = std::min(first, rows.count - 1);
    hidden += distance;
    while (first + 1 < rows.count && hidden >= rows.height_of(first)) hidden -= rows.height_of(first++);
    float filled = -hidden;
    for (trace::Count row = first; row < rows.count && filled < rows.window; ++row)
        filled += rows.height_of(row);
    hidden -= std::max(0.0F, rows.window - filled);
    while (hidden < 0 && first > 0) hidden += rows.height_of(--first);
    hidden = std::max(hidden, 0.0F);
}

void ListScroll::reveal(const Rows& rows, trace::Count row) {
    if (row >= rows.count) return;
    const float height = rows.height_of(row);
    const float margin = std::clamp((rows.window - height) / 2, 0.0F, 28.0F);
    float top = row < first ? -1 : -hidden;
    for (trace::Count above = first; above < row && top < rows.window; ++above) top += rows.height_of(above);
    top = std::max(margin, std::min(top, rows.window - height - margin));
    *this = {row, 0};
    move(rows, -top);
}

void ListScroll::jump(const Rows& rows, double start) {
    if (rows.count == 0) return;
    const bool at_end = start + portion(rows).size >= 1;
    const double place = std::max(0.0, start) * static_cast<double>(rows.count);
    *this = {at_end ? rows.count - 1 : static_cast<trace::Count>(place), 0};
    move(rows, rows.height_of(first) * static_cast<float>(at_end ? 1 : place - std::floor(place)));
}

Portion ListScroll::portion(const Rows& rows) const {
    if (rows.count == 0) return {};
    const double start = static_cast<double>(first) + hidden / rows.height_of(first);
    auto end = static_cast<double>(first);
    float room = rows.window + hidden;
    for (trace::Count row = first; row < rows.count && room > 0; ++row) {
        const float height = rows.height_of(row);
        end += std::min(1.0F, (room + 0.01F) / height);
        room -= height;
    }
    const auto count = static_cast<double>(rows.count);
    return {start / count, (end - start) / count};
}

void Camera::frame(Extent figure, Point window) {
    figure_ = {std::max(figure.width, 1.0), std::max(figure.height, 1.0)};
    window_ = {std::max(window.x, 1.0F), std::max(window.y, 1.0F)};
    // Small text is worth it only if it brings all of the width, or of the height, into sight.
    const auto across = static_cast<float>(window_.x / figure_.width);
    const auto down = static_cast<float>(window_.y / figure_.height);
    if (!zoomed_by_user_) zoom_ = std::min({across < 0.7F ? 0.8F : across, down < 0.8F ? 1 : down, 1.0F});
    clamp();
}

void Camera::pan(Point pixels) {
    x_ += pixels.x / zoom_;
    y_ += pixels.y / zoom_;
    clamp();
}

void Camera::zoom_by(float factor, Point pivot) {
    x_ += pivot.x / zoom_;
    y_ += pivot.y / zoom_;
    zoom_ = std::clamp(zoom_ * factor, least_zoom, greatest_zoom);
    zoomed_by_user_ = true;
    pan({-pivot.x, -pivot.y});
}

void Camera::toggle_fit() {
    const double whole = std::min({window_.x / figure_.width, window_.y / figure_.height, 1.6});
    zoom_by((std::abs(zoom_ - 1) < 0.005F ? static_cast<float>(whole) : 1) / zoom_, {});
}

void Camera::reveal_down(const Rect& area, double shift, float covered) {
    const double height = window_.y / zoom_ - covered;
    const Rect roomy = area.grown(0, std::clamp(static_cast<float>(height - area.height()) / 2, 0.0F, 32.0F));
    y_ = start_showing(y_ + covered, height, shift + roomy.top, shift + roomy.bottom) - covered;
    clamp();
}

void Camera::reveal_across(const Rect& area) {
    x_ = start_showing(x_, window_.x / zoom_, area.left - 24, area.right + 24);
    clamp();
}

Portion Camera::across() const { return {x_ / figure_.width, window_.x / zoom_ / figure_.width}; }
Portion Camera::down() const { return {y_ / figure_.height, window_.y / zoom_ / figure_.height}; }

void Camera::jump_across(double start) {
    x_ = start * figure_.width;
    clamp();
}

void Camera::jump_down(double start) {
    y_ = start * figure_.height;
    clamp();
}

void Camera::clamp() {
    x_ = std::clamp(x_, 0.0, std::max(0.0, figure_.width - window_.x / zoom_));
    y_ = std::clamp(y_, 0.0, std::max(0.0, figure_.height - window_.y / zoom_));
}

} // namespace groundling::ui
