#include "ui/model/exports.hpp"

#include "core/trace/writing.hpp"
#include "ui/figures/figures.hpp"

#include <algorithm>

namespace groundling::ui {

std::optional<figures::Scene> figure_at(const trace::Trace& trace, Count step, std::string_view kind) {
    const trace::Step current = trace.step(step);
    if (kind == "graph" || kind == "prepared") return figures::named_figure(trace, kind);
    if (kind == "tree")
        return current.iteration == 0 ? std::nullopt
                                      : std::optional(figures::named_figure(trace, current.name));
    return figures::named_figure(trace, current.component == none ? "trace"
                                                                  : trace.component(current.component).name);
}

std::string text_of(const trace::Trace& trace, Count step) {
    constexpr std::size_t longest = 20'000;
    if (!trace.step(step).complete) return trace.sentence({step}) + "\n";
    std::string text;
    for (trace::StepWriter writer(trace, step, trace::Notation::Text);
         writer.write(text) && text.size() <= longest;) {
    }
    if (text.size() > longest) text.replace(text.rfind('\n', longest) + 1, std::string::npos, "…\n");
    return text;
}

trace::Marking mark(const trace::Trace& trace, Count step, bool whole_iteration, const std::string& guess) {
    const trace::Step current = trace.step(step);
    if (!whole_iteration || current.iteration == 0) return trace.mark(step, guess);
    const trace::StepRange steps = trace.iteration(current.component, current.iteration);
    trace::Marking all = trace.mark(steps.first, guess);
    for (Count other = steps.first + 1; other < steps.first + steps.count; ++other) {
        const trace::Marking more = trace.mark(other, guess);
        for (const std::string& atom : more.right) std::erase(all.wrong, atom);
        all.right.insert(all.right.end(), more.right.begin(), more.right.end());
        all.missing.total += more.missing.total;
        all.missing.entries.insert(all.missing.entries.end(), more.missing.entries.begin(),
                                   more.missing.entries.end());
    }
    return all;
}

} // namespace groundling::ui
