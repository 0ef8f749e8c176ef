#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace groundling {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }

inline constexpr auto word_characters = [] {
    std::array<bool, 256> table{};
    for (char c = 0; c <= 'z'; ++c)
        table[static_cast<unsigned char>(c)] =
            is_digit(c) || is_lower(c) || is_upper(c) || c == '_' || c == '\'';
    return table;
}();

/// Whether it can be part of a name.
constexpr bool is_word(char c) { return word_characters[static_cast<unsigned char>(c)]; }

/// Zero-width spaces, direction marks and the like, which are read as if they were not there.
bool is_invisible(char32_t code);
/// No-break and other spaces beyond ASCII.
bool is_wide_space(char32_t code);
/// Quotation marks beyond ASCII.
bool is_curly_quote(char32_t code);

/// A character that comes along with text from slides and papers.
struct PastedCharacter {
    std::string_view name;
    std::string replacement;
};

std::optional<PastedCharacter> pasted_character(char32_t code);

/// Such as `U+2190`.
std::string code_point_name(char32_t code);

} // namespace groundling
