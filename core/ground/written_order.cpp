#include "core/ground/body_order.hpp"

#include <algorithm>
#include <stdexcept>

namespace groundling {

void written_order(const Rule& rule, Binding& binding, std::uint32_t first, bool forced,
                   std::vector<std::uint32_t>& order) {
    // The literals that wait are kept behind those that are placed.
    order.clear();
    const auto size = static_cast<std::uint32_t>(rule.body.size());
    const auto is_closed = [&](std::uint32_t at) {
        return rule.body[at].predicate == none && is_ground(*rule.body[at].literal);
    };
    for (std::uint32_t at = 0; at < size; ++at) {
        if (is_closed(at)) order.push_back(at);
    }
    auto placed = static_cast<std::ptrdiff_t>(order.size());
    if (first != none) order.push_back(first);
    for (std::uint32_t at = 0; at < size; ++at) {
        if (at != first && !is_closed(at)) order.push_back(at);
    }
    if (first != none && forced) {
        binding.solve(rule.body[first].literal->terms[0]);
        ++placed;
    }
    for (auto next = order.begin() + placed; next != order.end(); ++next) {
        const auto safe = std::find_if(
            next, order.end(), [&](std::uint32_t at) { return binding.bind(*rule.body[at].literal); });
        if (safe == order.end()) throw std::logic_error("a rule has no safe body order");
        std::rotate(next, safe, safe + 1);
    }
}

} // namespace groundling
