#pragma once

#include "ui/figures/notation.hpp"
#include "ui/widgets/icons.hpp"

namespace groundling::ui {

/// Sets text from left to right and wraps it. It can measure without drawing.
class Flow {
public:
    /// The bottom of `area` does not matter.
    Flow(Canvas& canvas, const Rect& area, bool drawing, float line_height = 20);

    /// Breaks after spaces, else after commas, else anywhere. Many screens of text end in an ellipsis.
    Flow& text(std::string_view text, Style style, bool struck = false);
    /// As `text`, but "A_n" gets its subscript and a line end begins a line.
    Flow& prose(std::string_view text, Style style);
    /// Never wraps: it is cut short, `kept_free` before the line's end.
    Flow& label(std::string_view text, Style style, float kept_free = 0);
    /// At the right end of the line.
    Flow& trailing(std::string_view text, Style style, float least_width = 0);
    Flow& chip(std::string_view text, Style style, Tone background);
    Flow& icon(Icon icon, Tone tone);
    /// Set as in the figures. It shrinks if it is wider than a line.
    Flow& formula(const figures::Formula& formula);
    Flow& rule(const trace::RuleText& rule);
    /// On lines of its own.
    Flow& scene(const figures::Scene& scene);

    /// Room in the line for the caller to draw in, if `is_drawing`.
    Rect take(float width);
    Rect take_trailing(float width);
    /// Keeps the right end of this and all further lines free.
    Rect take_column(float width);
    Flow& space(float width);
    /// Leaves `extra` pixels between the lines. It makes no empty line.
    Flow& line(float extra = 0);
    /// Further lines begin `further` to the right of where the next text will.
    Flow& hang(float further = 0);
    /// Begins a line at the left edge again.
    Flow& paragraph(float extra = 0);

    float room() const { return right_ - x_; }
    Point size() const;
    bool is_drawing() const { return drawing_; }
    Canvas& canvas() const { return canvas_; }

private:
    void word(std::string_view word, Style style, bool struck);
    float baseline() const { return y_ + line_height_ / 2 + 4.5F; }

    Canvas& canvas_;
    Rect area_;
    bool drawing_;
    float line_height_;
    float margin_;
    float right_;
    float x_;
    float y_;
    float widest_ = 0;
    bool line_is_empty_ = true;
};

} // namespace groundling::ui
