#include "ui/model/outline.hpp"

#include <algorithm>

namespace groundling::ui {

Outline::Outline(const trace::Trace& trace, Count current_step)
    : trace_(trace), step_(current_step), current_(trace.step(current_step)),
      phases_(std::min<Count>(2, trace.step_count())) {
    const trace::Step last = trace.step(trace.step_count() - 1);
    assembled_ = last.kind == trace::Step::Kind::Assemble;
    if (assembled_) components_ = trace.component_count();
    if (last.component != none) components_ = last.component + 1;
    if (current_.component == none) return;
    const trace::ComponentNode component = trace.component(current_.component);
    steps_ = component.steps;
    iterations_ = component.iterations;
    if (current_.iteration > 0) calls_ = trace.iteration(current_.component, current_.iteration);
}

Count Outline::size() const { return phases_ + components_ + rows_in_component() + (assembled_ ? 1 : 0); }

OutlineRow Outline::row(Count index) const {
    if (index < phases_) return {OutlineRow::Kind::Phase, index};
    index -= phases_;
    if (steps_.count > 0 && index > current_.component) {
        const Count inner = index - current_.component - 1;
        if (inner < rows_in_component()) return row_in_component(inner);
        index -= rows_in_component();
    }
    if (index == components_) return {OutlineRow::Kind::Phase, trace_.step_count() - 1};
    const auto component = static_cast<std::uint32_t>(index);
    return {OutlineRow::Kind::Component, trace_.component(component).steps.first, component, 0,
            component == current_.component};
}

OutlineRow Outline::row_in_component(Count index) const {
    if (index == 0) return {OutlineRow::Kind::Prepare, steps_.first, current_.component};
    if (index > current_.iteration) {
        const Count call = index - current_.iteration - 1;
        if (call < calls_.count)
            return {OutlineRow::Kind::Call, calls_.first + call, current_.component, current_.iteration};
        index -= calls_.count;
    }
    return {OutlineRow::Kind::Iteration, trace_.iteration(current_.component, index).first,
            current_.component, index, index == current_.iteration};
}

Count Outline::current() const {
    if (current_.component == none) return step_ < phases_ ? step_ : size() - 1;
    const Count prepare = phases_ + current_.component + 1;
    return current_.iteration == 0 ? prepare : prepare + current_.iteration + 1 + step_ - calls_.first;
}

std::vector<Stretch> stretches(const trace::Trace& trace, Count most) {
    const Count total = trace.step_count();
    const Count shortest = (total + most - 1) / std::max<Count>(most, 1);
    std::vector<Stretch> result;
    for (Count first = 0; first < total; first += result.back().steps.count) {
        const trace::Step last = trace.step(std::min(first + std::max<Count>(shortest, 1), total) - 1);
        if (last.component == none) {
            result.push_back({{first, std::min(shortest, total - first)}, shortest == 1 ? last.title : ""});
            continue;
        }
        const trace::ComponentNode component = trace.component(last.component);
        const Count count = component.steps.first + component.steps.count - first;
        result.push_back({{first, count}, 2 * component.steps.count > count ? component.name : ""});
        if (component.iterations < 2 || 2 * component.iterations * total > count * most) continue;
        for (Count iteration = 2; iteration <= component.iterations; ++iteration)
            result.back().iterations.push_back(trace.iteration(last.component, iteration).first);
    }
    return result;
}

} // namespace groundling::ui
