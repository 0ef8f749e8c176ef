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
        const std::uint32_t wanted = hash(words);
        const std::uint32_t found = table_.find(wanted, [&](std::uint32_t at) {
            const Words known = (*this)[at];
            return std::equal(known.begin(), known.end(), words.begin(), words.end());
        });
        if (found != none) return found;
        words_.append(words);
        ends_.push_back(static_cast<std::uint32_t>(words_.size()));
        table_.add(wanted, [&](std::uint32_t at) { return hash((*this)[at]); });
        return size() - 1;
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
