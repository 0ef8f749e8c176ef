#include "core/ground/relation.hpp"

#include <algorithm>

namespace groundling {

std::uint32_t Relation::size_at(Time time) const {
    return time == 0 ? 0 : input_facts_ + derived_at_.count_before(time);
}

Index& Relation::index(const std::vector<Path>& paths) {
    for (const std::unique_ptr<Index>& index : indexes_) {
        if (index->paths() == paths) return *index;
    }
    return *indexes_.emplace_back(std::make_unique<Index>(paths));
}

std::span<const std::uint32_t> Relation::starting_with(Symbols prefix, const SymbolTable& symbols) {
    std::vector<Path> paths(prefix.size());
    for (std::uint32_t column = 0; column < paths.size(); ++column) paths[column].column = column;
    Index& by_prefix = index(paths);
    by_prefix.update(rows_, visible_, symbols);
    const Index::Group group = by_prefix.find(prefix.data());
    return {by_prefix.entries() + group.begin, group.end - group.begin};
}

std::uint32_t Relation::distinct(std::uint32_t column) {
    statistics_.resize(rows_.width());
    Statistic& known = statistics_[column];
    if (visible_ > known.rows + known.rows / 2) {
        // Counts the bits that the symbols' hashes set in a sparse map.
        unsigned bits = 6;
        while (bits < 22 && (1U << bits) / 4 < visible_) ++bits;
        std::vector<std::uint32_t> seen((1U << bits) / 32);
        known = {visible_, 0};
        for (std::uint32_t row = 0; row < visible_; ++row) {
            const std::uint32_t bit = (rows_.data(row)[column].word * 0x9e3779b1U) >> (32 - bits);
            known.distinct += (~seen[bit / 32] >> (bit % 32)) & 1U;
            seen[bit / 32] |= 1U << (bit % 32);
        }
    }
    return std::max(known.distinct, 1U);
}

} // namespace groundling
