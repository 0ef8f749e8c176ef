#pragma once

#include "core/base/symbols.hpp"

#include <bit>
#include <vector>

namespace groundling {

/// A table with a cell for every row whose symbols lie in a box. Most programs range over small integers or
/// over constants that were interned together, and for them this needs no hashing and keeps neighbours close.
class Grid {
public:
    /// The cell for `key`, or null if that is outside the box. Cells start at 0.
    std::uint32_t* cell(const Symbol* key) {
        std::uint32_t at = 0;
        for (const Axis& axis : axes_) {
            const std::uint32_t offset = axis.offset(*key++);
            if (offset >= axis.extent) return nullptr;
            at = at * axis.extent + offset;
        }
        return cells_.data() + at;
    }

    /// Empties the grid and fits it around `rows`, with room to spare where they have outgrown it.
    /// False, and it has no cells, if they are too sparse.
    bool fit(Symbols rows, std::uint32_t width);

private:
    struct Axis {
        std::uint32_t first = 0;
        std::uint32_t extent = 0;

        /// Huge for a symbol of the other sort, whose lowest bit differs.
        std::uint32_t offset(Symbol symbol) const { return std::rotr(symbol.word - first, 1); }
    };

    bool fit_axes(Symbols rows, std::uint32_t width);

    std::vector<Axis> axes_;
    Buffer<std::uint32_t> cells_;
};

} // namespace groundling
