#include "ui/widgets/theme.hpp"

#include <imgui.h>

namespace groundling::ui {
namespace {

std::uint32_t rgb(Tone tone, Theme theme) {
    using figures::Ink;
    const bool light = theme == Theme::Light;
    switch (tone) {
    case Tone::Paper: return colour(Ink::Paper, theme);
    case Tone::Panel: return light ? 0xf5f6f8 : 0x1c2027;
    case Tone::Hover: return light ? 0xebeef2 : 0x272d37;
    case Tone::Border: return light ? 0xd9dde3 : 0x333a45;
    case Tone::Track: return light ? 0xe3e6eb : 0x2b313b;
    case Tone::Faint: return colour(Ink::Faint, theme);
    case Tone::Muted: return colour(Ink::Muted, theme);
    case Tone::Text: return colour(Ink::Text, theme);
    case Tone::Accent: return colour(Ink::Accent, theme);
    case Tone::AccentWash: return colour(Ink::AccentWash, theme);
    case Tone::AccentTrack: return light ? 0xbfd0f6 : 0x34497a;
    case Tone::Success: return colour(Ink::Success, theme);
    case Tone::SuccessWash: return colour(Ink::SuccessWash, theme);
    case Tone::Open: return colour(Ink::Open, theme);
    case Tone::OpenWash: return light ? 0xfdf4dc : 0x332b19;
    case Tone::Failure: return colour(Ink::Failure, theme);
    case Tone::Shadow: break;
    }
    return 0;
}

} // namespace

std::uint32_t colour(Tone tone, Theme theme) {
    const std::uint32_t value = rgb(tone, theme);
    return IM_COL32(value >> 16U, value >> 8U & 0xffU, value & 0xffU, tone == Tone::Shadow ? 14U : 255U);
}

} // namespace groundling::ui
