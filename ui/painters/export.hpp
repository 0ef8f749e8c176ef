#pragma once

#include "ui/painters/palette.hpp"

#include <string>

namespace groundling::figures {

/// A whole SVG document. It has `width` and `height`, so a page can draw it on a canvas to get a PNG.
std::string to_svg(const Scene& scene, Theme theme);

/// A LaTeX document for pdflatex, whose `tikzpicture` can also be copied into another.
std::string to_tikz(const Scene& scene, Theme theme);

} // namespace groundling::figures
