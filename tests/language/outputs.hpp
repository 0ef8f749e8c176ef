#pragma once

#include <string>

namespace groundling::testing {

/// Grounds `program` in both body orders, as aspif and as text, and grounds the text again.
/// Describes the first of these outputs whose answer sets are not `expected`; empty if there is none.
std::string disagreement(const std::string& program, const std::string& expected);

} // namespace groundling::testing
