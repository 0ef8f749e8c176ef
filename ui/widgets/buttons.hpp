#pragma once

#include "ui/widgets/icons.hpp"

namespace groundling::ui {

struct Button {
    enum class Look : std::uint8_t { Plain, Outlined, Primary, Chosen };

    std::string label{};
    Icon icon = Icon::None; ///< Back and Return stand before the label, all others after it.
    std::string tooltip{};
    Look look = Look::Outlined;
    bool enabled = true;
};

float width_of(Canvas& canvas, const Button& button);
/// True if it was clicked.
bool draw_button(Canvas& canvas, const Rect& rect, const Button& button);

/// A row that controls are taken from, at one end.
class Toolbar {
public:
    Toolbar(Canvas& canvas, Rect& area, Align from, float height = control_height)
        : canvas_(canvas), area_(area), from_(from), height_(height) {}

    Rect take(float width);
    bool button(const Button& button);
    /// Labels side by side, one of them chosen. Gives the one that is clicked.
    std::optional<std::size_t> choice(const std::vector<std::string>& labels, std::size_t chosen,
                                      std::string_view tooltip);
    /// A button that opens a menu. Gives the label that is clicked.
    std::optional<std::size_t> menu(const Button& button, const std::vector<std::string>& labels,
                                    std::size_t chosen);

private:
    Canvas& canvas_;
    Rect& area_;
    Align from_;
    float height_;
};

} // namespace groundling::ui
