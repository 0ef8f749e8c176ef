#pragma once

#include "core/ground/replay.hpp"
#include "core/grounding.hpp"
#include "core/trace/outline.hpp"

namespace groundling::trace {

/// σ as the engine has it.
using Sigma = groundling::Substitution;

/// A literal that is no atom is the user's too.
inline Predicate::Kind kind_of(const Program& program, const BodyLiteral& literal) {
    return literal.predicate == none ? Predicate::Kind::User : program.predicates[literal.predicate].kind;
}

/// A recorded run with its numberings: what all views are computed from.
class Model {
public:
    Model(Grounding& grounding, Grounder& engine);

    /// Catches up with the run.
    void update();

    /// The replay of a call. It is kept until another call's is asked for, so nearby seeks are free.
    Replay& replay(const Spot& call);
    /// That replay at a row, or at the last row if there are fewer.
    Replay& replay(const Spot& call, Count row);
    /// The GroundRule or Propagate step that was running at `time`.
    Count step_at(Time time) const { return outline.step_of(recording[recording.at_time(time)]); }
    /// The instance of that time: the cell of its head. The replay of its call is then at that leaf.
    Position seek_instance(Time time);
    /// Where an atom was derived or became a fact, which was at `time`.
    Position position_of(AtomRef atom, Time time);
    /// What was derived before this time is known at `position`, once it has happened.
    Time time_after(Position position);

    const Rule& rule_of(const Spot& call) const { return program.rules[call.prepared.rule]; }
    /// The σ that gives none of a rule's variables a value.
    Sigma unbound(std::uint32_t rule) const {
        return Sigma(program.statement_of(program.rules[rule]).variables.size());
    }
    /// The aggregates that a Propagate step visits.
    std::vector<std::uint32_t> propagated(const Spot& spot) const;
    /// The predicates whose atoms a step may derive.
    std::vector<std::uint32_t> derivable(const Spot& spot) const;
    /// An instance as it was at `time`. The last one is kept, since it may have millions of tuples.
    std::shared_ptr<const GroundAggregate> view(std::uint32_t aggregate, Symbols globals, Time time);
    /// The `aggr` and `disj` atoms that Assemble replaces.
    const std::vector<AtomRef>& replaced();
    /// How many different terms the user's atoms have as arguments.
    Count universe();

    const Sources& sources;
    SymbolTable& symbols;
    Grounder& grounder;
    const Program& program;
    const Analysis& analysis;
    Atoms& atoms;
    const Recording& recording;
    const Catalogue catalogue;
    Outline outline;

private:
    std::unique_ptr<Replay> replay_;
    Event replayed_;
    std::shared_ptr<GroundAggregate> view_;
    std::array<std::uint32_t, 3> viewed_{}; ///< Its aggregate, instance and time.
    std::optional<std::vector<AtomRef>> replaced_;
    Rows universe_{1};
    std::vector<std::uint32_t> in_universe_; ///< For each predicate, how many of its atoms it has taken in.
};

} // namespace groundling::trace
