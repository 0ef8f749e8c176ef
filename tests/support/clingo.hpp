#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Answer sets are written in one way, so that tests compare strings: `{a b}@3,1 {c}@0,2`. All of them
/// are listed, optimal or not, sorted, and with the costs of the priorities that are not always zero.
/// Those that differ only in hidden atoms repeat. No answer set is the empty string.
namespace groundling::testing {

inline constexpr std::string_view too_many = "too many answer sets";
inline constexpr std::string_view rejected = "rejected";

/// What the `clingo` on the PATH finds for aspif or text. If `projected`, the number of answer sets
/// under `#project` follows, as in `{} {a} {b} projected 2`.
std::string answer_sets(const std::string& program, bool projected = false);

/// What clingo 5.8 finds for each program, `projected` where it has `#project`. Starting it takes a while.
std::vector<std::string> reference_answer_sets(std::span<const std::string> programs);

inline bool has_projection(std::string_view program) {
    return program.find("#project") != std::string_view::npos;
}

} // namespace groundling::testing
