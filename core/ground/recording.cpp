#include "core/ground/recording.hpp"

#include "core/base/sorted.hpp"

#include <algorithm>

namespace groundling {
namespace {

template <class Placed>
std::uint64_t position_of(const Placed& placed) {
    return (std::uint64_t{placed.iteration} << 32U) | placed.place;
}

} // namespace

std::uint32_t Recording::component_of(std::uint32_t iteration) const {
    return static_cast<std::uint32_t>(
        std::upper_bound(first_iterations_.begin(), first_iterations_.end(), iteration) -
        first_iterations_.begin() - 1);
}

Time Recording::old_before(std::uint32_t iteration) const {
    return first_iteration(component_of(iteration)) == iteration ? 0 : all_before(iteration - 1);
}

// Propagate's places and the order `none` wrap round to small numbers, which pack into few bytes.
void Recording::finish(const Event& event) {
    events_.push_back({event.iteration, event.place + 2U, event.order + 1U, event.begin,
                       event.end - event.begin, event.leaves});
    running_.reset();
}

Event Recording::operator[](std::size_t index) const {
    if (running_ && index == events_.size()) return *running_;
    const auto [iteration, place, order, begin, duration, leaves] = events_[index];
    return {static_cast<std::uint32_t>(iteration), static_cast<std::uint32_t>(place - 2),
            static_cast<std::uint32_t>(order - 1), static_cast<Time>(begin),
            static_cast<Time>(begin + duration),   leaves};
}

std::size_t Recording::lower_bound(std::uint32_t iteration, std::uint32_t place) const {
    const std::uint64_t wanted = position_of(Event{iteration, place});
    return first_where<std::size_t>(0, size(),
                                    [&](std::size_t at) { return position_of((*this)[at]) >= wanted; });
}

std::size_t Recording::at_time(Time time) const {
    return first_where<std::size_t>(0, size(), [&](std::size_t at) { return (*this)[at].end > time; });
}

Event Recording::call(std::uint32_t iteration, std::uint32_t place) const {
    const std::size_t index = lower_bound(iteration, place);
    Event skipped{.iteration = iteration, .place = place, .leaves = 1};
    if (index < size() && position_of((*this)[index]) == position_of(skipped)) return (*this)[index];
    skipped.begin = skipped.end = index == 0 ? 1 : (*this)[index - 1].end;
    return skipped;
}

std::span<const Checkpoint> Recording::checkpoints(const Event& call) const {
    const auto bound = [&](std::uint64_t position) {
        return first_where<std::size_t>(0, checkpoints_.size(), [&](std::size_t at) {
            return position_of(checkpoints_[at]) >= position;
        });
    };
    const std::size_t first = bound(position_of(call));
    return {checkpoints_.data() + first, bound(position_of(call) + 1) - first};
}

} // namespace groundling
