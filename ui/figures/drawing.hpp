#pragma once

#include "ui/figures/formula.hpp"

namespace groundling::figures {

/// The empty border of every figure.
inline constexpr float margin = 12;

struct Pen {
    Ink ink = Ink::Line;
    Path::Style style = Path::Style::Solid;
    float thickness = 1;
};

void draw_line(Scene& scene, Point from, Point to, Pen pen = {});

/// A horizontal arrow.
void draw_arrow(Scene& scene, Point from, float to, Pen pen = {});

void draw_dot(Scene& scene, Point centre, Ink ink);

/// Writes from `left`, centred on its height, and gives the text's bounds.
Rect write(Scene& scene, const Formula& formula, Point left, Ink ink = Ink::Text, float size = text_size);

Rect write_centred(Scene& scene, const Formula& formula, Point centre, Ink ink = Ink::Text,
                   float size = text_size);

/// Copies `part` so that its origin is at `offset`.
void insert(Scene& scene, const Scene& part, Point offset);

} // namespace groundling::figures
