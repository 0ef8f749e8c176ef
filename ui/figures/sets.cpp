#include "ui/figures/sets.hpp"

#include "ui/figures/counts.hpp"
#include "ui/figures/drawing.hpp"
#include "ui/figures/notation.hpp"

#include <algorithm>
#include <cmath>

namespace groundling::figures {
namespace {

using trace::AtomSet;
using Set = trace::Listing<std::string>;

constexpr float set_line_height = 22;
constexpr float set_padding = 4;
constexpr float brace_width = 7;
constexpr float set_width = 14;
constexpr std::size_t most_lines = 4;

/// The elements, with commas and perhaps an ellipsis, in at most `count` lines of about `width` ems.
std::vector<Formula> element_lines(const Set& set, float width, std::size_t count) {
    std::vector<Formula> lines(1);
    trace::Count shown = 0;
    for (const std::string& entry : set.entries) {
        const Formula element = typeset(entry, 32);
        if (shown > 0 && lines.back().width() + element.width() > width) {
            if (lines.size() == count) break;
            lines.emplace_back();
        }
        lines.back().add(element);
        if (++shown < set.total) lines.back().add(",").space(0.3F);
    }
    if (shown < set.total) lines.back().add("…");
    return lines;
}

/// A curly brace whose ends are at `x` and whose tip is `reach` to the side.
void draw_brace(Scene& scene, float x, float reach, float top, float bottom, Ink ink) {
    constexpr int steps = 4;
    constexpr float bend = 6;
    const float middle = (top + bottom) / 2;
    Path brace{.points = {}, .ink = ink, .thickness = 1.1F};
    for (int step = 0; step <= 2 * steps + 1; ++step) {
        const float angle = 1.5708F * static_cast<float>(step % (steps + 1)) / steps;
        brace.points.push_back(
            step <= steps
                ? Point{x + reach / 2 * std::sin(angle), top + bend * (1 - std::cos(angle))}
                : Point{x + reach * (1 - std::cos(angle) / 2), middle - bend * (1 - std::sin(angle))});
    }
    for (std::size_t i = brace.points.size() - 1; i-- > 0;)
        brace.points.push_back({brace.points[i].x, 2 * middle - brace.points[i].y});
    scene.paths.push_back(std::move(brace));
}

/// Equations, one below the other.
class Equations {
public:
    explicit Equations(Ink ink) : ink_(ink) { scene_.size.y = set_padding; }

    void add(Formula name, const Formula& value, const std::string& meaning) {
        const Rect bounds =
            write(scene_, name.relation("=").add(value), {0, scene_.size.y + set_line_height / 2}, ink_);
        finish(bounds.right, set_line_height, meaning);
    }

    void add(Formula name, const Set& set, const std::string& meaning) {
        const std::vector<Formula> lines = element_lines(set, set_width, most_lines);
        if (lines.size() == 1) return add(std::move(name), inline_set(set, set_width), meaning);
        const float top = scene_.size.y;
        const float height = set_line_height * static_cast<float>(lines.size());
        const float left = write(scene_, name.relation("="), {0, top + height / 2}, ink_).right + brace_width;
        float right = left;
        float y = top - set_line_height / 2;
        for (const Formula& line : lines)
            right = std::max(right, write(scene_, line, {left + 2, y += set_line_height}, ink_).right);
        if (ink_ != Ink::None) {
            draw_brace(scene_, left, -brace_width, top + 2, top + height - 2, ink_);
            draw_brace(scene_, right + 1, brace_width, top + 2, top + height - 2, ink_);
        }
        finish(right + 1 + brace_width, height, meaning);
    }

    Scene take() {
        scene_.size.y += set_padding;
        return std::move(scene_);
    }

private:
    void finish(float width, float height, const std::string& meaning) {
        if (ink_ != Ink::None)
            scene_.regions.push_back({{0, scene_.size.y, width, scene_.size.y + height}, {}, meaning});
        scene_.size = {std::max(scene_.size.x, width), scene_.size.y + height};
    }

    Scene scene_;
    Ink ink_;
};

/// Only the atoms that matter to the step's component are listed.
Set relevant_atoms(const trace::Trace& trace, trace::Count step, AtomSet set) {
    trace::AtomListing listing = trace.atoms({step}, set, {.count = 16});
    if (listing.relevant < listing.atoms.entries.size())
        listing.atoms.entries.resize(static_cast<std::size_t>(listing.relevant));
    return std::move(listing.atoms);
}

Formula set_name(std::string_view letter, trace::Count iteration = 0) {
    return Formula("A", Face::Italic).scripts(letter, iteration == 0 ? "" : std::to_string(iteration));
}

} // namespace

Formula inline_set(const Set& set, float width) {
    if (set.total == 0) return Formula("∅");
    return Formula("{").add(element_lines(set, width, 1).front()).add("}");
}

Scene recursive_atoms(const trace::Trace& trace, trace::Count step) {
    Equations equations(Ink::Text);
    equations.add(set_name("r"), relevant_atoms(trace, step, AtomSet::Recursive),
                  "Recursive atoms: more of them may yet be derived");
    return equations.take();
}

Scene atom_sets(const trace::Trace& trace, trace::Count step, std::optional<trace::Count> previous,
                Tense tense) {
    const trace::Step call = trace.step(step);
    const trace::Count i = trace.component(call.component).recursive ? call.iteration : 0;
    const Set facts = relevant_atoms(trace, step, AtomSet::Facts);
    const Set old = relevant_atoms(trace, step, AtomSet::Old);
    const Set fresh = relevant_atoms(trace, step, AtomSet::New);

    Equations equations(in_tense(Ink::Text, tense));
    const auto add = [&](std::string_view letter, const Set& set, const std::string& meaning,
                         const std::optional<Formula>& equal) {
        const std::string tooltip = meaning + ": " + counted(set.total, "atom");
        if (equal && set.total > 0) {
            equations.add(set_name(letter, i), *equal, tooltip);
        } else {
            equations.add(set_name(letter, i), set, tooltip);
        }
    };
    const auto when = [](bool holds, const Formula& formula) {
        return holds ? std::optional(formula) : std::nullopt;
    };

    // Facts only grow, so sets of one size are equal.
    const bool same_facts = previous && relevant_atoms(trace, *previous, AtomSet::Facts).total == facts.total;
    add("f", facts, "Facts", when(same_facts, set_name("f", i - 1)));
    add("o", old, "Old", when(previous.has_value(), set_name("a", i - 1)));
    add("n", fresh, "New",
        when(old.total == 0 && fresh.total == facts.total && fresh.entries == facts.entries,
             set_name("f", i)));
    Formula all = old.total == 0 ? Formula() : set_name("o", i).relation("∪");
    add("a", {old.total + fresh.total}, "All", all.add(set_name("n", i)));
    return equations.take();
}

} // namespace groundling::figures
