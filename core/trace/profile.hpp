#pragma once

#include "core/syntax/diagnostics.hpp"
#include "core/trace/steps.hpp"

namespace groundling {
class Grounder;
class Grounding;
} // namespace groundling

namespace groundling::trace {

struct LiteralProfile {
    std::string text{};
    Count in = 0;  ///< How often it was tried.
    Count out = 0; ///< How many matches it gave.
};

/// The cost of one source rule, with all that Rewrite and Prepare made of it.
struct RuleProfile {
    std::uint32_t source = 0;
    Place place{};
    std::string text{};
    Count instances = 0;
    Count matches = 0; ///< Tried: the cells of its match trees, without the heads.
    double seconds = 0;
    std::vector<LiteralProfile> literals{};
};

/// The cells of all match trees of one of Program::rules, without the heads.
Count matches_tried(const Grounder& grounder, std::uint32_t rule);

/// In source order. It works in mid-run, and for a grounding that is not recorded.
std::vector<RuleProfile> profile(Grounding& grounding);

/// For a grounding that was stopped: the rule that is to blame, and the argument that keeps growing.
/// `limit` begins the message, as in "stopped after 1000 instances". It needs no recording either.
Diagnostic runaway(Grounding& grounding, const std::string& limit);

} // namespace groundling::trace
