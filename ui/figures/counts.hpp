#pragma once

#include "core/trace/steps.hpp"

#include <string_view>

namespace groundling::figures {

/// "1,234,567".
std::string grouped(trace::Count count);

/// "1 rule", "1,200 rules", "2 matches".
std::string counted(trace::Count count, std::string_view noun);

} // namespace groundling::figures
