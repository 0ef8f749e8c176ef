#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace groundling {

/// A file's text as UTF-8 with LF line ends and no byte-order mark. Reads UTF-8, UTF-16 and UTF-32;
/// a byte that is not UTF-8 is taken as Windows-1252, which includes Latin-1.
std::string decode(std::string bytes);

struct Character {
    char32_t code = 0;
    std::size_t size = 0; ///< In bytes; 0 if they are not UTF-8.
};

Character first_character(std::string_view text);

/// Whether the byte belongs to a character that began before it.
constexpr bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80U; }

/// At most `most` characters of the text's first line, and an ellipsis if that is not all of the text.
std::string shortened(std::string_view text, std::size_t most);

/// The user's text as messages cite it: in single quotes, and shortened.
std::string cited(std::string_view text);

} // namespace groundling
