#include "core/syntax/diagnostics.hpp"

#include "core/base/limits.hpp"

#include <algorithm>
#include <utility>

namespace groundling {

std::string_view name_of(Severity severity) {
    constexpr std::array names{"error", "warning", "info"};
    return names[static_cast<std::size_t>(severity)];
}

std::string_view name_of(Code code) {
    constexpr std::array names{"syntax",
                               "character",
                               "unsupported",
                               "file",
                               "constant",
                               "unsafe",
                               "limit",
                               "atom-undefined",
                               "operation-undefined",
                               "integer-overflow",
                               "file-included",
                               "global-variable",
                               "other"};
    static_assert(names.size() == code_count);
    return names[static_cast<std::size_t>(code)];
}

Fatal source_too_large(const std::string& file) {
    return {Code::Limit,
            {},
            "with '" + file + "', the program passes the limit on source size of " +
                std::to_string(limits::source_bytes >> 20U) + " MiB"};
}

std::string overflow_message(const std::string& subject, std::int32_t value) {
    return "integer overflow: " + subject + " does not fit 32 bits and wraps to " + std::to_string(value);
}

bool Diagnostics::wants(Code code, Location location) const {
    const Tally& seen = tallies_[static_cast<std::size_t>(code)];
    if (seen.disabled || seen.kept.size() >= limits::repeated_diagnostics) return false;
    return location == Location{} || std::none_of(seen.kept.begin(), seen.kept.end(), [&](std::size_t index) {
               return all_[index].location == location;
           });
}

void Diagnostics::report(Diagnostic diagnostic) {
    Tally& seen = tally(diagnostic.code);
    const bool error = diagnostic.severity == Severity::Error;
    const bool first_error = error && !std::exchange(has_errors_, true);
    if (!first_error && !wants(diagnostic.code, diagnostic.location)) return;
    if (seen.kept.size() + 1 == limits::repeated_diagnostics)
        diagnostic.notes.push_back({"any further messages of this kind are not shown"});
    seen.kept.push_back(all_.size());
    all_.push_back(std::move(diagnostic));
}

void Diagnostics::disable(Code code) { tally(code).disabled = true; }

} // namespace groundling
