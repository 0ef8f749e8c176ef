#include "cli/command.hpp"

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "cli/files.hpp"
#include "cli/system.hpp"

namespace groundling::cli {
namespace {

/// Short, since a JavaScript engine switches to optimised code only between calls.
constexpr double slice_seconds = 0.01;

[[noreturn]] void ground(const Arguments& arguments, Files& files) {
    const auto write = [](std::string_view text) {
        print(text);
        return true;
    };
    Grounding grounding(files.read(arguments.files), {.order = arguments.order,
                                                      .format = arguments.text ? Format::Text : Format::Aspif,
                                                      .profile = arguments.profile,
                                                      .constants = arguments.constants,
                                                      .silenced = arguments.silenced,
                                                      .include = files.include_reader(),
                                                      .write = write});
    DiagnosticPrinter diagnostics;
    do {
        grounding.run(arguments.limits, slice_seconds);
        diagnostics.print_new(grounding.diagnostics().all(), grounding.sources());
    } while (grounding.status() == Status::Running);
    exit_now(grounding.status() == Status::Done ? 0 : 1);
}

} // namespace

void run_command(std::vector<std::string> arguments) {
    try {
        const Arguments asked = parse_arguments(std::move(arguments));
        Files files;
        if (asked.reply.empty()) ground(asked, files);
        print(asked.reply);
        exit_now(0);
    } catch (const Fatal& fatal) {
        print(fatal.diagnostic());
    } catch (const std::bad_alloc&) {
        write_error("groundling: error: out of memory\n");
    }
    exit_now(1);
}

} // namespace groundling::cli
