#pragma once

#include "core/ground/ground.hpp"

namespace groundling {

/// The end of a branch of a match tree.
struct Leaf {
    enum class Outcome : std::uint8_t {
        Failed,    ///< The literal at `depth` has no match: the paper's ×.
        Undefined, ///< An operation is undefined in that literal, or in the head if all have matched.
        Dropped,   ///< The head is a fact.
        Emitted,
    };

    Outcome outcome = Outcome::Failed;
    std::uint32_t depth = 0;  ///< How many literals of the order have matched.
    std::uint32_t fork = 0;   ///< How many of those matches it shares with the leaf before it.
    std::uint64_t number = 0; ///< From 0.
    Time time = 0;            ///< What was derived before this time is known here. An instance has this time.
};

/// Runs a plan again, leaf by leaf, without changing any atom. The Grounder may run on in between.
class Replay {
public:
    /// A recorded or skipped call. `prepared` is the rule at its place.
    Replay(Grounder& grounder, const Event& call, PreparedRule prepared);
    /// Matches a rule in a safe order against all atoms so far, with some variables given.
    /// Its leaves have the time `none`.
    Replay(Grounder& grounder, std::uint32_t rule, const Substitution& given, BodyOrder order);

    /// The index in the rule's body of the literal at `depth`.
    std::uint32_t literal(std::uint32_t depth) const { return plan_.steps[depth].literal; }

    /// Goes to the next leaf, or at first to leaf 0. False if there is none.
    bool next();
    /// Goes to the leaf with that number, forwards or backwards, within a few milliseconds.
    bool seek(std::uint64_t number);
    /// Goes to the leaf that emitted the instance of that time.
    bool seek_instance(Time time);

    const Leaf& leaf() const { return leaf_; }
    /// About how many ordinary leaves one of these costs.
    std::uint32_t weight() const { return plan_.weight(); }
    /// σ after the first `depth` literals, up to the leaf's depth. `evaluate` gives the atoms from it.
    Substitution substitution(std::uint32_t depth) const { return plan_.substitution(depth); }
    /// Whether the literal at `depth`, which has matched, stays in the body at this leaf.
    bool stays(std::uint32_t depth) const;
    /// The row of the atom at `depth`, which has matched; `none` for a negated one that was not derived.
    std::uint32_t row(std::uint32_t depth) const { return plan_.steps[depth].cursor.row; }

private:
    void begin();
    void restart(const Checkpoint* checkpoint);
    template <class IsBefore>
    void approach(bool is_ahead, const IsBefore& is_before);
    Leaf::Outcome outcome(const Instruction& failed);

    Atoms& atoms_;
    const Recording& recording_;
    Operations operations_;
    Event call_;
    Plan plan_;
    Leaf leaf_;
    std::uint64_t leaves_ = 0;
    Time time_ = 0;
    bool is_at_leaf_ = false;
    JoinState start_;
};

} // namespace groundling
