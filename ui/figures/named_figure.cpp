#include "ui/figures/figures.hpp"

#include <algorithm>

namespace groundling::figures {
namespace {

/// What a figure leaves out beyond this, it says at its end.
constexpr trace::Count most_rows = 400;

Scene titled_table(const trace::Trace& trace, trace::StepRange steps, std::string title, bool atom_sets) {
    Scene scene = trace_table(trace, steps, {.rows = most_rows, .atom_sets = atom_sets});
    scene.title = std::move(title);
    return scene;
}

} // namespace

Scene named_figure(const trace::Trace& trace, std::string_view name) {
    if (name == "graph" || name == "prepared")
        return dependency_graph(trace, {.prepared = name == "prepared"});
    if (name == "trace") return titled_table(trace, {0, trace.step_count()}, "Grounding the program", false);

    const std::optional<trace::Position> position = trace.find(name);
    const trace::Step step = position ? trace.step(position->step) : trace::Step{};
    if (!position || step.component == none) {
        throw Fatal(Code::Other, {},
                    "there is no figure '" + std::string(name) +
                        "': give graph, prepared, trace, or a component (1.1), iteration (1.1/1) or step "
                        "(1.1/1/1) that --trace lists");
    }
    const trace::ComponentNode component = trace.component(step.component);
    if (step.kind == trace::Step::Kind::Prepare)
        return titled_table(trace, component.steps, "Grounding component " + component.name, true);
    if (std::count(name.begin(), name.end(), '/') == 1)
        return titled_table(trace, trace.iteration(step.component, step.iteration),
                            "Iteration " + std::string(name), true);
    if (step.kind == trace::Step::Kind::Propagate) return propagation(trace, position->step);
    return match_tree(trace, position->step,
                      {.rows = most_rows, .current = position->inside ? position : std::nullopt});
}

} // namespace groundling::figures
