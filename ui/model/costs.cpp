#include "ui/model/costs.hpp"

#include "core/base/sorted.hpp"

#include <algorithm>
#include <numeric>

namespace groundling::ui {

void Costs::update(const Run& run) {
    state = run.state();
    if (revision == run.revision() || run.steps() == 0) return;
    revision = run.revision();
    total = run.trace()->cost();
    rules = trace::profile(run.trace()->grounding());
}

std::vector<std::uint32_t> Costs::sorted(CostColumn column) const {
    std::vector<std::uint32_t> order(rules.size());
    std::iota(order.begin(), order.end(), 0);
    const auto rank = [&](std::uint32_t rule) { return std::pair(-cost_in(rules[rule], column), rule); };
    sort_stably(order, [&](std::uint32_t left, std::uint32_t right) { return rank(left) < rank(right); });
    return order;
}

double cost_in(const trace::RuleProfile& rule, CostColumn column) {
    switch (column) {
    case CostColumn::Instances: return static_cast<double>(rule.instances);
    case CostColumn::Matches: return static_cast<double>(rule.matches);
    case CostColumn::Time: return rule.seconds;
    case CostColumn::Rule: break;
    }
    return 0;
}

} // namespace groundling::ui
