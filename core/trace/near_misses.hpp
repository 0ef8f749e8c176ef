#pragma once

#include "core/trace/goal.hpp"

namespace groundling::trace {

/// Why no atom of a goal that no rule can derive is there, with what the user may have meant.
std::string missing_fact_sentence(Model& model, const Goal& goal);

} // namespace groundling::trace
