#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

namespace groundling {

/// A growing array of plain values. Unlike std::vector it grows with realloc, which remaps large
/// blocks without copying them, and it leaves new elements uninitialised.
template <class T>
class Buffer {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    Buffer() = default;
    Buffer(const Buffer&) = delete;
    Buffer& operator=(const Buffer&) = delete;
    Buffer(Buffer&& other) noexcept { swap(other); }
    Buffer& operator=(Buffer&& other) noexcept {
        swap(other);
        return *this;
    }
    ~Buffer() { std::free(data_); }

    T* data() { return data_; }
    const T* data() const { return data_; }
    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    T& operator[](std::size_t index) { return data_[index]; }
    const T& operator[](std::size_t index) const { return data_[index]; }
    const T* begin() const { return data_; }
    const T* end() const { return data_ + size_; }
    T& back() { return data_[size_ - 1]; }
    std::span<const T> slice(std::size_t first, std::size_t count) const { return {data_ + first, count}; }

    /// Adds `count` uninitialised elements and returns the first.
    T* extend(std::size_t count) {
        if (capacity_ - size_ < count) [[unlikely]]
            grow(count);
        return data_ + std::exchange(size_, size_ + count);
    }
    void push_back(T value) { *extend(1) = value; }
    void append(std::span<const T> values) {
        T* out = extend(values.size());
        for (const T& value : values) *out++ = value;
    }
    void grow_to(std::size_t size, T fill) {
        if (size <= size_) return;
        const std::size_t count = size - size_;
        std::fill_n(extend(count), count, fill);
    }
    void truncate(std::size_t size) { size_ = size; }

private:
    void swap(Buffer& other) noexcept {
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
        std::swap(capacity_, other.capacity_);
    }

    [[gnu::noinline]] void grow(std::size_t count) {
        // Elements are addressed by 32-bit numbers, and WebAssembly's sizes have 32 bits.
        constexpr std::size_t most = (sizeof(void*) == 4 ? 0x7fffffffU / sizeof(T) : 0xfffffff0U);
        if (count > most - size_) throw std::bad_alloc();
        const std::size_t capacity = std::min(most, std::max(size_ + count + 3, capacity_ * 2));
        void* grown = std::realloc(data_, capacity * sizeof(T));
        if (grown == nullptr) throw std::bad_alloc();
        data_ = static_cast<T*>(grown);
        capacity_ = capacity;
    }

    T* data_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

/// For the short sequences that we compare, a loop is faster than the memcmp that std::equal calls.
template <class T>
bool same_words(std::span<const T> one, std::span<const T> other) {
    if (one.size() != other.size()) return false;
    for (std::size_t at = 0; at < one.size(); ++at) {
        if (one[at] != other[at]) return false;
    }
    return true;
}

} // namespace groundling
