#pragma once

#include "core/base/buffer.hpp"

#include <cstdint>

namespace groundling {

/// Stands for "no such number" among rows, groups, rules and the like.
inline constexpr std::uint32_t none = UINT32_MAX;

/// Hashes a sequence of words.
class Hasher {
public:
    void add(std::uint32_t word) { state_ = (state_ + word) * 0x9e3779b97f4a7c15ULL; }
    std::uint32_t finish() const {
        return static_cast<std::uint32_t>(((state_ ^ (state_ >> 32U)) * 0xd6e8feb86659fd93ULL) >> 32U);
    }

private:
    std::uint64_t state_ = 1;
};

/// An open-addressing set of the numbers 0, 1, 2, ... whose keys the caller stores.
/// A slot's low bits hold a number and its spare high bits part of the hash, so a probe
/// seldom looks at a key that does not match.
class HashTable {
public:
    std::uint32_t size() const { return size_; }

    /// The number for which `matches` holds, or `none`.
    template <class Matches>
    [[gnu::always_inline]] std::uint32_t find(std::uint32_t hash, Matches matches) const {
        if (size_ == 0) return none;
        for (std::uint32_t at = hash & mask_;; at = (at + 1) & mask_) {
            const std::uint32_t slot = slots_[at];
            if (slot == 0) return none;
            if ((slot ^ hash) <= mask_ && matches((slot & mask_) - 1)) return (slot & mask_) - 1;
        }
    }

    /// Adds the number `size()`, whose key must be new. `hash_of` gives the hash of an earlier number.
    template <class HashOf>
    void add(std::uint32_t hash, HashOf hash_of) {
        if (size_ >= limit_) [[unlikely]]
            reserve(size_ + 1, hash_of);
        place(hash, size_++);
    }

    template <class HashOf>
    [[gnu::noinline]] void reserve(std::uint32_t count, HashOf hash_of) {
        if (count <= limit_) return;
        if (count > (1U << 30U)) throw std::bad_alloc();
        std::uint32_t capacity = 8;
        while (capacity / 8 * 5 < count) capacity *= 2;
        slots_.extend(capacity - slots_.size());
        std::fill_n(slots_.data(), capacity, 0);
        mask_ = capacity - 1;
        limit_ = capacity / 8 * 5;
        for (std::uint32_t number = 0; number < size_; ++number) place(hash_of(number), number);
    }

private:
    void place(std::uint32_t hash, std::uint32_t number) {
        std::uint32_t at = hash & mask_;
        while (slots_[at] != 0) at = (at + 1) & mask_;
        slots_[at] = (hash & ~mask_) | (number + 1);
    }

    Buffer<std::uint32_t> slots_;
    std::uint32_t mask_ = 0;
    std::uint32_t size_ = 0;
    std::uint32_t limit_ = 0;
};

} // namespace groundling
