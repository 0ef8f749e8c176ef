#pragma once

#include "core/base/hash_table.hpp"

#include <span>

namespace groundling {

/// Numbers the distinct sequences of words that it is given: 0, 1, 2, ...
class Sequences {
public:
    using Words = std::span<const std::uint32_t>;

    std::uint32_t size() const { return table_.size(); }
    Words operator[](std::uint32_t number) const {
        const std::uint32_t begin = number == 0 ? 0 : ends_[number - 1];
        return words_.slice(begin, ends_[number] - begin);
    }

    /// A new sequence gets the number `size()`.
    std::uint32_t number(Words words) {
        if (table_.is_full()) table_.rebuild(size(), [&](std::uint32_t at) { return hash((*this)[at]); });
        const std::uint32_t number =
            table_.find_or_add(hash(words), [&](std::uint32_t at) { return same_words((*this)[at], words); });
        if (number == ends_.size()) {
            words_.append(words);
            ends_.push_back(static_cast<std::uint32_t>(words_.size()));
        }
        return number;
    }

private:
    static std::uint32_t hash(Words words) {
        Hasher hasher;
        for (const std::uint32_t word : words) hasher.add(word);
        return hasher.finish();
    }

    Buffer<std::uint32_t> words_;
    Buffer<std::uint32_t> ends_;
    HashTable table_;
};

} // namespace groundling
