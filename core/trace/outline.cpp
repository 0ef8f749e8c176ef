#include "core/trace/outline.hpp"

#include "core/base/sorted.hpp"

namespace groundling::trace {

void Outline::update() {
    const std::uint32_t begun = recording_.components();
    if (begun == 0) return;
    if (prepare_steps_.empty()) prepare_steps_.push_back(ground_end_);
    for (auto last = static_cast<std::uint32_t>(prepare_steps_.size() - 1);; ++last) {
        scan(last);
        if (last + 1 == begun) break;
        prepare_steps_.push_back(steps_before(last, recording_.first_iteration(last + 1)));
    }
    ground_end_ = steps_before(begun - 1, recording_.iterations() - 1) + steps_in_last_iteration();
}

/// Only components with a part of an aggregate are read call by call.
void Outline::scan(std::uint32_t component) {
    const std::span<const PreparedRule> prepared = catalogue_.prepared(component);
    const auto auxiliary = [&](PreparedRule copy) {
        return is_auxiliary(grounder_.program().rules[copy.rule]);
    };
    if (grounder_.analysis().aggregates_of[component].empty() &&
        std::none_of(prepared.begin(), prepared.end(), auxiliary))
        return;

    const std::size_t end = recording_.lower_bound(recording_.first_iteration(component + 1), 0);
    scanned_ = std::max(scanned_, recording_.lower_bound(recording_.first_iteration(component), 0));
    for (; scanned_ < end; ++scanned_) {
        const Event event = recording_[scanned_];
        if (event.is_propagate()) {
            if (propagating_.empty() || propagating_.back() != event.iteration)
                propagating_.push_back(event.iteration);
            emitted_.leave_out(event.begin, event.end);
        }
        if (event.is_propagate() || auxiliary(prepared[event.place]))
            assembled_.leave_out(event.begin, event.end);
        if (recording_.is_running() && scanned_ + 1 == recording_.size()) break;
    }
}

Count Outline::steps_before(std::uint32_t component, std::uint32_t iteration) const {
    const auto place_of = [&](std::uint32_t at) {
        return std::lower_bound(propagating_.begin(), propagating_.end(), at);
    };
    const std::uint32_t first = recording_.first_iteration(component);
    const Count calls = Count{iteration - first} * catalogue_.prepared(component).size();
    return prepare_steps_[component] + 1 + calls + static_cast<Count>(place_of(iteration) - place_of(first));
}

Count Outline::steps_in_last_iteration() const {
    const Count calls = catalogue_.prepared(recording_.components() - 1).size();
    if (grounder_.phase() == Grounder::Phase::Rules)
        return std::min<Count>(calls, Count{grounder_.place()} + (recording_.is_running() ? 1 : 0));
    return calls + (!propagating_.empty() && propagating_.back() + 1 == recording_.iterations() ? 1 : 0);
}

Event Outline::propagation(std::uint32_t iteration) const {
    const Event first = recording_[recording_.lower_bound(iteration, Event::propagate)];
    Event last = recording_[recording_.lower_bound(iteration + 1, 0) - 1];
    last.begin = first.begin;
    return last;
}

Spot Outline::operator[](Count step) const {
    if (step <= analyze_step)
        return {.kind = step == rewrite_step ? Step::Kind::Rewrite : Step::Kind::Analyze};
    if (step >= ground_end_) {
        const auto now = static_cast<Time>(grounder_.atoms().clock());
        return {.kind = Step::Kind::Assemble, .event = {.begin = now, .end = now}};
    }
    const auto later = std::upper_bound(prepare_steps_.begin(), prepare_steps_.end(), step);
    const auto component = static_cast<std::uint32_t>(later - prepare_steps_.begin() - 1);
    const std::uint32_t first = recording_.first_iteration(component);
    if (step == prepare_steps_[component]) {
        const Time then = recording_.all_before(first);
        return {Step::Kind::Prepare, component, {.iteration = first, .begin = then, .end = then}};
    }
    const auto is_later = [&](std::uint32_t at) { return steps_before(component, at) > step; };
    const std::uint32_t iteration = first_where(first, first + iterations(component), is_later) - 1;
    const auto place = static_cast<std::uint32_t>(step - steps_before(component, iteration));
    const std::span<const PreparedRule> prepared = catalogue_.prepared(component);
    const bool is_last = step + 1 == ground_end_;
    if (place < prepared.size()) {
        const bool running = is_last && recording_.is_running();
        return {Step::Kind::GroundRule, component, recording_.call(iteration, place), prepared[place],
                !running};
    }
    const Grounder::Phase phase = grounder_.phase();
    const bool running =
        is_last && (phase == Grounder::Phase::Propagate || phase == Grounder::Phase::PropagateRecursive);
    return {.kind = Step::Kind::Propagate,
            .component = component,
            .event = propagation(iteration),
            .complete = !running};
}

StepRange Outline::component(std::uint32_t component) const {
    if (component >= prepare_steps_.size()) return {ground_end_, 0};
    const Count end = component + 1 < prepare_steps_.size() ? prepare_steps_[component + 1] : ground_end_;
    return {prepare_steps_[component], end - prepare_steps_[component]};
}

StepRange Outline::iteration(std::uint32_t iteration) const {
    const std::uint32_t component = recording_.component_of(iteration);
    const Count first = steps_before(component, iteration);
    return {first, std::min(ground_end_, steps_before(component, iteration + 1)) - first};
}

Count Outline::step_of(const Event& event) const {
    const std::uint32_t component = recording_.component_of(event.iteration);
    return steps_before(component, event.iteration) +
           std::min<Count>(event.place, catalogue_.prepared(component).size());
}

} // namespace groundling::trace
