#pragma once

#include "core/ground/times.hpp"

#include <vector>

namespace groundling::trace {

/// Numbers the times from 1 on, from 0, leaving out some ranges.
class TimeFilter {
public:
    /// Ranges come in order, but may overlap.
    void leave_out(Time begin, Time end);

    /// How many of the times before `time` have a number.
    std::uint32_t count_before(Time time) const;
    Time time_of(std::uint32_t number) const;

private:
    struct Gap {
        Time begin = 0;
        Time end = 0;
        std::uint32_t kept = 0; ///< Before it.
    };

    std::vector<Gap> gaps_{{0, 1, 0}};
};

} // namespace groundling::trace
