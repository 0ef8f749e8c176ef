#pragma once

#include "core/ground/grid.hpp"

namespace groundling {

/// A set of rows of symbols, all of one width, in the order in which they were added.
///
/// A directory finds rows by their symbols: none for a few, a Grid for dense ones, or else a hash table.
/// It takes rows in only when one is looked for, so a set that is never searched has none.
class Rows {
public:
    struct Inserted {
        std::uint32_t row;
        bool is_new;
    };

    explicit Rows(std::uint32_t width) : width_(width) {}

    std::uint32_t width() const { return width_; }
    std::uint32_t size() const { return size_; }
    const Symbol* data(std::uint32_t row) const { return cells_.data() + std::size_t{row} * width_; }
    Symbols operator[](std::uint32_t row) const { return {data(row), width_}; }

    bool equals(std::uint32_t row, const Symbol* key) const {
        const Symbol* known = data(row);
        for (std::uint32_t column = 0; column < width_; ++column) {
            if (known[column] != key[column]) return false;
        }
        return true;
    }

    /// The row that equals `key`, or `none`.
    std::uint32_t find(const Symbol* key) const {
        if (filed_ != size_) [[unlikely]]
            catch_up();
        if (layout_ != Layout::Grid) return search(key);
        const std::uint32_t* cell = grid_.cell(key);
        return cell == nullptr ? none : *cell - 1;
    }

    /// Hints that `key` will soon be looked for.
    void prefetch(const Symbol* key) const;

    /// Adds a row that is known to be new. Here and for `insert`, `key` must not point into these rows.
    std::uint32_t append(const Symbol* key) {
        if (size_ >= most) throw std::bad_alloc();
        cells_.append({key, width_});
        return size_++;
    }

    Inserted insert(const Symbol* key) {
        if (std::uint32_t* cell = layout_ == Layout::Grid && filed_ == size_ ? grid_.cell(key) : nullptr) {
            if (*cell != 0) return {*cell - 1, false};
            *cell = ++filed_;
            return {append(key), true};
        }
        return search_or_append(key);
    }

private:
    enum class Layout : std::uint8_t { List, Grid, Hashed };

    static constexpr std::uint32_t most = 1U << 30U;
    static constexpr std::uint32_t longest_list = 8;

    std::uint32_t hash(const Symbol* key) const;
    std::uint32_t search(const Symbol* key) const;
    Inserted search_or_append(const Symbol* key);
    bool file(std::uint32_t row) const;
    void catch_up() const;
    void reorganise() const;

    Buffer<Symbol> cells_;
    std::uint32_t width_;
    std::uint32_t size_ = 0;
    mutable std::uint32_t filed_ = 0;
    mutable Layout layout_ = Layout::List;
    mutable Grid grid_;
    mutable HashTable table_;
};

} // namespace groundling
