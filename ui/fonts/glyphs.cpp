#include "ui/fonts/glyphs.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <imstb_truetype.h>

namespace groundling::ui {

struct Glyphs::Fonts {
    std::array<stbtt_fontinfo, face_count> faces{};

    /// The face itself if it has the character, else one that does. The index is 0 if none does.
    std::pair<const stbtt_fontinfo*, int> find(Face face, char32_t code) const {
        for (const Face candidate : {face, face == Face::Mono ? Face::Sans : Face::Roman, Face::Mono}) {
            const stbtt_fontinfo* font = &faces.at(static_cast<std::size_t>(candidate));
            if (const int index = stbtt_FindGlyphIndex(font, static_cast<int>(code))) return {font, index};
        }
        return {nullptr, 0};
    }
};

namespace {

/// Stretches small text so that its lower-case letters end on a pixel, which is most of what hinting does.
float vertical_scale(const stbtt_fontinfo* font, float scale) {
    int top = 0;
    stbtt_GetCodepointBox(font, 'x', nullptr, nullptr, nullptr, &top);
    const float x_height = static_cast<float>(top) * scale;
    return x_height < 4 || x_height > 12 ? scale : scale * std::round(x_height + 0.1F) / x_height;
}

/// Thin strokes that straddle two pixels would look paler than the browser's text beside them.
std::uint8_t strengthened(int coverage) {
    return static_cast<std::uint8_t>(coverage + coverage * (255 - coverage) / 640);
}

} // namespace

Glyphs::Glyphs(SystemFont system_font)
    : fonts_(std::make_unique<Fonts>()), system_font_(std::move(system_font)) {
    for (std::size_t face = 0; face < face_count; ++face)
        stbtt_InitFont(&fonts_->faces.at(face), font_files.at(face), 0);
    clear();
}

Glyphs::~Glyphs() = default;

float Glyphs::advance(Face face, char32_t code) {
    const auto [entry, is_new] = advances_.try_emplace(code << 3U | static_cast<std::uint32_t>(face));
    if (!is_new) return entry->second;
    const auto [font, index] = fonts_->find(face, code);
    if (index == 0) return entry->second = system_font_.advance(face, code);
    int units = 0;
    stbtt_GetGlyphHMetrics(font, index, &units, nullptr);
    return entry->second = static_cast<float>(units) * stbtt_ScaleForMappingEmToPixels(font, 1);
}

Glyph Glyphs::glyph(Face face, char32_t code, float em, int phase) {
    const auto quarters = static_cast<std::uint64_t>(std::lround(em * 4));
    const std::uint64_t key =
        quarters << 32U | code << 5U | static_cast<unsigned>(face) << 2U | static_cast<unsigned>(phase);
    const auto [entry, is_new] = glyphs_.try_emplace(key);
    if (is_new && !full_) entry->second = place(draw(face, code, static_cast<float>(quarters) / 4, phase));
    return entry->second;
}

Bitmap Glyphs::draw(Face face, char32_t code, float em, int phase) const {
    const auto [font, index] = fonts_->find(face, code);
    if (index == 0) return system_font_.draw(face, code, em);
    const float scale_x = stbtt_ScaleForMappingEmToPixels(font, em);
    const float scale_y = vertical_scale(font, scale_x);
    const float shift = static_cast<float>(phase) / phases;
    Bitmap bitmap;
    unsigned char* pixels = stbtt_GetGlyphBitmapSubpixel(
        font, scale_x, scale_y, shift, 0, index, &bitmap.width, &bitmap.height, &bitmap.left, &bitmap.top);
    if (pixels == nullptr) return {};
    bitmap.coverage.assign(pixels, pixels + bitmap.width * bitmap.height);
    stbtt_FreeBitmap(pixels, nullptr);
    for (std::uint8_t& coverage : bitmap.coverage) coverage = strengthened(coverage);
    return bitmap;
}

Glyph Glyphs::place(const Bitmap& bitmap) {
    if (bitmap.coverage.empty() || bitmap.width > width) return {};
    if (shelf_filled_ + bitmap.width > width) {
        shelf_top_ = shelf_bottom_;
        shelf_filled_ = 0;
    }
    full_ = shelf_top_ + bitmap.height > height;
    if (full_) return {};
    const Glyph glyph{bitmap.left, bitmap.top, bitmap.width, bitmap.height, shelf_filled_, shelf_top_};
    shelf_filled_ += glyph.width;
    shelf_bottom_ = std::max(shelf_bottom_, glyph.y + glyph.height);
    changed_from_ = std::min(changed_from_, shelf_top_);
    coverage_.resize(static_cast<std::size_t>(shelf_bottom_) * width);
    for (int row = 0; row < glyph.height; ++row)
        std::copy_n(&bitmap.coverage[row * glyph.width], glyph.width,
                    &coverage_[(glyph.y + row) * width + glyph.x]);
    return glyph;
}

void Glyphs::clear() {
    glyphs_.clear();
    shelf_top_ = shelf_bottom_ = shelf_filled_ = 0;
    place({0, 0, 1, 1, {255}});
}

Glyphs::Band Glyphs::take_changes() {
    const int top = std::exchange(changed_from_, height);
    return top == height ? Band{} : Band{top, shelf_bottom_ - top, &coverage_[top * width]};
}

} // namespace groundling::ui
