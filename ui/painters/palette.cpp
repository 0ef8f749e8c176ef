#include "ui/painters/palette.hpp"

namespace groundling::figures {

std::uint32_t colour(Ink ink, Theme theme) {
    const auto pick = [theme](std::uint32_t light, std::uint32_t dark) {
        return theme == Theme::Light ? light : dark;
    };
    switch (ink) {
    case Ink::None:
    case Ink::Paper: return pick(0xffffff, 0x14171c);
    case Ink::Surface: return pick(0xf8f9fb, 0x1c2027);
    case Ink::Text: return pick(0x1c2128, 0xe4e8ee);
    case Ink::Muted: return pick(0x59636e, 0x9aa4b2);
    case Ink::Faint: return pick(0xb4bbc5, 0x4d5563);
    case Ink::Line: return pick(0x4b5561, 0x98a2b0);
    case Ink::Accent: return pick(0x2456c9, 0x82aaff);
    case Ink::AccentWash: return pick(0xe6edfc, 0x1f2c47);
    case Ink::Success: return pick(0x14703a, 0x6fd394);
    case Ink::SuccessWash: return pick(0xdcf3e3, 0x193526);
    case Ink::Failure: return pick(0xbb2a2a, 0xff8a80);
    case Ink::Open: return pick(0x8f5200, 0xf0b862);
    }
    return 0;
}

} // namespace groundling::figures
