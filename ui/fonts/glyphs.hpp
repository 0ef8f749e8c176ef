#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <unordered_map>
#include <vector>

namespace groundling::ui {

/// The first four are those of figures::Face.
enum class Face : std::uint8_t { Roman, Italic, Bold, Mono, Sans, SansBold };

inline constexpr std::size_t face_count = 6;

/// The build makes them with subset.py.
extern const std::array<const unsigned char*, face_count> font_files;

/// How much of each pixel a character covers.
struct Bitmap {
    int left = 0; ///< From the pen, which is on the baseline.
    int top = 0;
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> coverage{};
};

/// Measures and draws the characters that the fonts lack.
struct SystemFont {
    std::function<float(Face face, char32_t code)> advance; ///< In ems.
    std::function<Bitmap(Face face, char32_t code, float em)> draw;
};

/// A Bitmap in the atlas.
struct Glyph {
    int left = 0;
    int top = 0;
    int width = 0;
    int height = 0;
    int x = 0;
    int y = 0;
};

/// The texture that all text is drawn from. ImGui's own atlas is baked ahead, for chosen sizes and
/// characters. This one grows as glyphs are needed, so text is sharp at any zoom and a program may have any
/// character.
class Glyphs {
public:
    static constexpr int width = 2048;
    static constexpr int height = 1024;
    /// A glyph is drawn for so many places within a pixel.
    static constexpr int phases = 3;

    explicit Glyphs(SystemFont system_font);
    Glyphs(const Glyphs&) = delete;
    Glyphs& operator=(const Glyphs&) = delete;
    ~Glyphs();

    /// In ems.
    float advance(Face face, char32_t code);
    /// `em` is in device pixels. The glyph is empty if the atlas is full.
    Glyph glyph(Face face, char32_t code, float em, int phase);

    bool is_full() const { return full_; }
    /// Forgets all glyphs. The pixel at the origin is always opaque: shapes are drawn with it.
    void clear();

    struct Band {
        int top = 0;
        int rows = 0;
        const std::uint8_t* coverage = nullptr;
    };
    /// The rows that have changed since the last call.
    Band take_changes();

private:
    struct Fonts;

    Bitmap draw(Face face, char32_t code, float em, int phase) const;
    Glyph place(const Bitmap& bitmap);

    std::unique_ptr<Fonts> fonts_;
    SystemFont system_font_;
    std::unordered_map<std::uint32_t, float> advances_;
    std::unordered_map<std::uint64_t, Glyph> glyphs_;
    std::vector<std::uint8_t> coverage_;
    int shelf_top_ = 0;
    int shelf_bottom_ = 0;
    int shelf_filled_ = 0;
    int changed_from_ = 0;
    bool full_ = false;
};

} // namespace groundling::ui
