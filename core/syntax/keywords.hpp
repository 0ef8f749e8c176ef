#pragma once

#include "core/syntax/token.hpp"

#include <string>
#include <string_view>

namespace groundling {

/// A word that begins with `#`, and its token.
struct Keyword {
    template <class Payload = std::uint32_t>
    constexpr Keyword(std::string_view spelling, Token::Kind token, Payload value = {})
        : text(spelling), kind(token), payload(static_cast<std::uint32_t>(value)) {}

    std::string_view text;
    Token::Kind kind;
    std::uint32_t payload;
};

const Keyword* find_keyword(std::string_view text);

/// The keyword of which `text` is a likely misspelling.
const Keyword* similar_keyword(std::string_view text);

/// What to write for a keyword of older grounders, or nothing.
std::string_view advice_on_retired_keyword(std::string_view text);

/// What to write instead, as messages cite it: without the space that follows a word.
std::string cited_replacement(std::string_view text);

/// How another language writes something.
struct ForeignSpelling {
    std::string_view text;
    const char* meaning;
    const char* replacement;

    std::string message() const;
};

} // namespace groundling
