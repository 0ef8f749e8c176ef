#pragma once

#include "ui/model/run.hpp"

namespace groundling::ui {

struct OutlineRow {
    enum class Kind : std::uint8_t { Phase, Component, Prepare, Iteration, Call };

    Kind kind = Kind::Phase;
    Count step = 0; ///< Where it begins.
    std::uint32_t component = none;
    Count iteration = 0;
    bool open = false;
};

/// The tree of phases, components, iterations and calls as a list. Only the current component and
/// iteration are open, so any row is found in constant time.
class Outline {
public:
    Outline(const trace::Trace& trace, Count current_step);

    Count size() const;
    OutlineRow row(Count index) const;
    /// The row of the current step.
    Count current() const;

private:
    OutlineRow row_in_component(Count index) const;
    Count rows_in_component() const { return steps_.count == 0 ? 0 : 1 + iterations_ + calls_.count; }

    const trace::Trace& trace_;
    Count step_;
    trace::Step current_;
    Count phases_ = 0;     ///< Rewrite and Analyze.
    Count components_ = 0; ///< Those that the run has reached.
    bool assembled_ = false;
    trace::StepRange steps_{}; ///< Of the open component.
    Count iterations_ = 0;
    trace::StepRange calls_{}; ///< Of the open iteration.
};

/// A stretch of the timeline: a phase, a component, or several that are too short to tell apart.
struct Stretch {
    trace::StepRange steps{};
    std::string label{};
    std::vector<Count> iterations{}; ///< Where all but the first begin, if there is room to mark them.
};

/// All the steps in at most about `most` stretches.
std::vector<Stretch> stretches(const trace::Trace& trace, Count most);

} // namespace groundling::ui
