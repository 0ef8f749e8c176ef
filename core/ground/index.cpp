#include "core/ground/index.hpp"

namespace groundling {

inline std::uint32_t Index::group_of(const Symbol* row, const SymbolTable& symbols) {
    if (!extract(paths_, row, symbols, key_.data())) return none;
    const Rows::Inserted group = keys_.insert(key_.data());
    if (group.is_new) groups_.push_back({});
    return group.row;
}

void Index::extend(const Rows& rows, std::uint32_t count, const SymbolTable& symbols) {
    if (indexed_ == 0) {
        build(rows, count, symbols);
    } else {
        for (std::uint32_t row = indexed_; row < count; ++row) {
            if (const std::uint32_t group = group_of(rows.data(row), symbols); group != none)
                append(group, row);
        }
    }
    indexed_ = count;
}

// Most relations are complete when they are indexed, so groups get no room to grow.
void Index::build(const Rows& rows, std::uint32_t count, const SymbolTable& symbols) {
    key_.extend(paths_.size());
    Buffer<std::uint32_t> group_by_row;
    group_by_row.extend(count);
    for (std::uint32_t row = 0; row < count; ++row) {
        group_by_row[row] = group_of(rows.data(row), symbols);
        if (group_by_row[row] != none) ++groups_[group_by_row[row]].end;
    }
    std::uint32_t total = 0;
    for (auto& group : std::span(groups_.data(), groups_.size())) {
        const std::uint32_t size = group.end;
        group = {total, total};
        total += size;
    }
    entries_.extend(total);
    for (std::uint32_t row = 0; row < count; ++row) {
        if (group_by_row[row] != none) entries_[groups_[group_by_row[row]].end++] = row;
    }
}

// The entries after a group are its own as long as they are `none`. A full group moves, and its old
// entries are left in place for the joins that were paused on them.
void Index::append(std::uint32_t group, std::uint32_t row) {
    Group& at = groups_[group];
    const std::uint32_t size = at.end - at.begin;
    if (size == 0 || at.end == entries_.size() || entries_[at.end] != none) {
        const auto begin = static_cast<std::uint32_t>(entries_.size());
        entries_.grow_to(entries_.size() + std::size_t{size} * 2 + 1, none);
        std::copy_n(entries_.data() + at.begin, size, entries_.data() + begin);
        at = {begin, begin + size};
    }
    entries_[at.end++] = row;
}

} // namespace groundling
