#include "core/syntax/characters.hpp"

namespace groundling {
namespace {

struct Substitute {
    std::u16string_view codes;
    const char* name;
    const char* replacement;
};

constexpr auto substitutes = std::to_array<Substitute>({
    {u"←⟵⇐⟸⬅\uf0df\uf0e7", "left arrow", ":-"},
    {u"⇜", "squiggly arrow", ":~"},
    {u"−", "minus sign", "-"},
    {u"‐‑‒–—―", "dash", "-"},
    {u"≤⩽≦", "less-than or equal sign", "<="},
    {u"≥⩾≧", "greater-than or equal sign", ">="},
    {u"≠", "not-equal sign", "!="},
    {u"¬", "not sign", "not "},
    {u"∼˜", "tilde operator", "not "},
    {u"∧", "logical and", ","},
    {u"∨", "logical or", ";"},
    {u"⊥", "up tack", "#false"},
    {u"⊤", "down tack", "#true"},
    {u"∞", "infinity sign", "#sup"},
    {u"×·⋅∗", "multiplication sign", "*"},
    {u"÷∕⁄", "division sign", "/"},
    {u"∖", "set minus", "\\"},
    {u"…‥", "ellipsis", ".."},
    {u"′’´", "prime", "'"},
    {u"ˆ", "circumflex", "^"},
    {u"∣│", "vertical line", "|"},
    {u"∶", "ratio sign", ":"},
    {u"♯", "sharp sign", "#"},
    {u"⁺", "superscript plus", "+"},
    {u"⟨", "angle bracket", "("},
    {u"⟩", "angle bracket", ")"},
    {u"。", "ideographic period", "."},
    {u"、", "ideographic comma", ","},
    {u"\u037e", "Greek question mark", ";"},
    {u"ﬀ", "ligature", "ff"},
    {u"ﬁ", "ligature", "fi"},
    {u"ﬂ", "ligature", "fl"},
    {u"ﬃ", "ligature", "ffi"},
    {u"ﬄ", "ligature", "ffl"},
});

bool among(std::u16string_view codes, char32_t code) {
    return code <= 0xffff && codes.find(static_cast<char16_t>(code)) != std::u16string_view::npos;
}

} // namespace

bool is_invisible(char32_t code) {
    return (code >= 0x200b && code <= 0x200f) || (code >= 0x202a && code <= 0x202e) ||
           (code >= 0x2060 && code <= 0x2069) || code == 0xad || code == 0xfeff;
}

bool is_wide_space(char32_t code) {
    return (code >= 0x2000 && code <= 0x200a) ||
           among(u"\u0085\u00a0\u1680\u2028\u2029\u202f\u205f\u3000", code);
}

bool is_curly_quote(char32_t code) { return among(u"“”„‟‘’‚«»″＂", code); }

std::optional<PastedCharacter> pasted_character(char32_t code) {
    const auto shifted = [&](char32_t first, char ascii) {
        return std::string(1, static_cast<char>(code - first + static_cast<char32_t>(ascii)));
    };
    if (code >= U'！' && code <= U'～' && code != U'＂')
        return PastedCharacter{"full-width form", shifted(U'！', '!')};
    if (code >= U'₀' && code <= U'₉') return PastedCharacter{"subscript digit", shifted(U'₀', '0')};
    for (const Substitute& substitute : substitutes)
        if (among(substitute.codes, code)) return PastedCharacter{substitute.name, substitute.replacement};
    return std::nullopt;
}

std::string code_point_name(char32_t code) {
    std::string digits;
    for (; code != 0 || digits.size() < 4; code >>= 4U) digits.insert(0, 1, "0123456789ABCDEF"[code & 0xfU]);
    return "U+" + digits;
}

} // namespace groundling
