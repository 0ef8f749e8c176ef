#pragma once

#include "core/trace/steps.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace groundling::figures {

/// Lengths are CSS pixels at zoom 1, and y grows downwards.
struct Point {
    float x = 0;
    float y = 0;

    friend bool operator==(Point, Point) = default;
};

struct Rect {
    float left = 0;
    float top = 0;
    float right = 0;
    float bottom = 0;

    float width() const { return right - left; }
    float height() const { return bottom - top; }
    Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    Rect grown(float x, float y) const { return {left - x, top - y, right + x, bottom + y}; }
    bool contains(Point p) const { return left <= p.x && p.x < right && top <= p.y && p.y < bottom; }
    bool overlaps(const Rect& other) const {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
};

inline Rect around(Point centre, float radius) {
    return {centre.x - radius, centre.y - radius, centre.x + radius, centre.y + radius};
}

/// What a colour means; a Palette says what it is.
enum class Ink : std::uint8_t {
    None,
    Paper,   ///< The background.
    Surface, ///< The inside of a box.
    Text,
    Muted,  ///< Labels and remarks.
    Faint,  ///< What has not happened yet.
    Line,   ///< Edges, arrows and borders.
    Accent, ///< What is current or pointed at.
    AccentWash,
    Success, ///< New atoms; values that satisfy a guard.
    SuccessWash,
    Failure, ///< Backtracking, and aggregates that are not reached.
    Open,    ///< Literals that stay in the body, for the solver to decide.
};

/// DejaVu Serif Condensed in three styles, and DejaVu Sans Mono.
enum class Face : std::uint8_t { Roman, Italic, Bold, Mono };

enum class Script : std::uint8_t { Base, Sub, Super };

/// Characters in one style. A painter makes them fit `width`, whichever font it has.
struct Run {
    std::string text; ///< Valid UTF-8 without control characters.
    Face face = Face::Roman;
    Script script = Script::Base;
    float x = 0; ///< From the start of the Text, in ems of its size, as `width` is.
    float width = 0;
};

/// One line of text.
struct Text {
    std::vector<Run> runs;
    Point origin{}; ///< The left end of the baseline.
    float size = 0; ///< Of an em.
    float width = 0;
    Ink ink = Ink::Text;

    Rect bounds() const {
        return {origin.x, origin.y - 0.9F * size, origin.x + width, origin.y + 0.35F * size};
    }
};

struct Box {
    Rect rect;
    Ink fill = Ink::None;
    Ink stroke = Ink::None;
    float radius = 0;
    float thickness = 1;
};

inline constexpr float dash_length = 5;
inline constexpr float dash_gap = 4;

/// Straight lines through `points`, or the convex polygon that they go round clockwise. Dashed lines are
/// horizontal or vertical.
struct Path {
    enum class Style : std::uint8_t { Solid, Dashed, Filled };

    std::vector<Point> points;
    Ink ink = Ink::Line;
    Style style = Style::Solid;
    float thickness = 1;
};

/// What a part of a figure stands for.
struct Link {
    enum class Kind : std::uint8_t {
        Note,      ///< Only a tooltip.
        Rule,      ///< A box of the graph or a heading of a tree: `rule` and `component`.
        Component, ///< The label of `component`.
        Fold,      ///< Folds or unfolds `component`.
        Position,  ///< A step, or a cell of a match tree: `position`, and `rule` if it is a call's.
        More,      ///< What is left out: a graph goes on at `rule`, other figures at `position`.
    };

    Kind kind = Kind::Note;
    std::uint32_t rule = none;
    std::uint32_t component = none;
    trace::Position position{};
};

struct Region {
    Rect rect;
    Link link;
    std::string tooltip{}; ///< Also holds the whole of a shortened text.
};

/// A finished figure. It is painted in the order of its members: boxes, paths, texts.
struct Scene {
    std::string title; ///< A caption for exports and screen readers.
    Point size{};      ///< Everything lies between the origin and this corner.
    std::vector<Box> boxes;
    std::vector<Path> paths;
    std::vector<Text> texts;
    std::vector<Region> regions;
    Rect focus{};               ///< What a view should scroll to; empty if nothing is current.
    float header = 0;           ///< The height of a table's headings, which a view may keep in sight.
    std::vector<float> columns; ///< The widths of a table's columns.

    /// The last region under `point`, or null.
    const Region* region_at(Point point) const {
        const Region* found = nullptr;
        for (const Region& region : regions)
            if (region.rect.contains(point)) found = &region;
        return found;
    }
};

} // namespace groundling::figures
