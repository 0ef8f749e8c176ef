#pragma once

#include "core/syntax/diagnostics.hpp"
#include "core/syntax/encoding.hpp"
#include "core/syntax/token.hpp"

#include <exception>

namespace groundling {

/// The lexer's token does not fit the grammar. mistakes.hpp turns this into a diagnostic.
struct SyntaxError : std::exception {
    explicit SyntaxError(std::string_view wanted, Location found = {}) : expected(wanted), term(found) {}

    std::string_view expected; ///< Such as "a term".
    Location term;             ///< A term that stands where a literal should.
};

/// Reads a file one token at a time. It reports what is no token, and goes on with what was most
/// likely meant. A copy is cheap, and serves to look ahead.
class Lexer {
public:
    Lexer(const SourceFile& file, SymbolTable& symbols, Diagnostics& diagnostics);

    const SourceFile& file() const { return *file_; }
    const Token& token() const { return token_; }
    bool at(Token::Kind kind) const { return token_.kind == kind; }
    void advance();
    /// Goes on from `offset`, which is not inside a token or comment.
    void seek(std::uint32_t offset);

    Token take() {
        const Token taken = token_;
        advance();
        return taken;
    }
    bool accept(Token::Kind kind) {
        if (!at(kind)) return false;
        advance();
        return true;
    }
    Token expect(Token::Kind kind, std::string_view expected) {
        if (!at(kind)) throw SyntaxError(expected);
        return take();
    }

    std::uint32_t begin() const { return token_.location.begin; }
    std::uint32_t previous_end() const { return previous_end_; }
    /// From `begin` to the end of the last token taken.
    Location since(std::uint32_t begin) const { return {begin, previous_end_}; }
    /// The file from the token on.
    std::string_view rest() const { return std::string_view(file_->text).substr(begin() - file_->begin); }

    /// A copy that reports nothing.
    Lexer muted() const;
    /// Where the last error that it reported begins.
    std::uint32_t last_error() const { return last_error_; }

private:
    std::uint32_t offset(const char* at) const {
        return file_->begin + static_cast<std::uint32_t>(at - file_->text.data());
    }
    Location between(const char* begin, const char* end) const { return {offset(begin), offset(end)}; }
    std::string_view from(const char* at) const {
        return std::string_view(file_->text).substr(offset(at) - file_->begin);
    }
    Character character_at(const char* at) const { return first_character(from(at)); }
    /// The token's first bytes.
    Location first(std::size_t size) const { return {begin(), begin() + static_cast<std::uint32_t>(size)}; }

    template <class Payload = std::uint32_t>
    const char* found(const char* end, Token::Kind kind, Payload payload = {}) {
        token_.kind = kind;
        token_.payload = static_cast<std::uint32_t>(payload);
        return end;
    }

    void read_token();

    // Each of these reads from `at` and returns where it stopped.
    const char* skip_blanks(const char* at);
    const char* skip_block_comment(const char* at);
    const char* scan(const char* at);
    const char* operator_sign(const char* at);
    const char* word(const char* at);
    const char* keyword(const char* at);
    const char* number(const char* at);
    const char* unusual_number(const char* at);
    const char* string(const char* at);

    // The rest is in lexer_faults.cpp. `end` is where `scan` stopped.
    const char* irregular(const char* at, const char* end);
    const char* rescan_cleaned(const char* at);
    const char* curly_string(const char* at);
    const char* unclosed_string(const char* at, const char* end);
    const char* foreign_name(const char* at);
    const char* foreign_spelling(const char* at);
    const char* stray_character(const char* at);
    bool pasted_character_error(const char* at);
    void unclosed_comment(const char* at, const char* hidden_end);
    void unknown_escape(const char* at);
    void check_number(std::string_view text, bool overflowed);
    void report(Diagnostic diagnostic);
    void error(Code code, Location location, std::string message,
               std::optional<std::string> replacement = {});

    const SourceFile* file_;
    SymbolTable* symbols_;
    Diagnostics* diagnostics_; ///< Null if muted.
    const char* cursor_ = nullptr;
    Token token_;
    std::uint32_t previous_end_ = 0;
    std::uint32_t last_error_ = 0;
};

} // namespace groundling
