#include "ui/figures/drawing.hpp"

namespace groundling::figures {

void draw_line(Scene& scene, Point from, Point to, Pen pen) {
    if (pen.ink != Ink::None) scene.paths.push_back({{from, to}, pen.ink, pen.style, pen.thickness});
}

void draw_arrow(Scene& scene, Point from, float to, Pen pen) {
    if (pen.ink == Ink::None) return;
    const float sense = to > from.x ? 1 : -1;
    const float base = to - sense * 6.5F;
    const float half = sense * 2.7F;
    // From the head backwards, so that a dash always touches it.
    draw_line(scene, {base + sense, from.y}, from, pen);
    scene.paths.push_back({{{to, from.y}, {base, from.y + half}, {base, from.y - half}},
                           pen.ink,
                           Path::Style::Filled,
                           pen.thickness});
}

void draw_dot(Scene& scene, Point centre, Ink ink) {
    constexpr float radius = 2.4F;
    scene.boxes.push_back({.rect = around(centre, radius), .fill = ink, .radius = radius});
}

Rect write(Scene& scene, const Formula& formula, Point left, Ink ink, float size) {
    Text text = formula.at({left.x, left.y + 0.3F * size}, ink, size);
    const Rect bounds = text.bounds();
    if (ink != Ink::None && !formula.empty()) scene.texts.push_back(std::move(text));
    return bounds;
}

Rect write_centred(Scene& scene, const Formula& formula, Point centre, Ink ink, float size) {
    return write(scene, formula, {centre.x - formula.width() * size / 2, centre.y}, ink, size);
}

void insert(Scene& scene, const Scene& part, Point offset) {
    const auto moved = [offset](Point p) { return Point{p.x + offset.x, p.y + offset.y}; };
    const auto move = [offset](Rect& r) {
        r = {r.left + offset.x, r.top + offset.y, r.right + offset.x, r.bottom + offset.y};
    };
    for (const Box& box : part.boxes) move(scene.boxes.emplace_back(box).rect);
    for (const Region& region : part.regions) move(scene.regions.emplace_back(region).rect);
    for (const Text& text : part.texts) scene.texts.emplace_back(text).origin = moved(text.origin);
    for (const Path& path : part.paths)
        for (Point& point : scene.paths.emplace_back(path).points) point = moved(point);
}

} // namespace groundling::figures
