#include "core/base/sorted.hpp"

#include <numeric>

namespace groundling {

std::vector<std::uint32_t> sorted_places(std::size_t count,
                                         const std::function<bool(std::uint32_t, std::uint32_t)>& less) {
    std::vector<std::uint32_t> places(count);
    std::iota(places.begin(), places.end(), 0);
    std::sort(places.begin(), places.end(), [&](std::uint32_t one, std::uint32_t other) {
        return one < other ? !less(other, one) : less(one, other);
    });
    return places;
}

} // namespace groundling
