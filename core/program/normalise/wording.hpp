#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace groundling {

/// `text` as a message cites it: in quotes, on one line, and cut off if it is long.
std::string cited(std::string_view text);

/// How many typing errors turn `written` into `meant`, if they are few enough to be a slip.
std::optional<std::size_t> slips(std::string_view written, std::string_view meant);

} // namespace groundling
