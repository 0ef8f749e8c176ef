"""Cuts the tracer's fonts out of the installed ones and writes them as C++.

Usage: subset.py OUTPUT.cpp
"""

import io
import logging
import os
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont
from fontTools.ttLib.scaleUpem import scale_upem

FOLDERS = ["/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts", "~/Library/Fonts",
           "~/.local/share/fonts", "~/.fonts"]

ASCII = "".join(map(chr, range(0x20, 0x7F)))
PROSE = "·×…–‘’“”←↑→↓σ−†"
LOGIC = "←∧∨∼†⊥⊤×≠≤≥∪…−∞σ↦"

# In the order of `Face` in glyphs.hpp: the files that will do, best first, and the characters to keep.
# The browser draws all other characters.
FACES = [
    (["DejaVuSerifCondensed.ttf"], ASCII + LOGIC),
    (["DejaVuSerifCondensed-Italic.ttf"], ASCII),
    (["DejaVuSerifCondensed-Bold.ttf"], ASCII),
    (["DejaVuSansMono.ttf"], ASCII + LOGIC + "∅"),
    (["Inter-Regular.otf", "DejaVuSans.ttf"], ASCII + PROSE),
    (["Inter-SemiBold.otf", "DejaVuSans-Bold.ttf"], ASCII + PROSE),
]


def find(names: list[str]) -> Path:
    folders = os.environ.get("GROUNDLING_FONTS", os.pathsep.join(FOLDERS)).split(os.pathsep)
    for name in names:
        for folder in folders:
            for path in Path(folder).expanduser().rglob(name):
                return path
    sys.exit(f"The font {names[-1]} is missing. Install DejaVu, or name its folder in GROUNDLING_FONTS.")


def use_tabular_digits(font: TTFont) -> None:
    """Keeps counters from jittering and columns of numbers aligned."""
    layout = font["GSUB"].table
    features = [record.Feature for record in layout.FeatureList.FeatureRecord if record.FeatureTag == "tnum"]
    lookups = [layout.LookupList.Lookup[index] for feature in features for index in feature.LookupListIndex]
    tabular = {old: new for lookup in lookups for table in lookup.SubTable
               for old, new in getattr(table, "ExtSubTable", table).mapping.items()}
    for table in font["cmap"].tables:
        for code in map(ord, "0123456789"):
            if table.cmap.get(code) in tabular:
                table.cmap[code] = tabular[table.cmap[code]]


def cut(path: Path, characters: str) -> bytes:
    options = subset.Options(hinting=False, layout_features=[], name_IDs=[], desubroutinize=True)
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "MATH", "kern", "FFTM"]
    font = TTFont(path, recalcTimestamp=False)
    use_tabular_digits(font)
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=characters)
    subsetter.subset(font)
    # Most coordinates then fit in a byte, and none moves by a thousandth of an em.
    scale_upem(font, 512)
    out = io.BytesIO()
    font.save(out)
    return out.getvalue()


def main() -> None:
    logging.disable(logging.WARNING)
    lines = ['#include "ui/fonts/glyphs.hpp"', "namespace groundling::ui {"]
    for index, (names, characters) in enumerate(FACES):
        data = ",".join(map(str, cut(find(names), characters)))
        lines.append(f"static const unsigned char file{index}[] = {{{data}}};")
    files = ", ".join(f"file{index}" for index in range(len(FACES)))
    lines += [f"const std::array<const unsigned char*, face_count> font_files{{{files}}};", "}", ""]
    Path(sys.argv[1]).write_text("\n".join(lines), encoding="ascii")


main()
