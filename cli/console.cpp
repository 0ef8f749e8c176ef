#include "cli/console.hpp"

#include "cli/system.hpp"

namespace groundling::cli {

void print(std::string_view text) {
    const std::string error = write_output(text);
    if (error.empty()) return;
    print({Severity::Error, Code::File, {}, "cannot write the output: " + error});
    exit_now(1);
}

void print(Diagnostic diagnostic, const Sources& sources) {
    if (diagnostic.severity != Severity::Error)
        diagnostic.message += " [-W" + std::string(name_of(diagnostic.code)) + "]";
    write_error((diagnostic.location == Location{} ? "groundling: " : "") + render(diagnostic, sources));
}

} // namespace groundling::cli
