#include "ui/figures/formula.hpp"
#include "ui/figures/metrics.hpp"
#include "ui/painters/export.hpp"
#include "ui/painters/numbers.hpp"

namespace groundling::figures {
namespace {

std::string escaped(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const Printable character = take_character(text);
        switch (character.code) {
        case U'&': result += "&amp;"; break;
        case U'<': result += "&lt;"; break;
        case U'>': result += "&gt;"; break;
        default: result += character.bytes;
        }
    }
    return result;
}

std::string attribute(std::string_view name, const std::string& value) {
    return " " + std::string(name) + "=\"" + value + "\"";
}
std::string attribute(std::string_view name, float value) { return attribute(name, decimal(value)); }

std::string ink_attribute(std::string_view name, Ink ink, Theme theme) {
    return attribute(name, ink == Ink::None ? "none" : "#" + hexadecimal(colour(ink, theme)));
}

std::string stroke(Ink ink, float thickness, Theme theme) {
    return ink_attribute("stroke", ink, theme) + (thickness == 1 ? "" : attribute("stroke-width", thickness));
}

std::string element(const Box& box, Theme theme) {
    std::string svg = "<rect" + attribute("x", box.rect.left) + attribute("y", box.rect.top) +
                      attribute("width", box.rect.width()) + attribute("height", box.rect.height());
    if (box.radius > 0) svg += attribute("rx", box.radius);
    if (box.stroke != Ink::None) svg += stroke(box.stroke, box.thickness, theme);
    return svg + ink_attribute("fill", box.fill, theme) + "/>\n";
}

std::string element(const Path& path, Theme theme) {
    std::string data;
    for (const Point point : path.points)
        data += (data.empty() ? "M" : "L") + decimal(point.x) + " " + decimal(point.y);
    if (path.style == Path::Style::Filled)
        return "<path" + attribute("d", data + "Z") + ink_attribute("fill", path.ink, theme) + "/>\n";
    std::string svg = "<path" + attribute("d", data) + stroke(path.ink, path.thickness, theme);
    if (path.style == Path::Style::Dashed)
        svg += attribute("stroke-dasharray", decimal(dash_length) + " " + decimal(dash_gap));
    return svg + "/>\n";
}

const char* font_of(Face face) {
    switch (face) {
    case Face::Italic: return R"( font-style="italic")";
    case Face::Bold: return R"( font-weight="bold")";
    case Face::Mono: return R"( font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace")";
    default: return "";
    }
}

/// Runs follow one another, so that they look right in any font; `textLength` makes the whole fit.
std::string element(const Text& text, Theme theme) {
    if (text.runs.empty()) return {};
    const float start = text.runs.front().x;
    Point pen{start, 0};
    std::string spans;
    for (const Run& run : text.runs) {
        spans += std::string("<tspan") + font_of(run.face);
        if (run.script != Script::Base) spans += attribute("font-size", text.size * scale(run.script));
        if (std::abs(run.x - pen.x) > 0.001F) spans += attribute("dx", (run.x - pen.x) * text.size);
        if (drop(run.script) != pen.y) spans += attribute("dy", (drop(run.script) - pen.y) * text.size);
        spans += ">" + escaped(run.text) + "</tspan>";
        pen = {run.x + run.width, drop(run.script)};
    }
    return "<text" + attribute("x", text.origin.x + start * text.size) + attribute("y", text.origin.y) +
           attribute("font-size", text.size) + ink_attribute("fill", text.ink, theme) +
           attribute("textLength", (pen.x - start) * text.size) +
           R"( lengthAdjust="spacingAndGlyphs" xml:space="preserve">)" + spans + "</text>\n";
}

} // namespace

std::string to_svg(const Scene& scene, Theme theme) {
    const Point size{std::ceil(scene.size.x), std::ceil(scene.size.y)};
    std::string svg =
        R"(<svg xmlns="http://www.w3.org/2000/svg" role="img")" + attribute("width", size.x) +
        attribute("height", size.y) + attribute("viewBox", "0 0 " + decimal(size.x) + " " + decimal(size.y)) +
        R"( fill="none" text-rendering="geometricPrecision" font-family="'DejaVu Serif Condensed', Georgia, 'Times New Roman', serif">)";
    svg += "\n<title>" + escaped(scene.title) + "</title>\n";
    svg += element(Box{.rect = {0, 0, size.x, size.y}, .fill = Ink::Paper}, theme);
    for (const Box& box : scene.boxes) svg += element(box, theme);
    for (const Path& path : scene.paths) svg += element(path, theme);
    for (const Text& text : scene.texts) svg += element(text, theme);
    return svg + "</svg>\n";
}

} // namespace groundling::figures
