#pragma once

#include <string>
#include <vector>

namespace groundling::cli {

/// Runs the command and ends the process. `arguments` is without the program's name.
[[noreturn]] void run_command(std::vector<std::string> arguments);

} // namespace groundling::cli
