#include "ui/figures/metrics.hpp"

#include "core/syntax/encoding.hpp"

#include <array>

namespace groundling::figures {
namespace {

/// From the space to the tilde, in thousandths of an em.
using Advances = std::array<std::uint16_t, 95>;

/// The italic has the same.
constexpr Advances roman_advances = {
    286, 361, 414, 754, 572, 855, 801, 247, 351, 351, 450, 754, 286, 304, 286, 303, 572, 572, 572,
    572, 572, 572, 572, 572, 572, 572, 303, 303, 754, 754, 754, 482, 900, 650, 661, 688, 721, 657,
    624, 719, 785, 355, 360, 672, 598, 921, 787, 738, 605, 738, 677, 616, 600, 758, 650, 925, 641,
    594, 625, 351, 303, 351, 754, 450, 450, 536, 576, 504, 576, 532, 333, 576, 580, 288, 279, 545,
    288, 853, 580, 542, 576, 576, 430, 461, 361, 580, 508, 770, 507, 508, 474, 572, 303, 572, 754};
constexpr Advances bold_advances = {
    313, 395, 469, 754, 626, 855, 812, 275, 426, 426, 470, 754, 313, 374, 313, 329, 626, 626,  626,
    626, 626, 626, 626, 626, 626, 626, 332, 332, 754, 754, 754, 527, 900, 698, 760, 716, 780,  686,
    639, 769, 850, 421, 426, 782, 633, 996, 822, 784, 677, 784, 748, 650, 669, 785, 698, 1011, 698,
    642, 657, 426, 329, 426, 754, 450, 450, 583, 629, 548, 629, 572, 387, 629, 654, 342, 325,  624,
    342, 952, 654, 600, 629, 629, 474, 506, 416, 654, 523, 774, 536, 523, 511, 579, 327, 579,  754};

constexpr float mono_advance = 0.602F;
constexpr Printable replacement{0xfffd, "\uFFFD"};

/// Those of the roman face; 0 for any other character.
float symbol_advance(char32_t code) {
    if (std::u32string_view(U"←∼×≠≤≥∪−").find(code) != std::u32string_view::npos) return 0.754F;
    switch (code) {
    case U'∧': return 0.659F;
    case U'†': return 0.45F;
    case U'⊥': return 0.846F;
    case U'…': return 0.9F;
    default: return 0;
    }
}

bool is_printable(char32_t code) {
    return (code >= 0x20 && code < 0x7f) || (code >= 0xa0 && code != 0xfffe && code != 0xffff);
}

} // namespace

Printable take_character(std::string_view& text) {
    const auto [code, size] = first_character(text);
    const std::string_view bytes = text.substr(0, size);
    text.remove_prefix(size == 0 ? 1 : size);
    if (code == U'\t') return {U' ', " "};
    return is_printable(code) ? Printable{code, bytes} : replacement;
}

Glyph glyph(char32_t code, Face face) {
    if (code < 0x7f) {
        if (face == Face::Mono) return {face, mono_advance};
        return {face, static_cast<float>((face == Face::Bold ? bold_advances : roman_advances)[code - U' ']) /
                          1000};
    }
    if (const float advance = symbol_advance(code); advance > 0) return {Face::Roman, advance};
    if (code < 0x100) return {face, mono_advance};
    const bool wide = code >= 0x2e80 && code != replacement.code;
    return {Face::Mono, wide ? 2 * mono_advance : mono_advance};
}

} // namespace groundling::figures
