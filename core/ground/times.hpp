#pragma once

#include "core/base/buffer.hpp"

#include <cstdint>

namespace groundling {

/// Counts emitted instances and propagated atoms. Input facts are derived at 0, and the first instance
/// is emitted at 1. At time t, what happened before t is known.
using Time = std::uint32_t;

/// Ascending times. Those at the start that follow each other without a gap take no memory, and often
/// that is all of a predicate's.
class Times {
public:
    void push_back(Time time) {
        if (gapless_ == 0) first_ = time;
        if (rest_.empty() && time == first_ + gapless_) {
            ++gapless_;
        } else {
            rest_.push_back(time);
        }
    }

    Time operator[](std::uint32_t index) const {
        return index < gapless_ ? first_ + index : rest_[index - gapless_];
    }

    std::uint32_t count_before(Time time) const {
        const auto later = std::lower_bound(rest_.begin(), rest_.end(), time) - rest_.begin();
        return std::min(time - std::min(time, first_), gapless_) + static_cast<std::uint32_t>(later);
    }

private:
    Time first_ = 0;
    std::uint32_t gapless_ = 0;
    Buffer<Time> rest_;
};

} // namespace groundling
