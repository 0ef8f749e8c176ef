#include "core/syntax/diagnostics.hpp"
#include "core/syntax/encoding.hpp"

#include <algorithm>

namespace groundling {
namespace {

constexpr std::size_t characters_before = 60;
constexpr std::size_t characters_after = 100;

/// The columns that a terminal gives the character.
std::size_t width(char32_t code) {
    const auto within = [&](char32_t first, char32_t last) { return code >= first && code <= last; };
    if (within(0x300, 0x36f) || within(0x200b, 0x200f) || code == 0x2060 || code == 0xfeff) return 0;
    const bool wide = within(0x1100, 0x115f) || within(0x2e80, 0xa4cf) || within(0xac00, 0xd7a3) ||
                      within(0xf900, 0xfaff) || within(0xff00, 0xff60) || within(0x1f300, 0x1faff) ||
                      within(0x20000, 0x3ffff);
    return wide ? 2 : 1;
}

/// Calls `visit` with each character's code and bytes.
template <class Visit>
void for_each_character(std::string_view text, const Visit& visit) {
    while (!text.empty()) {
        const Character character = first_character(text);
        const std::size_t size = std::max<std::size_t>(character.size, 1);
        visit(character.code, text.substr(0, size));
        text.remove_prefix(size);
    }
}

/// Control characters would act on the terminal, so they are replaced.
std::string printable(std::string_view text) {
    std::string out;
    for_each_character(text, [&](char32_t code, std::string_view bytes) {
        const bool control = (code < ' ' && code != '\t' && code != '\n') || (code >= 0x7f && code < 0xa0);
        out += control ? "\ufffd" : bytes;
    });
    return out;
}

/// As wide as `text`, also where it has tabs.
std::string filled(std::string_view text, char fill) {
    std::string out;
    for_each_character(
        text, [&](char32_t code, std::string_view) { out.append(width(code), code == '\t' ? '\t' : fill); });
    return out;
}

std::string ending(std::string_view text, std::size_t most) {
    std::size_t begin = text.size();
    while (begin > 0 && most > 0)
        if (!is_continuation(text[--begin])) --most;
    return (begin > 0 ? "…" : "") + std::string(text.substr(begin));
}

std::string excerpt(Location location, std::uint32_t line_number, const Sources& sources) {
    const std::string_view line = sources.line(location);
    const std::string_view marked = sources.text(location);
    const auto column = static_cast<std::size_t>(marked.data() - line.data());
    const std::string before = ending(line.substr(0, column), characters_before);
    const std::string after = shortened(line.substr(column), characters_after);
    std::string underline = filled(shortened(line.substr(column, marked.size()), characters_after), '~');
    underline.replace(0, 1, "^");
    std::string margin = std::to_string(line_number);
    margin.insert(0, std::max<std::size_t>(margin.size(), 4) + 1 - margin.size(), ' ');
    return margin + " | " + before + after + "\n" + filled(margin, ' ') + " | " + filled(before, ' ') +
           underline + "\n";
}

std::string paragraph(std::string_view label, const std::string& message, Location location,
                      const Sources& sources) {
    std::string line = std::string(label) + ": " + message + "\n";
    const Place place = sources.place(location);
    if (place.line == 0) return line;
    return place.file + ":" + std::to_string(place.line) + ":" + std::to_string(place.column) + ": " + line +
           excerpt(location, place.line, sources);
}

} // namespace

std::string render(const Diagnostic& diagnostic, const Sources& sources) {
    std::string out =
        paragraph(name_of(diagnostic.severity), diagnostic.message, diagnostic.location, sources);
    for (const Note& note : diagnostic.notes)
        out +=
            paragraph(note.location == Location{} ? "  note" : "note", note.message, note.location, sources);
    return printable(out);
}

} // namespace groundling
