#pragma once

#include "core/trace/trace.hpp"

namespace groundling::ui {

using trace::Count;

enum class RunState : std::uint8_t { Empty, Running, Done, Stopped, Limit, Error, OutOfMemory };

/// A recorded grounding that the user can stop and continue.
class Run {
public:
    Run() = default;
    /// It pauses after `budget` instances, and again after as many more.
    Run(trace::Request request, Count budget);

    void slice(double seconds);
    void stop();
    void resume();
    /// Frees the trace, so that the next program has room.
    void run_out_of_memory();

    RunState state() const { return state_; }
    bool is_running() const { return state_ == RunState::Running; }
    bool is_paused() const { return state_ == RunState::Stopped || state_ == RunState::Limit; }
    /// Null if there is no program, and after `run_out_of_memory`.
    const trace::Trace* trace() const { return trace_.get(); }
    Count steps() const { return trace_ ? trace_->step_count() : 0; }
    Count instances() const;
    /// Changes whenever the trace may have grown.
    Count revision() const { return revision_; }
    /// In the state Limit: what keeps growing.
    const Diagnostic& limit() const { return limit_; }
    /// How much of the present budget is spent, from 0 to 1.
    float budget_spent() const;

private:
    std::unique_ptr<trace::Trace> trace_;
    Diagnostic limit_{};
    RunState state_ = RunState::Empty;
    Count budget_ = 0;
    Count max_instances_ = 0;
    Count revision_ = 0;
};

} // namespace groundling::ui
