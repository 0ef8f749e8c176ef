#pragma once

#include "core/trace/rules.hpp"

namespace groundling::trace {

/// A node of a match tree.
struct Cell {
    enum class Kind : std::uint8_t {
        Simplified, ///< The literal holds and is left out of the body.
        Stays,      ///< It stays in the body: underlined.
        Failed,     ///< ×. `text` is the literal that found no match, with σ applied.
        Emitted,    ///< The head of an instance; `#false` for a constraint.
        Dropped,    ///< The head of an instance that is not emitted, as when it is a fact already.
    };

    Kind kind = Kind::Simplified;
    std::string text{};
    bool has_next = false; ///< A sibling follows in a later row, perhaps beyond the window.
};

/// The path from the root to one leaf. It shares the cells before `branch` with the row above, and a
/// figure draws the others. Unless the row is the first, the cell at `branch` has a sibling above.
struct MatchRow {
    std::uint32_t branch = 0;
    std::vector<Cell> cells{}; ///< By column. The last is Failed, Emitted or Dropped.
    std::string instance{};    ///< The ground rule, if one is emitted.
};

/// A window of the rows of a GroundRule call.
struct MatchTree {
    std::vector<Piece> columns{}; ///< The body in the order in which it was matched, then the head.
    Listing<MatchRow> rows{};
};

/// The sets that a call is given.
enum class AtomSet : std::uint8_t { Recursive, New, Old, All, Facts };

struct AtomListing {
    Listing<std::string> atoms{};
    Count relevant = 0; ///< So many come first whose predicates occur in the step's component.
};

struct GroundPiece {
    std::string text;
    bool simplified = false; ///< Left out of the rule: struck through.
};

/// A line of the ground program.
struct GroundRuleText {
    std::string text{}; ///< As emitted.
    std::string head{};
    std::vector<GroundPiece> body{}; ///< Every literal of the rule, in written order.
    Substitution substitution{};
    Position position{};       ///< Where it was emitted; step 0 for an input fact.
    std::uint32_t rule = none; ///< `none` for an input fact.
    bool auxiliary = false;    ///< An `accu` rule, which Assemble removes.
};

} // namespace groundling::trace
