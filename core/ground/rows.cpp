#include "core/ground/rows.hpp"

namespace groundling {

inline std::uint32_t Rows::hash(const Symbol* key) const {
    Hasher hasher;
    for (std::uint32_t column = 0; column < width_; ++column) hasher.add(key[column].word);
    return hasher.finish();
}

std::uint32_t Rows::search(const Symbol* key) const {
    if (layout_ == Layout::Hashed)
        return table_.find(hash(key), [&](std::uint32_t row) { return equals(row, key); });
    for (std::uint32_t row = 0; row < size_; ++row) {
        if (equals(row, key)) return row;
    }
    return none;
}

void Rows::prefetch(const Symbol* key) const {
    if (layout_ == Layout::Grid) __builtin_prefetch(grid_.cell(key));
    if (layout_ == Layout::Hashed) __builtin_prefetch(table_.home(hash(key)));
}

Rows::Inserted Rows::search_or_append(const Symbol* key) {
    if (layout_ != Layout::Hashed || filed_ != size_ || table_.is_full()) {
        if (const std::uint32_t row = find(key); row != none) return {row, false};
        append(key);
        catch_up();
        return {size_ - 1, true};
    }
    const std::uint32_t row =
        table_.find_or_add(hash(key), [&](std::uint32_t known) { return equals(known, key); });
    if (row < size_) return {row, false};
    ++filed_;
    return {append(key), true};
}

/// False if the directory has no room for the row.
inline bool Rows::file(std::uint32_t row) const {
    if (layout_ == Layout::List) return row < longest_list;
    if (layout_ == Layout::Hashed) {
        if (table_.is_full()) return false;
        table_.add(hash(data(row)));
        return true;
    }
    std::uint32_t* cell = grid_.cell(data(row));
    if (cell != nullptr) *cell = row + 1;
    return cell != nullptr;
}

void Rows::reorganise() const {
    table_ = {};
    layout_ = grid_.fit(cells_.slice(0, cells_.size()), width_) ? Layout::Grid : Layout::Hashed;
    if (layout_ == Layout::Hashed) {
        table_.rebuild(size_, [this](std::uint32_t row) { return hash(data(row)); });
        return;
    }
    for (std::uint32_t row = 0; row < size_; ++row) file(row);
}

void Rows::catch_up() const {
    while (filed_ < size_ && file(filed_)) ++filed_;
    if (filed_ < size_) reorganise();
    filed_ = size_;
}

} // namespace groundling
