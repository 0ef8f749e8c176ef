#include "core/syntax/slips.hpp"

#include <algorithm>

namespace groundling {
namespace {

/// Whether `most` insertions, deletions, replacements or swaps of neighbours make the texts equal.
bool within(std::string_view left, std::string_view right, std::size_t most) {
    const auto differing = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
    const auto common = static_cast<std::size_t>(differing.first - left.begin());
    left.remove_prefix(common);
    right.remove_prefix(common);
    if (left.empty() || right.empty()) return left.size() + right.size() <= most;
    if (most == 0) return false;
    const bool swapped = left.size() > 1 && right.size() > 1 && left[0] == right[1] && left[1] == right[0];
    return within(left.substr(1), right, most - 1) || within(left, right.substr(1), most - 1) ||
           within(left.substr(1), right.substr(1), most - 1) ||
           (swapped && within(left.substr(2), right.substr(2), most - 1));
}

} // namespace

std::optional<std::size_t> slips(std::string_view written, std::string_view meant) {
    const std::size_t most = std::min<std::size_t>(std::max(written.size(), meant.size()) / 3, 2);
    for (std::size_t count = 0; count <= most; ++count) {
        if (within(written, meant, count)) return count;
    }
    return std::nullopt;
}

} // namespace groundling
