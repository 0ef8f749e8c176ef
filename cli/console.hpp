#pragma once

#include "core/syntax/diagnostics.hpp"

#include <span>

namespace groundling::cli {

/// Writes to standard output. If that fails, it says why and ends the process.
void print(std::string_view text);

/// Writes to standard error. A warning ends with the name by which `-W` switches it.
void print(Diagnostic diagnostic, const Sources& sources = {});

/// Prints a run's diagnostics as they come, each once.
class DiagnosticPrinter {
public:
    void print_new(std::span<const Diagnostic> all, const Sources& sources) {
        for (; printed_ < all.size(); ++printed_) print(all[printed_], sources);
    }

private:
    std::size_t printed_ = 0;
};

} // namespace groundling::cli
