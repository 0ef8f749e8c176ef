#pragma once

#include "core/grounding.hpp"

#include <string>
#include <vector>

namespace groundling::testing {

struct Grounded {
    Status status = Status::Running;
    std::string output;
    std::vector<Diagnostic> diagnostics;
    std::string messages; ///< The diagnostics as the command writes them.
};

/// Grounds `program` as the file `test.lp`. `options.write` is ignored.
Grounded ground(const std::string& program, Options options = {}, Limits limits = {});

} // namespace groundling::testing
