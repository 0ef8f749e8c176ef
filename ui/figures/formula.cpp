#include "ui/figures/formula.hpp"

#include "ui/figures/metrics.hpp"

#include <algorithm>

namespace groundling::figures {

Formula& Formula::add(std::string_view text, Face face, Script script) {
    while (!text.empty()) {
        const Printable character = take_character(text);
        const Glyph shape = glyph(character.code, face);
        const bool continues = !runs_.empty() && runs_.back().face == shape.face &&
                               runs_.back().script == script && runs_.back().x + runs_.back().width == width_;
        if (!continues) runs_.push_back({.text = {}, .face = shape.face, .script = script, .x = width_});
        Run& run = runs_.back();
        run.text += character.bytes;
        run.width += shape.advance * scale(script);
        width_ = run.x + run.width;
    }
    return *this;
}

Formula& Formula::add(const Formula& other) {
    for (Run run : other.runs_) {
        run.x += width_;
        runs_.push_back(std::move(run));
    }
    return space(other.width_);
}

Formula& Formula::space(float width) {
    width_ += width;
    return *this;
}

Formula& Formula::relation(std::string_view symbol) { return space(0.26F).add(symbol).space(0.26F); }

Formula& Formula::scripts(std::string_view below, std::string_view above) {
    if (below.empty() && above.empty()) return *this;
    const float start = space(0.04F).width_;
    const float end = add(below, Face::Roman, Script::Sub).width_;
    width_ = start;
    add(above, Face::Roman, Script::Super);
    width_ = std::max(width_, end);
    return space(0.04F);
}

Text Formula::at(Point origin, Ink ink, float size) const {
    return {runs_, origin, size, width_ * size, ink};
}

} // namespace groundling::figures
