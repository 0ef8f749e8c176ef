#include "core/trace/phrases.hpp"

#include "core/syntax/characters.hpp"
#include "core/syntax/comments.hpp"
#include "core/syntax/encoding.hpp"
#include "core/trace/rules.hpp"

#include <algorithm>
#include <array>

namespace groundling::trace {
namespace {

/// The length of the string literal with which `text` begins.
std::size_t string_length(std::string_view text) {
    std::size_t at = 1;
    while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
    return std::min(at + 1, text.size());
}

/// The length of the comment with which `text` begins.
std::size_t comment_length(std::string_view text) {
    if (!text.starts_with("%*")) return std::min(text.find('\n'), text.size());
    return block_comment(text).size;
}

} // namespace

std::string counted(Count count, std::string_view singular, std::string_view plural) {
    std::string text = count == 0 ? "no " : std::to_string(count) + ' ';
    if (count != 1 && !plural.empty()) return text.append(plural);
    return text.append(singular).append(count == 1 ? "" : "s");
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) text.append(&part == parts.data() ? "" : separator).append(part);
    return text;
}

std::string listed(const Listing<std::string>& listing, std::string_view conjunction) {
    std::vector<std::string> entries = listing.entries;
    if (listing.total > entries.size())
        entries.push_back(std::to_string(listing.total - entries.size()) + " more");
    return listed(std::move(entries), conjunction);
}

std::string listed(std::vector<std::string> entries, std::string_view conjunction) {
    if (entries.size() < 2) return joined(entries, "");
    const std::string last = std::move(entries.back());
    entries.pop_back();
    return joined(entries, ", ").append(" ").append(conjunction).append(" ").append(last);
}

std::string spoken(const Substitution& substitution) {
    std::string text;
    for (const Assignment& entry : substitution)
        text.append(text.empty() ? "" : ", ").append(entry.variable).append(" = ").append(entry.value);
    return text;
}

std::string optional_part(std::string_view before, const std::string& text, std::string_view after) {
    return text.empty() ? text : std::string(before).append(text).append(after);
}

std::string capitalised(std::string text) {
    if (!text.empty() && is_lower(text[0])) text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text;
}

std::string quoted(const Sources& sources, Location location, std::size_t most) {
    std::string out;
    for (std::string_view rest = sources.text(location); !rest.empty() && out.size() / 4 <= most;) {
        const char first = rest[0];
        const bool blank = first == '%' || first == ' ' || first == '\t' || first == '\n';
        std::size_t length = first == '"' ? string_length(rest) : 1;
        if (first == '%') length = comment_length(rest);
        if (!blank)
            out += rest.substr(0, length);
        else if (!out.ends_with(' '))
            out += ' ';
        rest.remove_prefix(length);
    }
    return shortened(out, most);
}

std::string quoted_briefly(const Sources& sources, Location location) {
    constexpr std::size_t longest = 40;
    std::string text = quoted(sources, location);
    const std::size_t open = text.find('{');
    const std::size_t close = text.rfind('}');
    if (text.size() > longest && open < close && close != std::string::npos)
        text.replace(open + 1, close - open - 1, "…");
    return shortened(text, spoken_length);
}

std::string whereabouts(const Sources& sources, Location location) {
    const Place place = sources.place(location);
    return "on line " + std::to_string(place.line) + (sources.files().size() > 1 ? " of " + place.file : "");
}

std::string in_paper_notation(std::string_view text) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 6> signs{
        {{"not ", "∼"}, {":-", "←"}, {"#false", "⊥"}, {"!=", "≠"}, {"<=", "≤"}, {">=", "≥"}}};
    std::string out;
    while (!text.empty()) {
        const auto* sign = std::find_if(signs.begin(), signs.end(),
                                        [&](const auto& at) { return text.starts_with(at.first); });
        const bool in_name = text[0] == 'n' && !out.empty() && is_word(out.back());
        const bool replaced = sign != signs.end() && !in_name;
        const std::size_t plain = text[0] == '"' ? string_length(text) : 1;
        out += replaced ? sign->second : text.substr(0, plain);
        text.remove_prefix(replaced ? sign->first.size() : plain);
    }
    return out;
}

} // namespace groundling::trace
