#pragma once

#include "ui/fonts/glyphs.hpp"
#include "ui/painters/palette.hpp"

namespace groundling::ui {

using figures::Theme;

/// What a colour means.
enum class Tone : std::uint8_t {
    Paper,
    Panel,
    Hover,
    Border,
    Track, ///< Of the timeline and of bars.
    Faint,
    Muted,
    Text,
    Accent,
    AccentWash,
    AccentTrack,
    Success,
    SuccessWash,
    Open,
    OpenWash, ///< Also what is lit because it belongs to the selected rule.
    Failure,
    Shadow,
};

/// As ImGui packs it.
std::uint32_t colour(Tone tone, Theme theme);

struct Style {
    Face face = Face::Sans;
    float size = 13; ///< Of an em.
    Tone tone = Tone::Text;

    constexpr Style in(Tone other) const { return {face, size, other}; }
};

namespace styles {

inline constexpr Style body{};
inline constexpr Style muted{Face::Sans, 13, Tone::Muted};
inline constexpr Style strong{Face::SansBold, 13};
inline constexpr Style title{Face::SansBold, 15};
inline constexpr Style small{Face::Sans, 12, Tone::Muted};
inline constexpr Style caption{Face::SansBold, 12, Tone::Muted};
inline constexpr Style code{Face::Mono, 12.5};

} // namespace styles

/// Between a pane's edge and what is in it.
inline constexpr float padding = 12;
inline constexpr float corner_radius = 6;
inline constexpr float control_height = 28;

} // namespace groundling::ui
