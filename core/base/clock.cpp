#include "core/base/clock.hpp"

#include <chrono>
#include <ctime>

namespace groundling {

double clock_seconds() {
#ifdef CLOCK_MONOTONIC
    // std::chrono reads the same clock, but its error message brings all of printf into WebAssembly.
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) * 1e-9;
#else
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
#endif
}

} // namespace groundling
