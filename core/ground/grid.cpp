#include "core/ground/grid.hpp"

namespace groundling {

bool Grid::fit_axes(Symbols rows, std::uint32_t width) {
    const std::uint64_t count = rows.size() / width;
    // A small table may be sparser, since it hardly adds to the memory.
    const std::uint64_t most = std::max(std::min<std::uint64_t>(count * 6, INT32_MAX),
                                        std::min<std::uint64_t>(count * 16, 1U << 20U));
    const bool had_axes = !axes_.empty();
    axes_.resize(width);
    std::uint64_t cells = 1;
    for (std::uint32_t column = 0; column < width; ++column) {
        auto least = static_cast<std::int32_t>(rows[column].word);
        std::int32_t greatest = least;
        std::uint32_t sorts = 0;
        for (std::size_t at = column; at < rows.size(); at += width) {
            least = std::min(least, static_cast<std::int32_t>(rows[at].word));
            greatest = std::max(greatest, static_cast<std::int32_t>(rows[at].word));
            sorts |= rows[at].word ^ rows[column].word;
        }
        if ((sorts & 1U) != 0) return false;
        Axis& axis = axes_[column];
        const Axis tight{static_cast<std::uint32_t>(least),
                         static_cast<std::uint32_t>((std::int64_t{greatest} - least) / 2 + 1)};
        const bool below = axis.offset({tight.first}) >= axis.extent;
        const bool above = axis.offset({static_cast<std::uint32_t>(greatest)}) >= axis.extent;
        if (tight.extent > most) return false;
        if (below || above) {
            // Rows that have once grown both ways keep their room on the other side.
            const std::uint32_t spare = had_axes ? tight.extent / 2 : 0;
            const std::uint32_t before = below ? spare : axis.offset({tight.first});
            const std::uint32_t after =
                above ? spare : axis.extent - 1 - axis.offset({static_cast<std::uint32_t>(greatest)});
            axis = {tight.first - before * 2, before + tight.extent + after};
        }
        cells *= axis.extent;
        if (cells > most) return false;
    }
    cells_.grow_to(cells, 0);
    return true;
}

bool Grid::fit(Symbols rows, std::uint32_t width) {
    cells_ = {};
    if (fit_axes(rows, width)) return true;
    axes_.clear();
    return false;
}

} // namespace groundling
