#include "core/syntax/encoding.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

namespace groundling {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement_character = 0xfffd;
constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";

bool is_scalar(char32_t code) { return code < 0xd800 || (code >= 0xe000 && code <= 0x10ffff); }

std::size_t utf8_size(char32_t code) {
    return std::size_t{1} + (code >= 0x80 ? 1 : 0) + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
}

void append_utf8(std::string& out, char32_t code) {
    std::size_t rest = utf8_size(code) - 1;
    out += static_cast<char>(rest == 0 ? code : (0xff80U >> rest) | (code >> (6 * rest)));
    while (rest-- > 0) out += static_cast<char>(0x80U | ((code >> (6 * rest)) & 0x3fU));
}

struct WideEncoding {
    std::size_t width = 2;
    bool big_endian = false;
};

std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
    if (bytes.starts_with("\xff\xfe\0\0"sv)) return WideEncoding{4, false};
    if (bytes.starts_with("\0\0\xfe\xff"sv)) return WideEncoding{4, true};
    if (bytes.starts_with("\xff\xfe")) return WideEncoding{2, false};
    if (bytes.starts_with("\xfe\xff")) return WideEncoding{2, true};
    // Without a mark, UTF-16 shows in that a program begins with ASCII characters.
    if (bytes.size() < 4 || bytes.size() % 2 != 0) return std::nullopt;
    if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return WideEncoding{2, false};
    if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return WideEncoding{2, true};
    return std::nullopt;
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
    const std::size_t width = encoding.width;
    const auto unit = [&](std::size_t at) {
        if (at + width > bytes.size()) return replacement_character;
        char32_t code = 0;
        for (std::size_t byte = 0; byte < width; ++byte)
            code = (code << 8U) |
                   static_cast<unsigned char>(bytes[at + (encoding.big_endian ? byte : width - 1 - byte)]);
        return code;
    };
    std::string out;
    for (std::size_t at = 0; at < bytes.size(); at += width) {
        char32_t code = unit(at);
        if (code >> 10U == 0xd800U >> 10U && unit(at + width) >> 10U == 0xdc00U >> 10U) {
            at += width;
            code = 0x10000 + ((code - 0xd800) << 10U) + (unit(at) - 0xdc00);
        }
        append_utf8(out, is_scalar(code) ? code : replacement_character);
    }
    return out;
}

char32_t from_windows_1252(unsigned char byte) {
    constexpr std::u16string_view unlike_latin_1 =
        u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    return byte < 0xa0 ? unlike_latin_1[byte - 0x80U] : byte;
}

/// Without an early exit, so that it is vectorised.
bool is_all_ascii(std::string_view text) {
    unsigned char bits = 0;
    for (const char byte : text) bits |= static_cast<unsigned char>(byte);
    return bits < 0x80;
}

std::string as_utf8(std::string_view bytes) {
    std::string out;
    out.reserve(bytes.size());
    std::size_t copied = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t size = first_character(bytes.substr(at)).size;
        at += size;
        if (size != 0) continue;
        out += bytes.substr(copied, at - copied);
        append_utf8(out, from_windows_1252(static_cast<unsigned char>(bytes[at])));
        copied = ++at;
    }
    out += bytes.substr(copied);
    return out;
}

void unify_line_ends(std::string& text) {
    std::size_t size = text.find('\r');
    if (size == std::string::npos) return;
    for (std::size_t at = size; at < text.size(); ++at) {
        if (text[at] != '\r')
            text[size++] = text[at];
        else if (text[at + 1] != '\n')
            text[size++] = '\n';
    }
    text.resize(size);
}

} // namespace

std::string decode(std::string bytes) {
    if (const std::optional<WideEncoding> encoding = wide_encoding(bytes))
        bytes = from_wide(bytes, *encoding);
    else if (!is_all_ascii(bytes))
        bytes = as_utf8(bytes);
    if (bytes.starts_with(byte_order_mark)) bytes.erase(0, byte_order_mark.size());
    unify_line_ends(bytes);
    return bytes;
}

Character first_character(std::string_view text) {
    if (text.empty()) return {};
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) return {lead, 1};
    const std::size_t size = std::size_t{2} + (lead >= 0xe0 ? 1 : 0) + (lead >= 0xf0 ? 1 : 0);
    if (lead < 0xc0 || lead >= 0xf8 || text.size() < size) return {};
    char32_t code = lead & (0x7fU >> size);
    for (const char byte : text.substr(1, size - 1)) {
        if (!is_continuation(byte)) return {};
        code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3fU);
    }
    return is_scalar(code) && utf8_size(code) == size ? Character{code, size} : Character{};
}

std::string shortened(std::string_view text, std::size_t most) {
    std::size_t size = 0;
    for (; size < text.size() && text[size] != '\n'; ++size)
        if (!is_continuation(text[size]) && most-- == 0) break;
    return std::string(text.substr(0, size)) + (size < text.size() ? "…" : "");
}

std::string cited(std::string_view text) { return "'" + shortened(text, 40) + "'"; }

} // namespace groundling
