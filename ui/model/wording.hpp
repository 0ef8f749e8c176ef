#pragma once

#include "ui/figures/counts.hpp"

namespace groundling::ui {

using figures::counted;
using figures::grouped;
using trace::rule_label;

/// At most five characters: "9,999", "12.3k", "450M".
std::string abbreviated(trace::Count count);

/// Any size: "64", "3.1e24" or "infinite".
std::string magnitude(double count);

/// "<0.1 ms", "12 ms", "1.5 s".
std::string duration(double seconds);

/// A rule without its line breaks and indentation, and cut short if it is very long.
std::string on_one_line(std::string_view text);

} // namespace groundling::ui
