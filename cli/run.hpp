#pragma once

#include "cli/arguments.hpp"
#include "cli/files.hpp"

namespace groundling::cli {

/// Short, since a JavaScript engine switches to optimised code only between calls.
inline constexpr double slice_seconds = 0.01;

// Both end the process.
[[noreturn]] void write_program(const Arguments& arguments, Files& files);
/// For `--trace`, `--why`, `--why-not` and `--figure`.
[[noreturn]] void write_from_trace(const Arguments& arguments, Files& files);

/// Says which limit stopped the run, if any, writes the profile, and ends the process.
[[noreturn]] void finish(const Arguments& arguments, Grounding& grounding, Status status);

} // namespace groundling::cli
