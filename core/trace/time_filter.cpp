#include "core/trace/time_filter.hpp"

#include <algorithm>

namespace groundling::trace {

void TimeFilter::leave_out(Time begin, Time end) {
    const Gap last = gaps_.back();
    if (begin <= last.end)
        gaps_.back().end = std::max(last.end, end);
    else if (begin < end)
        gaps_.push_back({begin, end, last.kept + (begin - last.end)});
}

std::uint32_t TimeFilter::count_before(Time time) const {
    const Gap gap =
        *--std::partition_point(gaps_.begin(), gaps_.end(), [&](const Gap& at) { return at.begin <= time; });
    return gap.kept + (std::max(time, gap.end) - gap.end);
}

Time TimeFilter::time_of(std::uint32_t number) const {
    const Gap gap =
        *--std::partition_point(gaps_.begin(), gaps_.end(), [&](const Gap& at) { return at.kept <= number; });
    return gap.end + (number - gap.kept);
}

} // namespace groundling::trace
