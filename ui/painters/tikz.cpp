#include "ui/figures/formula.hpp"
#include "ui/figures/metrics.hpp"
#include "ui/painters/export.hpp"
#include "ui/painters/numbers.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace groundling::figures {
namespace {

/// Makes text of 15 pixels about 10 points, like the text around it.
constexpr float points_per_pixel = 0.66F;
/// TeX has no length beyond 16383 points, and PDF no page beyond 14400.
constexpr float most_points = 14000;

/// `\fit{width}{scale}{text}` sets text in the document's own fonts, as wide as the layout has it.
constexpr std::string_view macros =
    R"(\def\fit#1#2#3{\resizebox{#1}{#2\height}{\normalfont\fontsize{10}{12}\selectfont#3}}
\def\ascii#1{{\fontencoding{OT1}\fontfamily{cmtt}\fontseries{m}\upshape\char#1}}
)";

std::string script_macro(const std::string& name, Script script) {
    return "\\def\\" + name + "#1{\\raisebox{" + decimal(-drop(script)) + "em}{\\scalebox{" +
           decimal(scale(script)) + "}{#1}}}\n";
}

const char* symbol(char32_t code) {
    switch (code) {
    case U'←': return "\\leftarrow";
    case U'∧': return "\\wedge";
    case U'∼': return "\\sim";
    case U'†': return "\\dagger";
    case U'⊥': return "\\bot";
    case U'×': return "\\times";
    case U'≠': return "\\neq";
    case U'≤': return "\\leq";
    case U'≥': return "\\geq";
    case U'∪': return "\\cup";
    case U'∅': return "\\emptyset";
    case U'…': return "\\ldots";
    case U'{': return "\\{";
    case U'}': return "\\}";
    case U'\\': return "\\backslash";
    case U'<': return "<";
    case U'>': return ">";
    case U'|': return "|";
    case U'*': return "*";
    case U'−': return "-";
    case U'\'': return "{}'";
    default: return nullptr;
    }
}

/// The letters from À to ÿ as an accent and a letter; spaces where TeX's basic fonts have no such pair.
constexpr std::string_view latin_letters =
    R"(`A'A^A~A"ArA  cC`E'E^E"E`I'I^I"I  ~N`O'O^O~O"O    `U'U^U"U'Y    )"
    R"(`a'a^a~a"ara  cc`e'e^e"e`i'i^i"i  ~n`o'o^o~o"o    `u'u^u"u'y  "y)";

/// Only letters, digits and harmless punctuation reach TeX as themselves.
std::string as_tex(char32_t code) {
    if (const char* math = symbol(code)) return std::string("${") + math + "}$";
    if (code == U' ') return "\\ ";
    if (code == U'-') return "-{}";
    if (code == U'ß') return "\\ss{}";
    if (code < 0x7f) {
        std::string character(1, static_cast<char>(code));
        if (std::string_view("#%&_").find(character) != std::string_view::npos)
            return "\\" + character + "{}";
        if (std::string_view("\"$^~`").find(character) != std::string_view::npos)
            return "\\ascii{" + std::to_string(code) + "}";
        return character;
    }
    if (code >= U'À' && code <= U'ÿ') {
        const std::string_view pair = latin_letters.substr(std::size_t{2} * (code - U'À'), 2);
        if (pair[0] != ' ') return {'\\', pair[0], '{', pair[1], '}'};
    }
    return "\\scalebox{.5}{[U+" + hexadecimal(code).substr(code > 0xffff ? 0 : 2) + "]}";
}

std::string in_face(const Run& run) {
    std::string tex;
    for (std::string_view text = run.text; !text.empty();) tex += as_tex(take_character(text).code);
    switch (run.face) {
    case Face::Italic: return "\\textit{" + tex + "}";
    case Face::Bold: return "\\textbf{" + tex + "}";
    case Face::Mono: return "\\texttt{" + tex + "}";
    default: return tex;
    }
}

class Picture {
public:
    Picture(const Scene& scene, Theme theme) : theme_(theme) {
        unit_ = std::min(points_per_pixel,
                         std::floor(100 * most_points / std::max({scene.size.x, scene.size.y, 1.0F})) / 100);
        unit_ = std::max(unit_, 0.01F);
        add(Box{.rect = {0, 0, scene.size.x, scene.size.y},
                .fill = theme == Theme::Dark ? Ink::Paper : Ink::None});
        for (const Box& box : scene.boxes) add(box);
        for (const Path& path : scene.paths) add(path);
        for (const Text& text : scene.texts) add(text);
    }

    std::string tex() const {
        std::string tex = "\\begin{tikzpicture}[x=1pt, y=-1pt, every node/.style={anchor=base west, inner "
                          "sep=0pt, outer sep=0pt}]\n";
        tex += macros;
        tex += script_macro("sub", Script::Sub) + script_macro("super", Script::Super);
        for (const Ink ink : inks_)
            tex += "\\definecolor{" + name(ink) + "}{HTML}{" + hexadecimal(colour(ink, theme_)) + "}\n";
        return tex + body_ + "\\end{tikzpicture}";
    }

private:
    static std::string name(Ink ink) { return "ink" + std::to_string(static_cast<int>(ink)); }

    std::string use(Ink ink) {
        if (ink == Ink::None) return "none";
        inks_.insert(ink);
        return name(ink);
    }

    std::string length(float pixels) const { return decimal(pixels * unit_) + "pt"; }
    std::string point(Point p) const { return "(" + decimal(p.x * unit_) + "," + decimal(p.y * unit_) + ")"; }

    std::string stroke(Ink ink, float thickness) {
        return "draw=" + use(ink) + ", line width=" + length(0.8F * thickness);
    }

    void add(const Box& box) {
        body_ += "\\path[fill=" + use(box.fill);
        if (box.stroke != Ink::None) body_ += ", " + stroke(box.stroke, box.thickness);
        if (box.radius > 0) body_ += ", rounded corners=" + length(box.radius);
        body_ += "] " + point({box.rect.left, box.rect.top}) + " rectangle " +
                 point({box.rect.right, box.rect.bottom}) + ";\n";
    }

    void add(const Path& path) {
        const bool filled = path.style == Path::Style::Filled;
        body_ += "\\path[" + (filled ? "fill=" + use(path.ink) : stroke(path.ink, path.thickness));
        if (path.style == Path::Style::Dashed)
            body_ += ", dash pattern=on " + length(dash_length) + " off " + length(dash_gap);
        const char* separator = "] ";
        for (const Point p : path.points) body_ += std::exchange(separator, " -- ") + point(p);
        body_ += filled ? " -- cycle;\n" : ";\n";
    }

    void add(const Text& text) {
        if (text.runs.empty()) return;
        const float start = text.runs.front().x;
        float end = start;
        std::string tex;
        for (auto run = text.runs.begin(); run != text.runs.end(); ++run) {
            if (run->x - end > 0.01F) tex += "\\kern" + decimal(run->x - end) + "em ";
            end = std::max(end, run->x + run->width);
            std::string part = in_face(*run);
            if (run->script != Script::Base)
                part = (run->script == Script::Sub ? "\\sub{" : "\\super{") + part + "}";
            const auto next = run + 1;
            if (next != text.runs.end() && next->x == run->x) {
                // A superscript above a subscript: the wider of the two takes the room.
                const std::string above = "\\super{" + in_face(*next) + "}";
                part = next->width > run->width ? "\\rlap{" + part + "}" + above
                                                : "\\rlap{" + above + "}" + part;
                end = std::max(end, next->x + next->width);
                run = next;
            }
            tex += part;
        }
        body_ += "\\node[text=" + use(text.ink) + "] at " +
                 point({text.origin.x + start * text.size, text.origin.y}) + " {\\fit{" +
                 length((end - start) * text.size) + "}{" +
                 decimal(text.size * unit_ / (text_size * points_per_pixel)) + "}{" + tex + "}};\n";
    }

    Theme theme_;
    float unit_ = 0; ///< Points to a pixel.
    std::set<Ink> inks_;
    std::string body_;
};

} // namespace

std::string to_tikz(const Scene& scene, Theme theme) {
    return "% To use this figure in another document, load tikz there and copy the tikzpicture.\n"
           "\\documentclass{article}\n\\usepackage{tikz}\n\\newsavebox\\picturebox\n\\begin{document}\n"
           "\\begin{lrbox}{\\picturebox}%\n" +
           Picture(scene, theme).tex() +
           "%\n\\end{lrbox}\n"
           "\\pdfpagewidth=\\wd\\picturebox \\pdfpageheight=\\ht\\picturebox \\hoffset=-1in \\voffset=-1in\n"
           "\\shipout\\box\\picturebox\n\\end{document}\n";
}

} // namespace groundling::figures
