#include "core/base/sorted.hpp"
#include "ui/figures/drawing.hpp"
#include "ui/figures/figures.hpp"
#include "ui/figures/notation.hpp"

#include <algorithm>

namespace groundling::figures {
namespace {

constexpr float bounds_y = 26;
constexpr float axis_y = 41;
constexpr std::int64_t infimum = INT64_MIN;
constexpr std::int64_t supremum = INT64_MAX;

/// Terms other than integers, #inf and #sup have no place on the line.
std::optional<std::int64_t> place_of(const trace::Value& value) {
    if (value.text == "#inf") return infimum;
    if (value.text == "#sup") return supremum;
    return value.number;
}

/// The values that matter, in order. Their distances are to scale, but for a gap that keeps each apart.
class Axis {
public:
    Axis(std::vector<std::int64_t> values, float width) : values_(std::move(values)), width_(width) {
        std::sort(values_.begin(), values_.end());
        values_.erase(std::unique(values_.begin(), values_.end()), values_.end());
    }

    float x(std::int64_t value) const {
        constexpr float gap = 12;
        constexpr float inset = 44;
        if (value == infimum) return 8;
        if (value == supremum) return width_ - 16;
        const auto first = std::upper_bound(values_.begin(), values_.end(), infimum);
        const auto last = std::lower_bound(first, values_.end(), supremum) - 1;
        if (first == last) return width_ / 2;
        const auto distance = [&](std::int64_t to) {
            return static_cast<double>(to) - static_cast<double>(*first);
        };
        const float room = width_ - 2 * inset - gap * static_cast<float>(last - first);
        return inset + gap * static_cast<float>(std::lower_bound(first, last, value) - first) +
               room * static_cast<float>(distance(value) / distance(*last));
    }

private:
    std::vector<std::int64_t> values_;
    float width_;
};

struct Label {
    Formula formula;
    float x = 0;
    Ink ink = Ink::Text;
};

/// Writes each label as near to its place as the others allow.
void write_apart(Scene& scene, std::vector<Label> labels, float y) {
    constexpr float gap = 10;
    sort_stably(labels, [](const Label& a, const Label& b) { return a.x < b.x; });
    float needed = -gap;
    for (const Label& label : labels) needed += label.formula.width() * small_size + gap;
    scene.size.x = std::max(scene.size.x, needed);
    float free = 0;
    for (const Label& label : labels) {
        const float width = label.formula.width() * small_size;
        const float left = std::max(free, std::min(label.x - width / 2, scene.size.x - needed));
        free = write(scene, label.formula, {left, y}, label.ink, small_size).right + gap;
        needed -= width + gap;
    }
}

struct Limit {
    Comparison comparison;
    float x;
};

/// Shades where all guards hold. A guard's own value is a full dot if it satisfies them, else a hollow one.
void draw_guards(Scene& scene, std::vector<Limit> limits) {
    sort_stably(limits, [](Limit a, Limit b) { return a.x < b.x; });
    const auto satisfies = [&](float x) {
        return std::all_of(limits.begin(), limits.end(), [x](Limit limit) {
            return holds(limit.comparison, static_cast<int>(x > limit.x) - static_cast<int>(x < limit.x));
        });
    };
    float from = 0;
    for (std::size_t i = 0; i <= limits.size(); ++i) {
        const float to = i < limits.size() ? limits[i].x : scene.size.x - 8;
        if (from < to && satisfies((from + to) / 2)) {
            scene.boxes.push_back({.rect = {from, bounds_y - 7, to, axis_y}, .fill = Ink::SuccessWash});
            scene.boxes.push_back({.rect = {from, axis_y - 2, to, axis_y + 2}, .fill = Ink::Success});
        }
        from = to;
    }
    for (const Limit limit : limits)
        scene.boxes.push_back({around({limit.x, axis_y}, 4), satisfies(limit.x) ? Ink::Success : Ink::Paper,
                               Ink::Success, 4, 1.6F});
}

void draw_bounds(Scene& scene, const trace::AggregateState& state, float least, float greatest) {
    scene.boxes.push_back({.rect = {least, bounds_y - 2, greatest, bounds_y + 2}, .fill = Ink::Accent});
    for (const float x : {least, greatest})
        scene.boxes.push_back(
            {.rect = {x - 1.25F, bounds_y - 6, x + 1.25F, bounds_y + 8}, .fill = Ink::Accent});
    if (least == greatest)
        return write_apart(scene, {{Formula("value ").add(typeset(state.least.text)), least, Ink::Accent}},
                           9);
    write_apart(scene,
                {{Formula("least ").add(typeset(state.least.text)), least, Ink::Accent},
                 {Formula("greatest ").add(typeset(state.greatest.text)), greatest, Ink::Accent}},
                9);
}

} // namespace

Scene number_line(const trace::AggregateState& state, float width) {
    std::vector<const trace::Value*> shown{&state.least, &state.greatest};
    for (const trace::GuardValue& guard : state.guards) shown.push_back(&guard.value);
    std::vector<std::int64_t> values;
    for (const trace::Value* value : shown) {
        const std::optional<std::int64_t> place = place_of(*value);
        if (!place) return {};
        values.push_back(*place);
    }
    values.push_back(0);

    Scene scene;
    scene.title = state.sentence;
    scene.size = {std::max(width, 200.0F), axis_y + 29};
    const Axis axis(values, scene.size.x);
    std::vector<Limit> limits;
    std::vector<Label> labels;
    bool guard_at_zero = false;
    for (std::size_t i = 0; i < state.guards.size(); ++i) {
        limits.push_back({state.guards[i].comparison, axis.x(values[2 + i])});
        labels.push_back({typeset(state.guards[i].text), limits.back().x, Ink::Success});
        guard_at_zero |= values[2 + i] == 0;
    }
    // The axis is a box, so that the guards' dots lie on it.
    scene.boxes.push_back({.rect = {0, axis_y - 0.5F, scene.size.x - 8, axis_y + 0.5F}, .fill = Ink::Line});
    draw_arrow(scene, {scene.size.x - 8, axis_y}, scene.size.x);
    if (!guard_at_zero) {
        draw_line(scene, {axis.x(0), axis_y - 4}, {axis.x(0), axis_y + 4});
        labels.push_back({Formula("0"), axis.x(0), Ink::Muted});
    }
    if (!limits.empty()) draw_guards(scene, std::move(limits));
    draw_bounds(scene, state, axis.x(values[0]), axis.x(values[1]));
    write_apart(scene, std::move(labels), axis_y + 17);
    return scene;
}

} // namespace groundling::figures
