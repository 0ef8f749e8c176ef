#pragma once

#include "ui/figures/scene.hpp"

namespace groundling::figures {

enum class Theme : std::uint8_t { Light, Dark };

/// As 0xRRGGBB. Ink::None has none.
std::uint32_t colour(Ink ink, Theme theme);

} // namespace groundling::figures
