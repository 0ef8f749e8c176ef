#include "ui/widgets/flow.hpp"

#include <cctype>
#include <cmath>
#include <utility>

namespace groundling::ui {
namespace {

/// Takes the text up to and including the first `separator`.
std::string_view take_through(std::string_view& text, char separator) {
    const std::string_view part = text.substr(0, std::min(text.find(separator), text.size() - 1) + 1);
    text.remove_prefix(part.size());
    return part;
}

/// Takes a word with its space. "X = 1" and "S : p(S)" count as one.
std::string_view take_word(std::string_view& text) {
    const std::string_view all = text;
    take_through(text, ' ');
    for (std::size_t sign = 0;
         (sign = text.find_first_not_of("=<>!:")) > 0 && sign < text.size() && text[sign] == ' ';) {
        text.remove_prefix(sign + 1);
        if (!text.empty()) take_through(text, ' ');
    }
    return all.substr(0, all.size() - text.size());
}

bool is_name_character(char byte) {
    return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_';
}

/// Where the first of the paper's sets is named, as in "A_n".
std::size_t find_set_name(std::string_view text) {
    for (std::size_t at = text.find("A_"); at != std::string_view::npos; at = text.find("A_", at + 1)) {
        const bool begins = at == 0 || !is_name_character(text[at - 1]);
        const bool ends = at + 3 == text.size() || (at + 3 < text.size() && !is_name_character(text[at + 3]));
        if (begins && ends && is_name_character(text[at + 2])) return at;
    }
    return std::string_view::npos;
}

} // namespace

Flow::Flow(Canvas& canvas, const Rect& area, bool drawing, float line_height)
    : canvas_(canvas), area_(area), drawing_(drawing), line_height_(line_height), margin_(area.left),
      right_(area.right), x_(area.left), y_(area.top) {}

Flow& Flow::text(std::string_view text, Style style, bool struck) {
    // All of it is measured in every frame, and a rule may have megabytes.
    constexpr float longest = 40'000;
    const std::string_view whole = text;
    text = whole.substr(0, canvas_.fitting(whole, style, longest));
    const bool cut = text.size() < whole.size();
    while (!text.empty()) {
        std::string_view spaced = take_word(text);
        if (canvas_.fitting(spaced, style, area_.right - margin_) + 1 >= spaced.size()) {
            word(spaced, style, struck);
            continue;
        }
        while (!spaced.empty()) word(take_through(spaced, ','), style, struck);
    }
    if (cut) word("…", style, struck);
    return *this;
}

void Flow::word(std::string_view word, Style style, bool struck) {
    while (!word.empty()) {
        std::size_t size = canvas_.fitting(word, style, room());
        if (word.substr(size) == " ") size = word.size();
        if (size < word.size() && !line_is_empty_ && x_ > margin_) {
            line();
            continue;
        }
        if (size == 0) {
            std::string_view rest = word;
            take_code(rest);
            size = word.size() - rest.size();
        }
        const std::string_view part = word.substr(0, size);
        const Rect rect{x_, baseline() - 4, x_ + canvas_.width(part, style), 0};
        if (drawing_) canvas_.text({x_, baseline()}, part, style);
        if (drawing_ && struck) canvas_.rule_above(rect, style.tone);
        space(rect.width());
        word.remove_prefix(size);
    }
}

Flow& Flow::prose(std::string_view text, Style style) {
    while (!text.empty()) {
        const std::size_t stop = std::min({find_set_name(text), text.find('\n'), text.size()});
        this->text(text.substr(0, stop), style);
        text.remove_prefix(stop);
        if (text.starts_with('\n')) {
            line();
            text.remove_prefix(1);
        } else if (!text.empty()) {
            const Style script{style.face, std::round(style.size * 0.8F), style.tone};
            const float letter = canvas_.width("A", style);
            const Rect rect = take(letter + canvas_.width(text.substr(2, 1), script));
            if (drawing_) canvas_.text({rect.left, baseline()}, "A", style);
            if (drawing_) canvas_.text({rect.left + letter, baseline() + 3}, text.substr(2, 1), script);
            text.remove_prefix(3);
        }
    }
    return *this;
}

Flow& Flow::label(std::string_view text, Style style, float kept_free) {
    const float most = room() - kept_free;
    const float width = canvas_.fitting(text, style, most) < text.size() ? most : canvas_.width(text, style);
    const float middle = baseline() - 0.36F * style.size;
    if (drawing_)
        canvas_.label({x_, middle - line_height_ / 2, x_ + width, middle + line_height_ / 2}, text, style);
    return space(width);
}

Flow& Flow::trailing(std::string_view text, Style style, float least_width) {
    const Rect rect = take_trailing(std::max(least_width, canvas_.width(text, style) + 8));
    if (drawing_) canvas_.text({rect.right - canvas_.width(text, style), baseline()}, text, style);
    return *this;
}

Flow& Flow::chip(std::string_view text, Style style, Tone background) {
    const Rect rect = take(std::min(canvas_.width(text, style) + 12.1F, area_.right - margin_));
    if (drawing_) canvas_.fill(centred(rect, rect.width(), std::min(20.0F, line_height_ - 2)), background, 4);
    if (drawing_) canvas_.label(rect.grown(-6, 0), text, style);
    return space(4);
}

Flow& Flow::icon(Icon icon, Tone tone) {
    const Rect rect = take(14);
    if (drawing_) draw_icon(canvas_, icon, rect.centre(), tone);
    return space(4);
}

Flow& Flow::formula(const figures::Formula& formula) {
    const float fitting_size = (area_.right - margin_) / std::max(formula.width(), 1.0F);
    const float size = std::clamp(std::floor(fitting_size), 1.0F, figures::text_size);
    const Rect rect = take(formula.width() * size);
    if (!drawing_) return *this;
    figures::Scene scene;
    scene.texts.push_back(formula.at({rect.left, baseline()}, figures::Ink::Text, size));
    canvas_.paint(scene, {});
    return *this;
}

Flow& Flow::rule(const trace::RuleText& rule) {
    hang();
    bool first = true;
    for (const figures::RuleLine& part : figures::typeset(rule, room() / figures::text_size)) {
        if (!std::exchange(first, false)) line(2);
        formula(figures::Formula().space(part.indent).add(part.formula));
    }
    return *this;
}

Flow& Flow::scene(const figures::Scene& scene) {
    line();
    if (drawing_) canvas_.paint(scene, {x_, y_});
    y_ += scene.size.y;
    return *this;
}

Rect Flow::take(float width) {
    if (width > room() + 0.01F && x_ > margin_) line();
    space(width);
    return {x_ - width, y_, x_, y_ + line_height_};
}

Rect Flow::take_trailing(float width) {
    right_ -= width;
    line_is_empty_ = false;
    return {right_, y_, right_ + width, y_ + line_height_};
}

Rect Flow::take_column(float width) {
    area_.right -= width;
    right_ -= width;
    return {right_, y_, right_ + width, y_};
}

Flow& Flow::space(float width) {
    x_ += width;
    widest_ = std::max(widest_, x_ - area_.left);
    line_is_empty_ = false;
    return *this;
}

Flow& Flow::line(float extra) {
    y_ += (line_is_empty_ ? 0 : line_height_) + extra;
    x_ = margin_;
    right_ = area_.right;
    line_is_empty_ = true;
    return *this;
}

Flow& Flow::hang(float further) {
    margin_ = std::min(x_ + further, area_.left + 0.6F * area_.width());
    return *this;
}

Flow& Flow::paragraph(float extra) {
    margin_ = area_.left;
    return line(extra);
}

Point Flow::size() const { return {widest_, y_ - area_.top + (line_is_empty_ ? 0 : line_height_)}; }

} // namespace groundling::ui
