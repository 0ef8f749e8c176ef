// GROUNDLING_PROGRAMS sets how many programs of each language are tried, and GROUNDLING_SEED the first seed.

#include "tests/catch.hpp"
#include "tests/language/outputs.hpp"
#include "tests/support/clingo.hpp"
#include "tests/support/random_programs.hpp"

#include <cstdlib>

namespace groundling::testing {
namespace {

std::uint32_t setting(const char* name, std::uint32_t otherwise) {
    const char* const value = std::getenv(name);
    return value == nullptr ? otherwise : static_cast<std::uint32_t>(std::stoul(value));
}

std::vector<std::string> without_one_line(const std::string& program) {
    std::vector<std::string> shorter;
    for (std::size_t begin = 0; begin < program.size();) {
        const std::size_t end = program.find('\n', begin) + 1;
        shorter.push_back(program.substr(0, begin) + program.substr(end));
        begin = end;
    }
    return shorter;
}

/// The report on a part of `program` that fails too, and from which no line can go.
std::string shrink(const std::string& program, const std::string& report) {
    const std::vector<std::string> shorter = without_one_line(program);
    const std::vector<std::string> expected = reference_answer_sets(shorter);
    for (std::size_t at = 0; at < shorter.size(); ++at) {
        const std::string smaller = disagreement(shorter[at], expected[at]);
        if (!smaller.empty()) return shrink(shorter[at], smaller);
    }
    return report;
}

void compare_with_clingo(Language language) {
    const std::uint32_t first = setting("GROUNDLING_SEED", 0);
    std::vector<std::string> programs(setting("GROUNDLING_PROGRAMS", 150));
    for (std::uint32_t at = 0; at < programs.size(); ++at)
        programs[at] = random_program(language, first + at);
    const std::vector<std::string> expected = reference_answer_sets(programs);
    std::size_t telling = 0;
    std::size_t failures = 0;
    for (std::size_t at = 0; at < programs.size(); ++at) {
        INFO("seed " << first + at);
        // clingo rejects a few of these safe programs: bounds that contradict an interval make its own
        // variable unsafe.
        if (expected[at] == rejected) {
            WARN("clingo rejects seed " << first + at);
            continue;
        }
        telling += expected[at].starts_with("{") ? 1 : 0;
        const std::string report = disagreement(programs[at], expected[at]);
        if (report.empty()) continue;
        // Shrinking is slow.
        FAIL_CHECK((++failures <= 10 ? shrink(programs[at], report) : report));
    }
    // A program without answer sets, or with too many to list, shows little.
    if (programs.size() >= 100) CHECK(telling * 10 >= programs.size() * 8);
}

} // namespace

TEST_CASE("random programs in the paper's language have clingo's answer sets", "[random][paper]") {
    compare_with_clingo(Language::Paper);
}

TEST_CASE("random programs in the whole language have clingo's answer sets", "[random][whole]") {
    compare_with_clingo(Language::Whole);
}

} // namespace groundling::testing
