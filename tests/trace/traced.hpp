#pragma once

#include "core/trace/writing.hpp"

namespace groundling::trace::testing {

using Texts = std::vector<std::string>;

/// The text of a program in assets/examples.
std::string example(const std::string& name);

/// Grounds `program` as the file `test.lp`, to its end or to the limit.
Trace traced(const std::string& program, Order order = Order::Written, Count max_instances = UINT64_MAX);
Status resume(Trace& trace, Count max_instances = UINT64_MAX);

Count step_named(const Trace& trace, std::string_view name);
/// Each row from its branch on, as in "[p(a)] q(a)". A × is "x", and a dropped head is in parentheses.
Texts rows_of(const Trace& trace, std::string_view step);
Texts texts_of(const Listing<GroundRuleText>& rules);
/// All steps.
std::string written(const Trace& trace, Notation notation);

} // namespace groundling::trace::testing
