#pragma once

#include "ui/figures/scene.hpp"

#include <string_view>

namespace groundling::figures {

struct Printable {
    char32_t code = 0;
    std::string_view bytes;
};

/// Removes the first character from `text`, which must have one. A tab is taken for a space; malformed
/// UTF-8, and what neither XML nor TeX can hold, for U+FFFD.
Printable take_character(std::string_view& text);

struct Glyph {
    Face face = Face::Roman; ///< The face that has the character.
    float advance = 0;       ///< In ems.
};

/// Known without a font file, so that a layout is the same everywhere.
Glyph glyph(char32_t code, Face face);

} // namespace groundling::figures
