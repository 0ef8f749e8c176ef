#include "cli/command.hpp"

#include "cli/console.hpp"
#include "cli/run.hpp"
#include "cli/system.hpp"

namespace groundling::cli {

void run_command(std::vector<std::string> arguments) {
    try {
        const Arguments asked = parse_arguments(std::move(arguments));
        if (!asked.reply.empty()) {
            print(asked.reply);
            exit_now(0);
        }
        Files files;
        if (asked.trace || asked.figure || !asked.questions.empty()) write_from_trace(asked, files);
        write_program(asked, files);
    } catch (const Fatal& fatal) {
        print(fatal.diagnostic());
    } catch (const std::bad_alloc&) {
        write_error("groundling: error: out of memory\n");
    }
    exit_now(1);
}

} // namespace groundling::cli
