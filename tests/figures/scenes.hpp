#pragma once

#include "tests/catch.hpp"
#include "ui/figures/figures.hpp"

#include <algorithm>
#include <fstream>
#include <sstream>

namespace groundling::figures {

using Strings = std::vector<std::string>;

inline std::string asset(const std::string& path) {
    const std::ifstream file(GROUNDLING_SOURCE_DIR "/assets/" + path);
    REQUIRE(file.good());
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

inline trace::Trace traced(const std::string& program, Order order = Order::Written) {
    trace::Trace trace({.inputs = {{"test.lp", program}}, .order = order});
    while (trace.run() == trace::Status::Running) {
    }
    REQUIRE(trace.status() == trace::Status::Finished);
    return trace;
}

inline trace::Trace example(const std::string& name) { return traced(asset("examples/" + name + ".lp")); }

inline trace::Position at(const trace::Trace& trace, const std::string& name) {
    const auto position = trace.find(name);
    REQUIRE(position);
    return *position;
}

/// Subscripts follow `_`, superscripts `^`, and bold runs stand between asterisks.
inline std::string spelled(const Text& text) {
    std::string result;
    for (const Run& run : text.runs) {
        if (run.script != Script::Base) result += run.script == Script::Sub ? "_" : "^";
        result += run.face == Face::Bold ? "*" + run.text + "*" : run.text;
    }
    for (std::size_t at = 0; (at = result.find("**")) != std::string::npos;) result.erase(at, 2);
    return result;
}

inline Strings texts(const Scene& scene, std::optional<Ink> ink = {}) {
    Strings result;
    for (const Text& text : scene.texts)
        if (!ink || text.ink == *ink) result.push_back(spelled(text));
    return result;
}

inline std::ptrdiff_t occurrences(const Scene& scene, const std::string& text) {
    const Strings all = texts(scene);
    return std::count(all.begin(), all.end(), text);
}

inline std::vector<Region> regions(const Scene& scene, Link::Kind kind) {
    std::vector<Region> result;
    for (const Region& region : scene.regions)
        if (region.link.kind == kind) result.push_back(region);
    return result;
}

inline Rect spanned(Point a, Point b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

/// Whether the path is a line along the whole of the text, at `share` of its height from the top.
inline bool runs_along(const Path& path, const Text& text, float share) {
    const Rect bounds = text.bounds();
    return path.points.size() == 2 && path.points[0].x == bounds.left && path.points[1].x == bounds.right &&
           std::abs(path.points[0].y - bounds.top - share * bounds.height()) < 2;
}

/// All that is wrong with the geometry of a scene.
inline Strings faults(const Scene& scene) {
    Strings found;
    const Rect whole = Rect{0, 0, scene.size.x, scene.size.y}.grown(1, 1);
    const auto is_inside = [&](Rect r) {
        return whole.contains({r.left, r.top}) && whole.contains({r.right, r.bottom});
    };

    std::vector<std::pair<Rect, const Text*>> placed;
    placed.reserve(scene.texts.size());
    for (const Text& text : scene.texts) placed.emplace_back(text.bounds().grown(-0.01F, -0.01F), &text);
    std::sort(placed.begin(), placed.end(),
              [](const auto& a, const auto& b) { return a.first.top < b.first.top; });
    for (auto a = placed.begin(); a != placed.end(); ++a) {
        if (!is_inside(a->first)) found.push_back(spelled(*a->second) + " is outside");
        for (auto b = a + 1; b != placed.end() && b->first.top < a->first.bottom; ++b)
            if (a->first.overlaps(b->first))
                found.push_back(spelled(*a->second) + " overlaps " + spelled(*b->second));
    }
    for (const Box& box : scene.boxes)
        if (!is_inside(box.rect)) found.emplace_back("a box is outside");
    for (const Path& path : scene.paths) {
        for (std::size_t i = 1; i < path.points.size(); ++i) {
            const Rect line = spanned(path.points[i - 1], path.points[i]);
            if (!is_inside(line)) found.emplace_back("a line is outside");
            auto text = std::partition_point(placed.begin(), placed.end(), [&](const auto& entry) {
                return entry.first.top < line.top - 30;
            });
            for (; text != placed.end() && text->first.top < line.bottom; ++text)
                if (line.overlaps(text->first) && !runs_along(path, *text->second, 0.5F))
                    found.push_back("a line crosses " + spelled(*text->second));
        }
    }
    return found;
}

inline void check_geometry(const Scene& scene) {
    const Strings found = faults(scene);
    CAPTURE(found);
    CHECK(found.empty());
}

} // namespace groundling::figures
