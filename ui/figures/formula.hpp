#pragma once

#include "ui/figures/scene.hpp"

#include <string_view>

namespace groundling::figures {

inline constexpr float text_size = 15;
inline constexpr float small_size = 12.5;

/// The size of a run, relative to its Text.
constexpr float scale(Script script) { return script == Script::Base ? 1 : 0.76F; }

/// How far a run's baseline lies below that of its Text, in ems.
constexpr float drop(Script script) {
    if (script == Script::Base) return 0;
    return script == Script::Sub ? 0.23F : -0.38F;
}

/// A line of text that is being set. Lengths are in ems.
class Formula {
public:
    Formula() = default;
    explicit Formula(std::string_view text, Face face = Face::Roman) { add(text, face); }

    /// Takes any bytes: what is not a printable character becomes U+FFFD.
    Formula& add(std::string_view text, Face face = Face::Roman, Script script = Script::Base);
    Formula& add(const Formula& other);
    Formula& space(float width);
    /// A symbol with room on both sides.
    Formula& relation(std::string_view symbol);
    /// One above the other. Either may be empty.
    Formula& scripts(std::string_view below, std::string_view above = "");

    bool empty() const { return runs_.empty(); }
    float width() const { return width_; }
    Text at(Point origin, Ink ink = Ink::Text, float size = text_size) const;

private:
    std::vector<Run> runs_;
    float width_ = 0;
};

} // namespace groundling::figures
