#pragma once

#include <cstdint>
#include <vector>

namespace groundling {

/// How often a literal was reached, and how often it matched.
struct LiteralCounts {
    std::uint64_t in = 0;
    std::uint64_t out = 0;
};

/// The cost of a rewritten rule, summed over its calls.
struct RuleCounts {
    std::uint64_t instances = 0;
    std::uint64_t dropped = 0; ///< Matches of the whole body whose head was a fact.
    std::uint64_t leaves = 0;
    double seconds = 0; ///< Sampled, once calls are many. Propagate's time goes to the `aggr` rule.
};

struct Profile {
    std::vector<RuleCounts> rules;
    std::vector<LiteralCounts> literals; ///< By the numbers of Analysis::first_literal.
};

} // namespace groundling
