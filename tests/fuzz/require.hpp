#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>

namespace groundling {

/// Aborts, which libFuzzer reports with the input, unless the property holds.
inline void require(bool holds, const char* property, const std::string& evidence) {
    if (holds) return;
    std::fprintf(stderr, "does not hold: %s\n%s\n", property, evidence.c_str());
    std::abort();
}

} // namespace groundling
