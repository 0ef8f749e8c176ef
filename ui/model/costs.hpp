#pragma once

#include "ui/model/run.hpp"

namespace groundling::ui {

enum class CostColumn : std::uint8_t { Rule, Instances, Matches, Time };

/// What a run has cost so far. It outlives the run.
struct Costs {
    RunState state = RunState::Empty;
    Count revision = 0;
    trace::Cost total{};
    std::vector<trace::RuleProfile> rules{}; ///< In source order.

    void update(const Run& run);
    /// Indexes into `rules`, the costliest first. Ties, and the column Rule, go by source order.
    std::vector<std::uint32_t> sorted(CostColumn column) const;
};

double cost_in(const trace::RuleProfile& rule, CostColumn column);

} // namespace groundling::ui
