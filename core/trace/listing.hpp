#pragma once

#include "core/trace/steps.hpp"

#include <algorithm>

namespace groundling::trace {

/// Appends `count` entries to a list, and calls `make` with the index of each that `window` shows.
template <class Entry, class Make>
void extend(Listing<Entry>& listing, Window window, Count count, const Make& make) {
    const Count skipped = std::min(count, window.first - std::min(window.first, listing.total));
    for (Count at = skipped; at < count && listing.entries.size() < window.count; ++at)
        listing.entries.push_back(make(at));
    listing.total += count;
}

} // namespace groundling::trace
