#include "ui/figures/counts.hpp"
#include "ui/figures/drawing.hpp"
#include "ui/figures/figures.hpp"
#include "ui/figures/notation.hpp"
#include "ui/figures/sets.hpp"

#include <algorithm>

namespace groundling::figures {
namespace {

constexpr float instance_height = 70;

std::pair<const char*, Ink> verdict_of(const trace::AggregateState& state) {
    switch (state.verdict) {
    case trace::AggregateState::Verdict::Fact: return {"a fact", Ink::Success};
    case trace::AggregateState::Verdict::Possible: return {"possible", Ink::Open};
    default: return {"not reached", Ink::Failure};
    }
}

Formula tuples(std::string_view name, const trace::Listing<std::string>& set) {
    trace::Listing<std::string> bracketed{set.total};
    for (const std::string& tuple : set.entries)
        bracketed.entries.push_back(tuple.starts_with('(') ? tuple : "(" + tuple + ")");
    return Formula(name).relation("=").add(inline_set(bracketed, 14));
}

} // namespace

Scene propagation(const trace::Trace& trace, trace::Count step, trace::Window window) {
    constexpr float gap = 28;
    const trace::Listing<trace::AggregateState> states = trace.propagated(step, window);
    std::vector<Scene> lines;
    float atoms = 130;
    float widest = 0;
    for (const trace::AggregateState& state : states.entries) {
        atoms = std::max(atoms, typeset(state.atom).width() * text_size);
        widest = std::max(widest, lines.emplace_back(number_line(state, 300)).size.x);
    }

    Scene scene;
    scene.title = "Propagate " + trace.step(step).name;
    const float sets_left = margin + atoms + widest + 2 * gap;
    float right = 0;
    float top = margin;
    for (std::size_t i = 0; i < lines.size(); ++i, top += instance_height + margin) {
        const trace::AggregateState& state = states.entries[i];
        const auto [verdict, ink] = verdict_of(state);
        write(scene, typeset(state.atom), {margin, top + 22});
        write(scene, Formula(verdict).add(state.is_new ? " (new)" : ""), {margin, top + 46}, ink);
        insert(scene, lines[i], {margin + atoms + gap, top});
        right = std::max({right, write(scene, tuples("certain", state.certain), {sets_left, top + 22}).right,
                          write(scene, tuples("possible", state.possible), {sets_left, top + 46}).right});
        const trace::Position position{step, true, window.first + i};
        scene.regions.push_back({{margin, top, right, top + instance_height},
                                 {.kind = Link::Kind::Position, .position = position},
                                 state.sentence});
    }
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const float y = scene.regions[i].rect.top - margin / 2;
        draw_line(scene, {margin, y}, {right, y}, {Ink::Faint, Path::Style::Dashed});
    }
    const trace::Count more = states.total - std::min(states.total, window.first + lines.size());
    if (more > 0 || lines.empty()) {
        const Formula remark(more > 0 ? "… " + counted(more, "more instance")
                                      : "No aggregate instance has changed.");
        right = std::max(right, write(scene, remark, {margin, top + 10}, Ink::Muted).right);
        top += 20 + margin;
    }
    scene.size = {right + margin, top};
    return scene;
}

} // namespace groundling::figures
