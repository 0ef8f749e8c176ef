#pragma once

#include "core/ground/path.hpp"
#include "core/ground/rows.hpp"

namespace groundling {

/// Groups rows by the symbols at some positions. A group lists its rows in ascending order.
class Index {
public:
    /// Entries `begin` to `end`. They stay what they are when the index grows.
    struct Group {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
    };

    explicit Index(std::vector<Path> paths)
        : paths_(std::move(paths)), keys_(static_cast<std::uint32_t>(paths_.size())) {}

    const std::vector<Path>& paths() const { return paths_; }

    /// Takes in the rows below `count`, and tells how many were new.
    std::uint32_t update(const Rows& rows, std::uint32_t count, const SymbolTable& symbols) {
        const std::uint32_t before = indexed_;
        if (count > indexed_) extend(rows, count, symbols);
        return indexed_ - before;
    }

    Group find(const Symbol* key) const {
        const std::uint32_t group = keys_.find(key);
        return group == none ? Group{} : groups_[group];
    }
    const std::uint32_t* entries() const { return entries_.data(); }
    std::uint32_t rows() const { return indexed_; }

private:
    void extend(const Rows& rows, std::uint32_t count, const SymbolTable& symbols);
    std::uint32_t group_of(const Symbol* row, const SymbolTable& symbols);
    void build(const Rows& rows, std::uint32_t count, const SymbolTable& symbols);
    void append(std::uint32_t group, std::uint32_t row);

    std::vector<Path> paths_;
    Rows keys_;
    Buffer<Group> groups_;
    Buffer<std::uint32_t> entries_;
    Buffer<Symbol> key_;
    std::uint32_t indexed_ = 0;
};

} // namespace groundling
