#pragma once

#include "ui/model/geometry.hpp"
#include "ui/painters/imgui_painter.hpp"
#include "ui/widgets/theme.hpp"

#include <optional>
#include <span>

namespace groundling::ui {

enum class Align : std::uint8_t { Left, Centre, Right };

struct Press {
    bool hovered = false;
    bool held = false;
    bool clicked = false;
};

/// Takes the first character off `text`. What cannot be shown is U+FFFD, and white space is a space.
char32_t take_code(std::string_view& text);

/// Draws into the current ImGui window, in CSS pixels and on the device's pixel grid.
class Canvas {
public:
    explicit Canvas(SystemFont system_font) : glyphs(std::move(system_font)) {}

    Glyphs glyphs;
    Theme theme = Theme::Light;
    float pixel_ratio = 1;
    bool touched = false;  ///< The pointer is a finger.
    bool dragging = false; ///< Something is being scrolled with the pointer.
    float pinch = 1;       ///< The zoom that the user asks for in this frame.

    void fill(const Rect& rect, Tone tone, float radius = 0) const;
    void outline(const Rect& rect, Tone tone, float radius = 0) const;
    /// A hairline along the top of `rect`, or along its left side.
    void rule_above(const Rect& rect, Tone tone = Tone::Border) const;
    void rule_left_of(const Rect& rect) const;
    /// What floats above the panels.
    void card(const Rect& rect) const;
    void stroke(std::span<const Point> points, Tone tone, float thickness) const;
    void polygon(std::span<const Point> points, Tone tone) const;
    void paint(const figures::Scene& scene, Point origin, float zoom = 1);

    float width(std::string_view text, Style style);
    /// How many bytes of `text` fit in `room`.
    std::size_t fitting(std::string_view text, Style style, float room);
    void text(Point baseline, std::string_view text, Style style);
    /// One line in the middle of `rect`; gives its width. If it is cut short, its tooltip has the whole.
    float label(const Rect& rect, std::string_view whole, Style style, Align align = Align::Left);

    Point pointer() const;
    bool is_hovered(const Rect& rect) const;
    /// Of items that overlap, the first gets the pointer. `name` is unique within the current Scope.
    Press press(const Rect& rect, std::string_view name) const;

    struct Tooltip {
        std::string text;
        Rect owner;
    };
    void tooltip(const Rect& rect, std::string_view text);
    std::optional<Tooltip> take_tooltip();

    /// Asks for a frame although no input comes.
    void wake_in(double seconds);
    std::optional<double> take_wake();

private:
    float snapped(float length) const;
    void run(Point baseline, std::string_view text, Style style, float stretch, std::uint32_t packed_colour);

    std::optional<Tooltip> tooltip_;
    std::optional<double> wake_;
};

/// While it lives, drawing and pointing are clipped to an area, and items are named apart from all others.
class Scope {
public:
    Scope(const Rect& area, std::uint64_t name);
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope();
};

} // namespace groundling::ui
