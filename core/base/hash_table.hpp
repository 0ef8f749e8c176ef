#pragma once

#include "core/base/buffer.hpp"

#include <array>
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
    /// Nothing may be added before `rebuild`.
    bool is_full() const { return size_ >= limit_; }

    /// The number for which `matches` holds, or `none`.
    template <class Matches>
    [[gnu::always_inline]] std::uint32_t find(std::uint32_t hash, Matches matches) const {
        return limit_ == 0 ? none : (slots_[probe(hash, matches)] & mask_) - 1;
    }

    /// As `find`, but adds and gives the next number if none matches.
    template <class Matches>
    [[gnu::always_inline]] std::uint32_t find_or_add(std::uint32_t hash, Matches matches) {
        std::uint32_t& slot = slots_[probe(hash, matches)];
        if (slot == 0) slot = (hash & ~mask_) | ++size_;
        return (slot & mask_) - 1;
    }

    /// Adds the next number, whose key must be new.
    void add(std::uint32_t hash) {
        std::uint32_t at = hash & mask_;
        while (slots_[at] != 0) at = (at + 1) & mask_;
        slots_[at] = (hash & ~mask_) | ++size_;
    }

    /// Where a probe begins.
    const std::uint32_t* home(std::uint32_t hash) const { return &slots_[hash & mask_]; }

    /// Leaves out the numbers from `size()` to before `count`.
    void skip_to(std::uint32_t count) { size_ = count; }

    /// Holds the numbers below `count` afterwards, and has room for more. `hash_of` gives a number's hash.
    template <class HashOf>
    [[gnu::noinline]] void rebuild(std::uint32_t count, HashOf hash_of) {
        make_room(count);
        // Hashing a batch first lets the processor wait for all of its slots at once.
        std::array<std::uint32_t, 64> hashes{};
        while (size_ < count) {
            const std::uint32_t batch = std::min<std::uint32_t>(hashes.size(), count - size_);
            for (std::uint32_t at = 0; at < batch; ++at) hashes[at] = hash_of(size_ + at);
            for (std::uint32_t at = 0; at < batch; ++at) touch(hashes[at]);
            for (std::uint32_t at = 0; at < batch; ++at) add(hashes[at]);
        }
    }

private:
    /// The slot that matches, or else the empty one where it would be.
    template <class Matches>
    [[gnu::always_inline]] std::uint32_t probe(std::uint32_t hash, Matches matches) const {
        for (std::uint32_t at = hash & mask_;; at = (at + 1) & mask_) {
            const std::uint32_t slot = slots_[at];
            if (slot == 0 || ((slot ^ hash) <= mask_ && matches((slot & mask_) - 1))) return at;
        }
    }

    /// A load rather than a prefetch, which WebAssembly lacks.
    void touch(std::uint32_t hash) const {
        [[maybe_unused]] const std::uint32_t slot = *static_cast<const volatile std::uint32_t*>(home(hash));
    }

    void make_room(std::uint32_t count) {
        if (count >= (1U << 30U)) throw std::bad_alloc();
        std::uint32_t capacity = 16;
        while (capacity / 8 * 5 <= count) capacity *= 2;
        *this = {};
        slots_.grow_to(capacity, 0);
        mask_ = capacity - 1;
        limit_ = capacity / 8 * 5;
    }

    Buffer<std::uint32_t> slots_;
    std::uint32_t mask_ = 0;
    std::uint32_t size_ = 0;
    std::uint32_t limit_ = 0;
};

} // namespace groundling
