#include "core/trace/json.hpp"

namespace groundling::trace::json {

std::string string(std::string_view text) {
    constexpr std::string_view digits = "0123456789abcdef";
    std::string out = "\"";
    for (const char character : text) {
        const auto code = static_cast<unsigned char>(character);
        if (code < ' ') {
            out.append("\\u00").append(1, digits[code / 16U]).append(1, digits[code % 16U]);
            continue;
        }
        if (character == '"' || character == '\\') out += '\\';
        out += character;
    }
    return out + '"';
}

std::string strings(const std::vector<std::string>& texts) { return array(texts, string); }

std::string place(const Place& place) {
    if (place.line == 0) return "";
    return object({{"file", string(place.file)},
                   {"line", number(place.line)},
                   {"column", number(place.column)},
                   {"endLine", number(place.end_line)},
                   {"endColumn", number(place.end_column)}});
}

std::string substitution(const Substitution& substitution) {
    std::string text = "{";
    for (const Assignment& entry : substitution)
        text.append(text.size() > 1 ? "," : "").append(members({{entry.variable, string(entry.value)}}));
    return text + '}';
}

std::string members(std::initializer_list<Member> all) {
    std::string text;
    for (const Member& member : all) {
        if (!member.value.empty())
            text.append(text.empty() ? "" : ",").append(string(member.key)).append(":").append(member.value);
    }
    return text;
}

} // namespace groundling::trace::json
