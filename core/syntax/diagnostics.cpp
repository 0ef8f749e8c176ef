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

bool Diagnostics::wants(Code code, Location location) const {
    const Tally& seen = tallies_[static_cast<std::size_t>(code)];
    if (seen.disabled || seen.capped) return false;
    return location == Location{} || std::none_of(seen.kept.begin(), seen.kept.end(), [&](std::size_t index) {
               return all_[index].location == location;
           });
}

void Diagnostics::report(Diagnostic diagnostic) {
    Tally& seen = tally(diagnostic.code);
    const bool error = diagnostic.severity == Severity::Error;
    const bool first_error = error && !std::exchange(has_errors_, true);
    if (!first_error && !wants(diagnostic.code, diagnostic.location)) return;
    if (!first_error && seen.kept.size() >= limits::repeated_diagnostics) {
        seen.capped = true;
        all_[seen.kept.back()].notes.push_back({"further messages of this kind are not shown"});
        return;
    }
    seen.kept.push_back(all_.size());
    all_.push_back(std::move(diagnostic));
}

void Diagnostics::disable(Code code) { tally(code).disabled = true; }

} // namespace groundling
