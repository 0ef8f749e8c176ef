#pragma once

#include "core/syntax/source.hpp"

#include <array>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace groundling {

enum class Severity : std::uint8_t { Error, Warning, Info };

/// What a diagnostic is about. `-W` switches those that are not errors, by gringo's names.
enum class Code : std::uint8_t {
    Syntax,
    Character,
    Unsupported,
    File,
    Constant,
    Unsafe,
    Limit,
    AtomUndefined,
    OperationUndefined,
    IntegerOverflow,
    FileIncluded,
    GlobalVariable,
    Other
};

inline constexpr std::size_t code_count = static_cast<std::size_t>(Code::Other) + 1;

/// `error`, `warning` or `info`.
std::string_view name_of(Severity severity);
/// Such as `atom-undefined`.
std::string_view name_of(Code code);

/// More about a diagnostic: another occurrence, a reason or a hint. It may be without a place.
struct Note {
    std::string message;
    Location location{};
};

/// An edit that mends the fault.
struct Fix {
    Location location;
    std::string replacement;
};

struct Diagnostic {
    Severity severity = Severity::Error;
    Code code = Code::Other;
    Location location{};
    std::string message;
    std::vector<Note> notes{};
    std::optional<Fix> fix{};
};

/// Ends a run at once, with the reason.
class Fatal : public std::runtime_error {
public:
    Fatal(Code code, Location location, const std::string& message)
        : std::runtime_error(message), code_(code), location_(location) {}
    Diagnostic diagnostic() const { return {Severity::Error, code_, location_, what()}; }

private:
    Code code_;
    Location location_;
};

/// With this file, the program passes limits::source_bytes.
Fatal source_too_large(const std::string& file);

/// For a number or an operation whose value has wrapped.
std::string overflow_message(const std::string& subject, std::int32_t value);

/// In a message, a longer term ends in an ellipsis.
inline constexpr std::size_t cited_term_bytes = 60;

/// Collects the diagnostics of a run. It keeps one for each code and place, and caps each code.
class Diagnostics {
public:
    /// Whether `report` would keep it. Cheap, so ask before composing a message in a loop.
    bool wants(Code code, Location location) const;
    void report(Diagnostic diagnostic);
    /// Drops the warnings and infos of `code` from now on.
    void disable(Code code);

    bool has_errors() const { return has_errors_; }
    const std::vector<Diagnostic>& all() const { return all_; }

private:
    struct Tally {
        std::vector<std::size_t> kept; ///< In `all_`.
        bool disabled = false;
    };

    Tally& tally(Code code) { return tallies_[static_cast<std::size_t>(code)]; }

    std::vector<Diagnostic> all_;
    std::array<Tally, code_count> tallies_{};
    bool has_errors_ = false;
};

/// As a compiler writes it: file, line, column and message, then the source line with the place
/// underlined, then the notes. Ends with a line break.
std::string render(const Diagnostic& diagnostic, const Sources& sources);

} // namespace groundling
