#pragma once

#include "core/trace/explanation.hpp"

#include <functional>

namespace groundling::trace {

/// A reason whose own reasons are worked out only if they are shown.
struct ReasonNode {
    Reason reason{};
    std::function<std::vector<ReasonNode>()> expand{};
};

using ReasonNodes = std::vector<ReasonNode>;

inline ReasonNode note(std::string text) { return {{.text = std::move(text)}}; }

inline void append(ReasonNodes& nodes, ReasonNodes more) {
    for (ReasonNode& node : more) nodes.push_back(std::move(node));
}

/// Lists the trees in preorder. It explains an atom once, names the cycles among atoms that fail, and
/// expands nothing once it has `most` reasons.
std::vector<Reason> flatten(ReasonNodes roots, std::size_t most);

} // namespace groundling::trace
