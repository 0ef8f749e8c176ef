#pragma once

#include "core/syntax/diagnostics.hpp"

#include <string>
#include <vector>

namespace groundling::testing {

struct Normalised {
    std::string text; ///< The facts and then the statements, on one line.
    std::vector<Diagnostic> diagnostics;
    /// For each diagnostic and each of its notes, a line `[the text at its place] message`.
    std::string messages;
    std::string fixed; ///< The program after the first diagnostic's fix, if it has one.
};

/// `constants` are as given with `-c`.
Normalised normalised(const std::string& program, const std::vector<std::string>& constants = {});

} // namespace groundling::testing
