#pragma once

#include "core/base/symbols.hpp"

namespace groundling {

/// A set of rows of symbols, all of one width, in the order in which they were inserted.
class Rows {
public:
    struct Inserted {
        std::uint32_t row;
        bool is_new;
    };

    explicit Rows(std::uint32_t width) : width_(width) {}

    std::uint32_t width() const { return width_; }
    std::uint32_t size() const { return table_.size(); }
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
    std::uint32_t find(const Symbol* key) const { return find(key, hash(key)); }

    /// `key` must not point into these rows.
    Inserted insert(const Symbol* key) {
        const std::uint32_t key_hash = hash(key);
        if (const std::uint32_t row = find(key, key_hash); row != none) return {row, false};
        cells_.append({key, width_});
        table_.add(key_hash, [this](std::uint32_t row) { return hash(data(row)); });
        return {size() - 1, true};
    }

private:
    std::uint32_t hash(const Symbol* key) const {
        Hasher hasher;
        for (std::uint32_t column = 0; column < width_; ++column) hasher.add(key[column].word);
        return hasher.finish();
    }

    std::uint32_t find(const Symbol* key, std::uint32_t key_hash) const {
        return table_.find(key_hash, [&](std::uint32_t row) { return equals(row, key); });
    }

    std::uint32_t width_;
    Buffer<Symbol> cells_;
    HashTable table_;
};

} // namespace groundling
