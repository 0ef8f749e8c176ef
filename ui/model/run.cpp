#include "ui/model/run.hpp"

#include "core/grounding.hpp"
#include "ui/model/wording.hpp"

#include <algorithm>

namespace groundling::ui {

Run::Run(trace::Request request, Count budget)
    : trace_(std::make_unique<trace::Trace>(std::move(request))), state_(RunState::Running),
      budget_(std::max<Count>(budget, 1)), max_instances_(budget_) {}

void Run::slice(double seconds) {
    if (!is_running()) return;
    ++revision_;
    switch (trace_->run({seconds, max_instances_})) {
    case trace::Status::Running: break;
    case trace::Status::Finished: state_ = RunState::Done; break;
    case trace::Status::Failed:
        state_ = trace_->grounding().out_of_memory() ? RunState::OutOfMemory : RunState::Error;
        break;
    case trace::Status::AtLimit:
        limit_ = trace::runaway(trace_->grounding(), "stopped after " + counted(max_instances_, "instance"));
        state_ = RunState::Limit;
    }
}

void Run::stop() {
    if (is_running()) state_ = RunState::Stopped;
}

void Run::resume() {
    if (state_ == RunState::Limit) max_instances_ += budget_;
    if (is_paused()) state_ = RunState::Running;
}

void Run::run_out_of_memory() {
    trace_.reset();
    state_ = RunState::OutOfMemory;
}

Count Run::instances() const { return trace_ ? trace_->grounding().statistics().instances : 0; }

float Run::budget_spent() const {
    const Count left = max_instances_ - std::min(max_instances_, instances());
    return std::max(0.0F, 1 - static_cast<float>(left) / static_cast<float>(budget_));
}

} // namespace groundling::ui
