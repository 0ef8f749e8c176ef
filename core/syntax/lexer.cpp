#include "core/syntax/lexer.hpp"

#include "core/syntax/characters.hpp"
#include "core/syntax/comments.hpp"
#include "core/syntax/keywords.hpp"

#include <cstring>

// A file's text ends with a null character and has no other, so nothing here checks for its end.

namespace groundling {
namespace {

using Kind = Token::Kind;

/// 16 for what is no digit.
unsigned digit_value(char c) {
    if (is_digit(c)) return static_cast<unsigned>(c - '0');
    if (c >= 'a' && c <= 'f') return static_cast<unsigned>(c - 'a') + 10;
    return c >= 'A' && c <= 'F' ? static_cast<unsigned>(c - 'A') + 10 : 16;
}

unsigned base_of(const char* number) {
    if (number[0] != '0') return 10;
    const auto prefix = [&](char letter, unsigned base) {
        return number[1] == letter && digit_value(number[2]) < base;
    };
    if (prefix('x', 16)) return 16;
    if (prefix('o', 8)) return 8;
    return prefix('b', 2) ? 2 : 10;
}

std::string_view text_between(const char* begin, const char* end) {
    return {begin, static_cast<std::size_t>(end - begin)};
}

const char* line_end(const char* at) { return at + std::strcspn(at, "\n"); }

} // namespace

Lexer::Lexer(const SourceFile& file, SymbolTable& symbols, Diagnostics& diagnostics)
    : file_(&file), symbols_(&symbols), diagnostics_(&diagnostics) {
    seek(file.begin);
}

Lexer Lexer::muted() const {
    Lexer copy = *this;
    copy.diagnostics_ = nullptr;
    return copy;
}

void Lexer::seek(std::uint32_t offset) {
    cursor_ = file_->text.data() + (offset - file_->begin);
    token_ = {.location = {offset, offset}};
    advance();
}

[[gnu::always_inline]] inline const char* Lexer::skip_blanks(const char* at) {
    for (;;) {
        // Most tokens follow another at once.
        if (static_cast<signed char>(*at) > '%') return at;
        if (*at == ' ' || (*at >= '\t' && *at <= '\r') || *at == '\x1a') {
            ++at;
        } else if (*at == '%' || (*at == '#' && at[1] == '!')) {
            at = at[1] == '*' ? skip_block_comment(at) : line_end(at);
        } else {
            if (is_ascii(*at)) return at;
            const Character character = character_at(at);
            if (!is_invisible(character.code) && !is_wide_space(character.code)) return at;
            at += character.size;
        }
    }
}

void Lexer::advance() {
    previous_end_ = token_.location.end;
    // Half of all tokens are one of these, right after the token before.
    switch (*cursor_) {
    case '(': token_.kind = Kind::LeftParenthesis; break;
    case ')': token_.kind = Kind::RightParenthesis; break;
    case ',': token_.kind = Kind::Comma; break;
    default: read_token(); return;
    }
    ++cursor_;
    token_.location = {previous_end_, previous_end_ + 1};
}

[[gnu::noinline]] void Lexer::read_token() {
    do {
        const char* const at = skip_blanks(cursor_);
        token_.location.begin = offset(at);
        cursor_ = scan(at);
        if (token_.kind == Kind::Invalid || !is_ascii(*cursor_)) [[unlikely]]
            cursor_ = irregular(at, cursor_);
    } while (token_.kind == Kind::Comment);
    token_.location.end = offset(cursor_);
}

[[gnu::noinline]] const char* Lexer::skip_block_comment(const char* at) {
    const BlockComment comment = block_comment(from(at));
    if (!comment.closed) unclosed_comment(at, comment.hiding == 0 ? nullptr : at + comment.hiding);
    return at + comment.size;
}

const char* Lexer::scan(const char* at) {
    if (is_digit(*at)) return number(at);
    if (is_word(*at)) return word(at);
    switch (*at) {
    case '\0': return found(at, Kind::End);
    case '(': return found(at + 1, Kind::LeftParenthesis);
    case ')': return found(at + 1, Kind::RightParenthesis);
    case '{': return found(at + 1, Kind::LeftBrace);
    case '}': return found(at + 1, Kind::RightBrace);
    case '[': return found(at + 1, Kind::LeftBracket);
    case ']': return found(at + 1, Kind::RightBracket);
    case ',': return found(at + 1, Kind::Comma);
    case ';': return found(at + 1, Kind::Semicolon);
    case '|': return found(at + 1, Kind::Bar);
    case '@': return found(at + 1, Kind::At);
    case '.': return at[1] == '.' ? found(at + 2, Kind::Dots) : found(at + 1, Kind::Period);
    case ':':
        if (at[1] == '-') return found(at + 2, Kind::If);
        return at[1] == '~' ? found(at + 2, Kind::WeakIf) : found(at + 1, Kind::Colon);
    case '"': return string(at);
    case '#': return keyword(at);
    default: return operator_sign(at);
    }
}

/// Leaves the spellings of other languages, such as `\+` and `=<`, to `irregular`.
const char* Lexer::operator_sign(const char* at) {
    const auto op = [&](Operator which, int size = 1) { return found(at + size, Kind::Operator, which); };
    const auto compare = [&](Comparison which, int size) {
        return found(at + size, Kind::Comparison, which);
    };
    const char next = at[1];
    switch (*at) {
    case '-': return found(at + 1, Kind::Minus, Operator::Subtract);
    case '~': return found(at + 1, Kind::Tilde);
    case '+': return op(Operator::Add);
    case '*': return next == '*' ? op(Operator::Power, 2) : op(Operator::Multiply);
    case '?': return op(Operator::Or);
    case '^': return op(Operator::Xor);
    case '&': return next == '&' ? found(at, Kind::Invalid) : op(Operator::And);
    case '/': return next == '/' || next == '*' ? found(at, Kind::Invalid) : op(Operator::Divide);
    case '\\': return next == '+' || next == '=' ? found(at, Kind::Invalid) : op(Operator::Modulo);
    case '!': return next == '=' ? compare(Comparison::NotEqual, 2) : found(at, Kind::Invalid);
    case '>': return next == '=' ? compare(Comparison::GreaterEqual, 2) : compare(Comparison::Greater, 1);
    case '<':
        if (next == '>') return compare(Comparison::NotEqual, 2);
        return next == '=' ? compare(Comparison::LessEqual, 2) : compare(Comparison::Less, 1);
    case '=':
        if (next == '<' || next == '>' || next == '\\' || next == ':') return found(at, Kind::Invalid);
        return compare(Comparison::Equal, next == '=' ? 2 : 1);
    default: return found(at, Kind::Invalid);
    }
}

const char* Lexer::word(const char* at) {
    const char* letter = at;
    while (*letter == '_' || *letter == '\'') ++letter;
    const char* end = letter;
    while (is_word(*end)) ++end;
    const std::string_view text = text_between(at, end);
    if (text == "not") return found(end, Kind::Not);
    if (is_lower(*letter)) return found(end, Kind::Identifier, symbols_->name(text));
    if (is_upper(*letter)) return found(end, Kind::Variable, symbols_->name(text));
    return text == "_" ? found(end, Kind::Anonymous, symbols_->name(text)) : found(end, Kind::Invalid);
}

const char* Lexer::keyword(const char* at) {
    const char* end = at + 1;
    while (is_word(*end)) ++end;
    if (text_between(at, end) == "#sum" && *end == '+') ++end;
    const Keyword* const known = find_keyword(text_between(at, end));
    return known != nullptr ? found(end, known->kind, known->payload) : found(end, Kind::Invalid);
}

const char* Lexer::number(const char* at) {
    const char* end = at;
    std::uint32_t value = 0;
    for (; is_digit(*end); ++end) value = value * 10 + static_cast<std::uint32_t>(*end - '0');
    const bool plain = *at == '0' ? !is_word(at[1]) : end - at < 10;
    return plain ? found(end, Kind::Number, value) : unusual_number(at);
}

[[gnu::noinline]] const char* Lexer::unusual_number(const char* at) {
    const unsigned base = base_of(at);
    const char* end = base == 10 ? at : at + 2;
    std::uint32_t value = 0;
    // The most negative integer is written with a number that is one too large.
    const std::uint64_t most = std::uint64_t{INT32_MAX} + (token_.kind == Kind::Minus ? 1 : 0);
    bool overflowed = false;
    for (; digit_value(*end) < base; ++end) {
        const std::uint64_t exact = std::uint64_t{value} * base + digit_value(*end);
        overflowed = overflowed || exact > most;
        value = static_cast<std::uint32_t>(exact);
    }
    found(end, Kind::Number, value);
    check_number(text_between(at, end), overflowed);
    return end;
}

[[gnu::noinline]] const char* Lexer::string(const char* at) {
    const auto run_end = [](const char* from) {
        while (*from != '"' && *from != '\\' && *from != '\n' && *from != '\0') ++from;
        return from;
    };
    const char* end = run_end(at + 1);
    std::string_view value = text_between(at + 1, end);
    std::string unescaped;
    if (*end == '\\') unescaped = value;
    while (*end == '\\') {
        const bool known = end[1] == '"' || end[1] == '\\' || end[1] == 'n';
        if (known)
            unescaped += end[1] == 'n' ? '\n' : end[1];
        else
            unknown_escape(end);
        const char* const run = end + (known ? 2 : 1);
        end = run_end(run);
        value = unescaped.append(run, end);
    }
    return *end == '"' ? found(end + 1, Kind::Value, symbols_->string(value).word)
                       : found(end, Kind::Invalid);
}

} // namespace groundling
