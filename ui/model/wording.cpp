#include "ui/model/wording.hpp"

#include "core/syntax/encoding.hpp"

#include <cmath>

namespace groundling::ui {
namespace {

/// With one decimal below `whole_from`. It rounds down, so that 999.9 never becomes 1000.
std::string decimal(double value, double whole_from) {
    const auto tenths = static_cast<trace::Count>(value * 10);
    return grouped(tenths / 10) + (value < whole_from ? "." + std::to_string(tenths % 10) : "");
}

} // namespace

std::string abbreviated(trace::Count count) {
    if (count < 10000) return grouped(count);
    const char* prefix = "kMGTPE";
    double value = static_cast<double>(count) / 1000;
    for (; value >= 1000; value /= 1000) ++prefix;
    return decimal(value, 100) + *prefix;
}

std::string magnitude(double count) {
    if (std::isinf(count)) return "infinite";
    if (count < 1e12) return grouped(static_cast<trace::Count>(count));
    int exponent = 0;
    for (; count >= 10; count /= 10) ++exponent;
    return decimal(count, 10) + "e" + std::to_string(exponent);
}

std::string duration(double seconds) {
    if (seconds < 0.0001) return "<0.1 ms";
    return seconds < 1 ? decimal(seconds * 1000, 10) + " ms" : decimal(seconds, 100) + " s";
}

std::string on_one_line(std::string_view text) {
    std::string line;
    bool indented = false;
    for (const char byte : text) {
        if (indented && (byte == ' ' || byte == '\t' || byte == '\n')) continue;
        indented = byte == '\n';
        line += indented ? ' ' : byte;
    }
    return shortened(line, 1000);
}

} // namespace groundling::ui
