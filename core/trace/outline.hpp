#pragma once

#include "core/ground/ground.hpp"
#include "core/trace/catalogue.hpp"
#include "core/trace/steps.hpp"
#include "core/trace/time_filter.hpp"

namespace groundling::trace {

/// A step in the engine's terms.
struct Spot {
    Step::Kind kind = Step::Kind::Rewrite;
    std::uint32_t component = none;
    /// A call, or both calls of Propagate as one. Of the other steps only the times and, for Prepare,
    /// the iteration that follows.
    Event event{.begin = 1, .end = 1};
    PreparedRule prepared{none, none};
    bool complete = true;
};

/// Numbers the steps of a recording. It stores nothing for a call, so skipped ones cost nothing.
class Outline {
public:
    static constexpr Count rewrite_step = 0;
    static constexpr Count analyze_step = 1;

    Outline(Grounder& grounder, const Catalogue& catalogue)
        : grounder_(grounder), recording_(grounder.recording()), catalogue_(catalogue) {}

    /// Catches up with the recording.
    void update();

    Count size() const { return ground_end_ + (is_assembled() ? 1 : 0); }
    bool is_assembled() const { return grounder_.phase() > Grounder::Phase::Assemble; }
    Spot operator[](Count step) const;

    StepRange component(std::uint32_t component) const;
    /// `iteration` is counted over all components.
    StepRange iteration(std::uint32_t iteration) const;
    Count step_of(const Event& event) const;
    std::uint32_t iterations(std::uint32_t component) const {
        return recording_.first_iteration(component + 1) - recording_.first_iteration(component);
    }

    /// The times of the ground rules, before Assemble and after it.
    const TimeFilter& emitted() const { return emitted_; }
    const TimeFilter& assembled() const { return assembled_; }

private:
    void scan(std::uint32_t component);
    Count steps_before(std::uint32_t component, std::uint32_t iteration) const;
    Count steps_in_last_iteration() const;
    Event propagation(std::uint32_t iteration) const;

    Grounder& grounder_;
    const Recording& recording_;
    const Catalogue& catalogue_;
    std::vector<Count> prepare_steps_;       ///< For each component that has begun.
    std::vector<std::uint32_t> propagating_; ///< The iterations with a Propagate.
    Count ground_end_ = analyze_step + 1;
    std::size_t scanned_ = 0;
    TimeFilter emitted_;
    TimeFilter assembled_;
};

/// Whether Assemble removes the rule's instances.
inline bool is_auxiliary(const Rule& rule) {
    return rule.kind == Rule::Kind::Accu || rule.kind == Rule::Kind::Disjunct;
}

} // namespace groundling::trace
