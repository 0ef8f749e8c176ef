#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace groundling {

inline void sort_uniquely(std::vector<std::uint32_t>& numbers) {
    std::sort(numbers.begin(), numbers.end());
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
}

/// The numbers below `count`, sorted stably.
std::vector<std::uint32_t> sorted_places(std::size_t count,
                                         const std::function<bool(std::uint32_t, std::uint32_t)>& less);

/// For where time does not matter: each use of std::sort with a type of its own adds a kilobyte to the
/// download.
template <class Item, class Less>
void sort_stably(std::vector<Item>& items, const Less& less) {
    std::vector<std::uint32_t> places = sorted_places(
        items.size(), [&](std::uint32_t one, std::uint32_t other) { return less(items[one], items[other]); });
    // Each cycle of the permutation is walked once.
    for (std::uint32_t start = 0; start < places.size(); ++start) {
        std::uint32_t at = start;
        for (; places[at] != start; at = std::exchange(places[at], at))
            std::swap(items[at], items[places[at]]);
        places[at] = at;
    }
}

/// The first number from `begin` on for which `holds`, or `end`. It must hold for all later ones too.
template <class Number, class Holds>
Number first_where(Number begin, Number end, const Holds& holds) {
    while (begin < end) {
        const Number middle = begin + (end - begin) / 2;
        if (holds(middle))
            end = middle;
        else
            begin = middle + 1;
    }
    return begin;
}

} // namespace groundling
