#pragma once

#include <cmath>
#include <cstdint>
#include <string>

namespace groundling::figures {

/// With at most two decimals, and the same in every locale and on every platform.
inline std::string decimal(float value) {
    const long long hundredths = std::llround(std::abs(static_cast<double>(value)) * 100);
    std::string text = (value < 0 && hundredths > 0 ? "-" : "") + std::to_string(hundredths / 100);
    if (hundredths % 100 != 0) text += "." + std::to_string(hundredths / 10 % 10);
    if (hundredths % 10 != 0) text += std::to_string(hundredths % 10);
    return text;
}

/// In six capital digits.
inline std::string hexadecimal(std::uint32_t value) {
    std::string text(6, '0');
    for (auto digit = text.rbegin(); digit != text.rend(); ++digit, value >>= 4U)
        *digit = "0123456789ABCDEF"[value & 15U];
    return text;
}

} // namespace groundling::figures
