#pragma once

#include "core/base/hash_table.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace groundling::trace {

using Count = std::uint64_t;

/// A part of a list that may have millions of entries. What lies beyond the list's end is left out.
struct Window {
    Count first = 0;
    Count count = 100;
    std::size_t longest = 80; ///< A longer term ends in an ellipsis. SIZE_MAX gives it whole.
};

inline constexpr Window everything{0, UINT64_MAX, SIZE_MAX};

/// A window of a list, and the length of the whole.
template <class Entry>
struct Listing {
    Count total = 0;
    std::vector<Entry> entries{};
};

struct StepRange {
    Count first = 0;
    Count count = 0;
};

/// Steps are numbered from 0: Rewrite, Analyze, then for each component its Prepare and its iterations,
/// and Assemble. An iteration has a GroundRule call for each prepared rule, and perhaps a Propagate.
struct Step {
    enum class Kind : std::uint8_t { Rewrite, Analyze, Prepare, GroundRule, Propagate, Assemble };

    Kind kind = Kind::Rewrite;
    std::uint32_t component = none;
    Count iteration = 0;       ///< From 1, for GroundRule and Propagate.
    std::uint32_t rule = none; ///< For GroundRule.
    std::uint32_t copy = 0;    ///< Which of the rule's prepared copies.
    Count rows = 0;            ///< Of the match tree, or the instances in Propagate and Assemble.
    Count instances = 0;       ///< Ground rules emitted.
    Count new_atoms = 0;
    bool skipped = false; ///< A call without new atoms to match: its tree is one ×.
    bool complete = true; ///< Only the last step of an unfinished run may still grow.
    std::string name{};   ///< "rewrite", "analyze", "7.1", "7.1/2/1", "3.1/4/propagate" or "assemble".
    std::string title{};  ///< For people: "GroundRule r8".
};

/// A step as a whole, or a moment inside it: a cell of a match tree, or an instance of an aggregate
/// (in column 0). A whole step comes before the moments inside it, but shows its result.
struct Position {
    Count step = 0;
    bool inside = false;
    Count row = 0;
    std::uint32_t column = 0;

    friend bool operator==(const Position&, const Position&) = default;
};

/// How far one move goes. From inside a step, a move by Step goes back to that step or on to the next.
enum class Stride : std::uint8_t { Match, Step, Iteration, Component };

enum class Direction : std::uint8_t { Forward, Backward };

/// A variable, by the user's name, and its value.
struct Assignment {
    std::string variable;
    std::string value;
};

/// The paper's σ, in the order in which the variables were written.
using Substitution = std::vector<Assignment>;

struct CodeLine {
    std::uint32_t indent = 0;
    std::string text;
};

/// The algorithm that runs at a position.
struct Pseudocode {
    std::string title;
    std::vector<CodeLine> lines{};
    std::uint32_t current = 0;
};

} // namespace groundling::trace
