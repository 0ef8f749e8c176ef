#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace groundling {

inline void sort_uniquely(std::vector<std::uint32_t>& numbers) {
    std::sort(numbers.begin(), numbers.end());
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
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
