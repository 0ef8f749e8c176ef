#include "core/syntax/characters.hpp"
#include "core/syntax/keywords.hpp"
#include "core/syntax/lexer.hpp"

#include <cstring>

namespace groundling {
namespace {

using Kind = Token::Kind;

constexpr auto foreign_spellings = std::to_array<ForeignSpelling>({
    {"\\+", "Prolog's negation", "not "},
    {"\\==", "Prolog's inequality", "!="},
    {"\\=", "Prolog's inequality", "!="},
    {"=\\=", "Prolog's inequality", "!="},
    {"=:=", "Prolog's equality", "="},
    {"=<", "Prolog's less-than or equal", "<="},
    {"=>", "no comparison", ">="},
    {"&&", "no conjunction", ","},
    {"//", "no operator", "/"},
});

/// Such as `'←' (left arrow, U+2190)`.
std::string described(std::string_view bytes, char32_t code, std::string_view name = {}) {
    if (code < ' ' || (code >= 0x7f && code < 0xa0)) return "the control character " + code_point_name(code);
    if (code < 0x80) return cited(bytes);
    return cited(bytes) + " (" + std::string(name) + (name.empty() ? "" : ", ") + code_point_name(code) + ")";
}

bool is_foreign_letter(char32_t code) {
    const bool symbol = (code >= 0x2000 && code < 0x3040) || code == 0xfffd;
    return code >= 0xc0 && !symbol && !is_invisible(code) && !pasted_character(code);
}

Diagnostic unknown_keyword(std::string_view text, Location location) {
    Diagnostic diagnostic{Severity::Error, Code::Syntax, location, "unknown keyword " + cited(text)};
    const std::string_view advice = advice_on_retired_keyword(text);
    if (!advice.empty()) {
        diagnostic.message = cited(text) + " belongs to other or older grounders; " + std::string(advice);
    } else if (text == "#") {
        diagnostic.message = "'#' needs a keyword right after it; a comment begins with '%'";
    } else if (const Keyword* const similar = similar_keyword(text)) {
        diagnostic.message += "; did you mean " + cited(similar->text) + "?";
        diagnostic.fix = {location, std::string(similar->text)};
    }
    return diagnostic;
}

} // namespace

void Lexer::report(Diagnostic diagnostic) {
    if (diagnostics_ == nullptr) return;
    if (diagnostic.severity == Severity::Error) last_error_ = diagnostic.location.begin;
    diagnostics_->report(std::move(diagnostic));
}

void Lexer::error(Code code, Location location, std::string message, std::optional<std::string> replacement) {
    Diagnostic diagnostic{Severity::Error, code, location, std::move(message)};
    if (replacement) diagnostic.fix = {location, std::move(*replacement)};
    report(std::move(diagnostic));
}

const char* Lexer::irregular(const char* at, const char* end) {
    if (*at == '"') return token_.kind == Kind::Invalid ? unclosed_string(at, end) : end;
    if (is_curly_quote(character_at(at).code)) return curly_string(at);
    if (!is_ascii(*end)) end = rescan_cleaned(at);
    if (is_word(*at) && !is_digit(*at) && is_foreign_letter(character_at(end).code)) return foreign_name(at);
    if (token_.kind != Kind::Invalid) return end;
    if (end == at) return is_foreign_letter(character_at(at).code) ? foreign_name(at) : foreign_spelling(at);
    const std::string_view text(at, static_cast<std::size_t>(end - at));
    if (*at == '#')
        report(unknown_keyword(text, between(at, end)));
    else if (*at == '\'')
        error(Code::Syntax, between(at, end), "a string is written in double quotes");
    else
        error(Code::Syntax, between(at, end),
              cited(text) + " is no name: a letter must follow the underscores");
    return end;
}

/// Reads the token as if invisible characters were not there and pasted ones were replaced.
const char* Lexer::rescan_cleaned(const char* at) {
    constexpr std::size_t longest_sign = 2;
    std::string cleaned;
    std::vector<const char*> origins; // Of each byte in `cleaned`.
    for (const char* next = at; *next != '\0' && *next != '"';) {
        const Character character = character_at(next);
        const std::optional<PastedCharacter> pasted = pasted_character(character.code);
        if (pasted)
            cleaned += pasted->replacement;
        else if (!is_invisible(character.code))
            cleaned += *next;
        origins.resize(cleaned.size(), next);
        next += character.size;
        const bool in_word = is_word(cleaned[0]) || cleaned[0] == '#';
        if (cleaned.size() > longest_sign && !(in_word && is_word(cleaned.back()))) break;
    }
    const char* end = at;
    for (const char* origin :
         std::span(origins).first(static_cast<std::size_t>(scan(cleaned.c_str()) - cleaned.c_str()))) {
        const Character character = character_at(origin);
        end = origin + character.size;
        if (!is_ascii(*origin)) pasted_character_error(origin);
    }
    return end;
}

bool Lexer::pasted_character_error(const char* at) {
    const Character character = character_at(at);
    const std::optional<PastedCharacter> pasted = pasted_character(character.code);
    if (!pasted) return false;
    error(Code::Character, between(at, at + character.size),
          described({at, character.size}, character.code, pasted->name) +
              " is not part of the language; write " + cited_replacement(pasted->replacement),
          pasted->replacement);
    return true;
}

const char* Lexer::curly_string(const char* at) {
    const Character opening = character_at(at);
    const char* const content = at + opening.size;
    const auto is_single = [](char32_t code) {
        return code == U'‘' || code == U'’' || code == U'‚' || code == '\'';
    };
    const auto closes = [&](char32_t code) {
        return is_single(opening.code) ? is_single(code)
                                       : code == '"' || (is_curly_quote(code) && !is_single(code));
    };
    const char* closing = content;
    while (*closing != '\0' && *closing != '\n' && !closes(character_at(closing).code))
        closing += character_at(closing).size;
    const bool closed = closes(character_at(closing).code);
    const char* const end = closed ? closing + character_at(closing).size : closing;
    error(Code::Character, between(at, closed ? end : content),
          described({at, opening.size}, opening.code, "curly quote") + " does not begin a string; write '\"'",
          closed ? '"' + std::string(content, closing) + '"' : "\"");
    return closed ? found(end, Kind::Value, symbols_->string("").word) : found(end, Kind::Invalid);
}

const char* Lexer::unclosed_string(const char* at, const char* end) {
    for (const char* next = at; next < end; next += character_at(next).size) {
        const Character character = character_at(next);
        if (!is_curly_quote(character.code) || character.code == U'’') continue;
        error(Code::Character, between(next, next + character.size),
              described({next, character.size}, character.code, "curly quote") +
                  " does not end a string; write '\"'",
              "\"");
        // Reading on after the quote would search the rest of the line again for each such string.
        return end;
    }
    error(Code::Syntax, between(at, end), "this string has no closing '\"' on its line");
    return end;
}

const char* Lexer::foreign_name(const char* at) {
    const char* end = at;
    while (is_word(*end) || is_foreign_letter(character_at(end).code)) end += character_at(end).size;
    const char* letter = at;
    while (is_ascii(*letter)) ++letter;
    const Character character = character_at(letter);
    const std::string name(at, end);
    const bool is_constant = *end != '(' && !is_upper(*at);
    error(Code::Character, between(at, end),
          described({letter, character.size}, character.code) +
              " cannot be part of a name; use the letters a to z" +
              (is_constant ? ", or write the string \"" + shortened(name, 40) + "\"" : ""),
          is_constant ? std::optional('"' + name + '"') : std::nullopt);
    return found(end, Kind::Identifier, symbols_->name(name));
}

const char* Lexer::foreign_spelling(const char* at) {
    const std::string_view text = rest();
    const char before = previous_end_ > file_->begin ? file_->text[previous_end_ - file_->begin - 1] : '.';
    const bool follows_term = is_word(before) || before == ')';
    if (text.starts_with("/*")) {
        const std::size_t closing = text.find("*/", 2);
        const bool closed = closing != std::string_view::npos;
        const std::size_t size = closed ? closing + 2 : text.size();
        error(Code::Syntax, first(closed ? size : 2), "a block comment is written between '%*' and '*%'",
              closed ? "%*" + std::string(text.substr(2, closing - 2)) + "*%" : "%*");
        return found(at + size, Kind::Comment);
    }
    if (text.starts_with("//") && !follows_term) {
        error(Code::Syntax, first(2), "a comment begins with '%'", "%");
        return found(at + std::strcspn(at, "\n"), Kind::Comment);
    }
    for (const ForeignSpelling& spelling : foreign_spellings) {
        if (!text.starts_with(spelling.text)) continue;
        const std::size_t size = spelling.text.size();
        std::string replacement = spelling.replacement;
        if (at[size] == ' ' && replacement.ends_with(' ')) replacement.pop_back();
        error(Code::Syntax, first(size), spelling.message(), replacement);
        scan(spelling.replacement);
        return at + size;
    }
    return stray_character(at);
}

const char* Lexer::stray_character(const char* at) {
    const Character character = character_at(at);
    const Location location = first(character.size);
    if (*at == '!' && (is_word(at[1]) || at[1] == '-'))
        error(Code::Syntax, location, "'!' is no negation; in ASP, write 'not'", "not ");
    else if (*at == '!')
        error(Code::Syntax, location,
              "unexpected '!'; ASP has no cut, and the order of literals does not matter");
    else if (character.code == U'→' || character.code == U'⇒')
        error(Code::Character, location,
              described({at, character.size}, character.code, "right arrow") +
                  " is not part of the language; write the rule as 'head :- body.'");
    else if (!pasted_character_error(at))
        error(Code::Character, location,
              described({at, character.size}, character.code) + " is not part of the language");
    return found(at + character.size, Kind::Invalid);
}

void Lexer::unclosed_comment(const char* at, const char* hidden_end) {
    Diagnostic diagnostic{Severity::Error, Code::Syntax, between(at, at + 2),
                          "this block comment has no closing '*%'"};
    if (hidden_end != nullptr)
        diagnostic.notes.push_back({"this '%' hides the rest of its line, also inside a block comment",
                                    between(hidden_end, hidden_end + 1)});
    report(std::move(diagnostic));
}

void Lexer::unknown_escape(const char* at) {
    error(Code::Syntax, between(at, at + 1),
          R"(a string's only escapes are \n, \" and \\; write \\ for a backslash)", R"(\\)");
}

void Lexer::check_number(std::string_view text, bool overflowed) {
    if (text.size() > 1 && text[0] == '0' && is_digit(text[1])) {
        const std::string digits(text.substr(std::min(text.find_first_not_of('0'), text.size() - 1)));
        error(Code::Syntax, first(text.size()), "a number has no leading zeros; write " + cited(digits),
              digits);
    } else if (overflowed) {
        report({Severity::Warning, Code::IntegerOverflow, first(text.size()),
                overflow_message(shortened(text, 40), token_.number())});
    }
}

} // namespace groundling
