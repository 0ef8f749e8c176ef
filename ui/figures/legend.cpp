#include "ui/figures/drawing.hpp"
#include "ui/figures/figures.hpp"
#include "ui/figures/notation.hpp"

#include <algorithm>

namespace groundling::figures {
namespace {

constexpr float sample_width = 96;
constexpr float entry_height = 19;
constexpr float meaning_size = 13.5;

/// Samples on the left and their meanings, wrapped, on the right.
class Legend {
public:
    explicit Legend(float width) { scene_.size = {std::max(width, 260.0F), margin}; }

    Scene& scene() { return scene_; }

    void heading(std::string_view text) {
        write(scene_, Formula(text, Face::Bold), {margin, scene_.size.y + 14}, Ink::Text, meaning_size);
        scene_.size.y += 32;
    }

    /// Gives the place for the sample.
    Point entry(std::string_view meaning) {
        const Point sample{margin + sample_width / 2, scene_.size.y + entry_height / 2};
        const float left = margin + sample_width + 14;
        while (!meaning.empty()) {
            const std::size_t end = line_end(meaning, (scene_.size.x - margin - left) / meaning_size);
            write(scene_, Formula(meaning.substr(0, end)), {left, scene_.size.y + entry_height / 2},
                  Ink::Text, meaning_size);
            meaning.remove_prefix(std::min(end + 1, meaning.size()));
            scene_.size.y += entry_height;
        }
        scene_.size.y += 8;
        return sample;
    }

    Rect entry(const Formula& sample, std::string_view meaning, Ink ink = Ink::Text) {
        return write_centred(scene_, sample, entry(meaning), ink);
    }

    void arrow(std::string_view meaning, Path::Style style) {
        const Point at = entry(meaning);
        draw_arrow(scene_, {at.x - 24, at.y}, at.x + 24, {Ink::Line, style});
    }

private:
    static std::size_t line_end(std::string_view text, float width) {
        std::size_t end = text.size();
        while (Formula(text.substr(0, end)).width() > width && text.find(' ') < end)
            end = text.rfind(' ', end - 1);
        return end;
    }

    Scene scene_;
};

Formula atom(trace::Piece piece) {
    piece.name = "p";
    piece.after = "(X)";
    return typeset(piece);
}

void explain_rules(Legend& legend) {
    legend.heading("Rules");
    legend.entry(Formula("←").space(0.8F).add("∧").space(0.8F).add("∼"), "if (:-), and (the comma), not");
    legend.entry(Formula("⊥"), "false; the head of a constraint");
    legend.entry(atom({.recursive = true}), "recursive: more such atoms may yet be derived");
    legend.entry(atom({.subscript = 'n'}), "matches only atoms that are new in this iteration");
    legend.entry(atom({.subscript = 'o'}), "matches only old atoms");
    legend.entry(atom({.subscript = 'a'}), "matches all atoms, old and new");
    legend.entry(atom({.marked = true}), "binds variables, but never stays in the body");
    legend.entry(typeset("aggr1").add(", ").add(typeset("accu1")),
                 "an aggregate, and the tuples gathered for it");
}

void explain_graph(Legend& legend) {
    legend.heading("Dependency graph");
    legend.arrow("derives atoms for a positive literal of", Path::Style::Solid);
    legend.arrow("derives atoms for a negative literal of", Path::Style::Dashed);
    const Point at = legend.entry("edges join; lines that cross without a dot do not");
    draw_line(legend.scene(), {at.x, at.y - 9}, {at.x, at.y + 9});
    draw_line(legend.scene(), at, {at.x + 20, at.y});
    draw_dot(legend.scene(), at, Ink::Line);
}

void explain_trees(Legend& legend) {
    Scene& scene = legend.scene();
    legend.heading("Match trees");
    legend.arrow("on to the next literal, and at last to the head", Path::Style::Solid);
    const Point at = legend.entry("the next match of the same literal");
    draw_line(scene, {at.x, at.y - 8}, {at.x, at.y + 8});
    legend.entry(typeset("p(a)"), "holds, and is left out of the body");
    const Rect stays =
        legend.entry(typeset("p(b)"), "stays in the body, for the solver to decide", Ink::Open);
    draw_line(scene, {stays.left, stays.bottom}, {stays.right, stays.bottom}, {Ink::Open});
    legend.entry(Formula("×"), "no match: the grounder backtracks", Ink::Failure);
    legend.entry(typeset("q(a)"), "in the last column: the head of a ground rule", Ink::Success);
    const Rect dropped =
        legend.entry(typeset("q(b)"), "dropped, as when the head is a fact already", Ink::Muted);
    draw_line(scene, {dropped.left, dropped.centre().y + 1}, {dropped.right, dropped.centre().y + 1},
              {Ink::Muted});
    legend.entry(Formula("7.1/2", Face::Bold), "iteration 2 of component 7.1");
    Formula sets;
    for (const char* letter : {"r", "n", "o", "a", "f"})
        sets.add("A", Face::Italic).scripts(letter).space(0.1F);
    legend.entry(sets, "the recursive, new, old and all atoms, and the facts");
}

} // namespace

Scene legend(float width) {
    Legend legend(width);
    explain_rules(legend);
    explain_graph(legend);
    explain_trees(legend);
    legend.scene().title = "Legend";
    return std::move(legend.scene());
}

} // namespace groundling::figures
