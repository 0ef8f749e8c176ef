#pragma once

#include <optional>

#include <string_view>

namespace groundling {

/// How many typing errors turn `written` into `meant`, if they are few enough to be a slip.
std::optional<std::size_t> slips(std::string_view written, std::string_view meant);

} // namespace groundling
