#pragma once

#include "core/trace/model.hpp"

namespace groundling::trace {

/// What happens in one cell of a call's match tree.
std::string match_sentence(Model& model, const Spot& call, Count row, std::uint32_t column);

} // namespace groundling::trace
