#pragma once

#include "core/base/buffer.hpp"

#include <bit>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace groundling {

/// The room that `put_number` needs, with a separator.
inline constexpr std::size_t number_room = 24;

/// Writes a number in decimal and gives its end.
inline char* put_number(char* out, std::int64_t number) {
    *out = '-';
    out += number < 0 ? 1 : 0;
    const auto size = static_cast<std::uint64_t>(number < 0 ? -number : number);
    if (size >= 100'000'000 || std::endian::native != std::endian::little) [[unlikely]]
        return std::to_chars(out, out + number_room - 2, size).ptr;
    // Splits the number into fours, pairs and digits, side by side in one word, without a branch.
    const std::uint64_t fours = size / 10'000 | (size % 10'000) << 32U;
    const std::uint64_t hundreds = (fours * 10'486 >> 20U) & 0x7f'0000'007fULL;
    const std::uint64_t pairs = hundreds | (fours - hundreds * 100) << 16U;
    const std::uint64_t tens = (pairs * 103 >> 10U) & 0x000f'000f'000f'000fULL;
    const std::uint64_t digits = tens | (pairs - tens * 10) << 8U;
    const auto zeros = static_cast<unsigned>(std::countr_zero(digits | 1ULL << 56U)) / 8;
    const std::uint64_t text = (digits + 0x3030'3030'3030'3030ULL) >> (zeros * 8);
    std::memcpy(out, &text, sizeof text);
    return out + 8 - zeros;
}

inline char* put_text(char* out, std::string_view text) {
    std::memcpy(out, text.data(), text.size());
    return out + text.size();
}

inline constexpr std::size_t short_text = 16;

/// Faster than `put_text`, but it may read and write `short_text` bytes however short the text is.
inline char* put_padded_text(char* out, std::string_view text) {
    if (text.size() > short_text) return put_text(out, text);
    std::memcpy(out, text.data(), short_text);
    return out + text.size();
}

/// Text that is put together quickly.
class TextBuffer {
public:
    std::string_view view() const { return {bytes_.data(), bytes_.size()}; }
    std::size_t size() const { return bytes_.size(); }
    void clear() { bytes_.truncate(0); }

    /// Room for that many bytes. `commit` says where those that were used end.
    char* room(std::size_t bytes) { return bytes_.extend(bytes); }
    void commit(const char* end) { bytes_.truncate(static_cast<std::size_t>(end - bytes_.data())); }

    TextBuffer& operator<<(char c) {
        bytes_.push_back(c);
        return *this;
    }
    TextBuffer& operator<<(std::string_view text) {
        if (!text.empty()) put_text(room(text.size()), text);
        return *this;
    }

private:
    Buffer<char> bytes_;
};

} // namespace groundling
