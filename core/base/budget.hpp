#pragma once

#include <cstdint>

namespace groundling {

/// How much a resumable algorithm may do before it returns.
struct Budget {
    std::int64_t fuel = 0; ///< A unit is about one match.
    std::uint64_t max_instances = UINT64_MAX;
    bool reached_instances = false;

    void spend(std::uint64_t units) { fuel -= static_cast<std::int64_t>(units); }
    bool spent() const { return fuel <= 0 || reached_instances; }
};

} // namespace groundling
