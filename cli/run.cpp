#include "cli/run.hpp"

#include "cli/console.hpp"
#include "cli/system.hpp"
#include "core/trace/writing.hpp"

namespace groundling::cli {
namespace {

std::string reached_limit(const Limits& limits, Status status) {
    if (status == Status::InstanceLimit)
        return "stopped at the limit of " + std::to_string(limits.max_instances) +
               " instances (--max-instances)";
    std::string seconds = std::to_string(limits.seconds);
    seconds.erase(seconds.find_last_not_of('0') + 1);
    if (seconds.ends_with('.')) seconds.pop_back();
    return "stopped at the time limit of " + seconds + " s (--time-limit)";
}

} // namespace

void write_program(const Arguments& arguments, Files& files) {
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
    finish(arguments, grounding, grounding.status());
}

void finish(const Arguments& arguments, Grounding& grounding, Status status) {
    if (status == Status::InstanceLimit || status == Status::TimeLimit)
        print(trace::runaway(grounding, reached_limit(arguments.limits, status)), grounding.sources());
    if (arguments.profile && grounding.grounder() != nullptr)
        write_error(trace::write(trace::profile(grounding), trace::Notation::Text));
    exit_now(status == Status::Done ? 0 : 1);
}

} // namespace groundling::cli
