#pragma once

#include "core/base/budget.hpp"
#include "core/ground/atoms.hpp"
#include "core/ground/ground_aggregate.hpp"

namespace groundling {

/// An instance of any rule but an `accu` rule, other than a fact.
struct GroundInstance {
    Rule::Kind kind = Rule::Kind::Normal;
    std::span<const std::uint32_t>
        head;      ///< Numbers of atoms. A Project's or Heuristic's is that of its atom.
    Symbols terms; ///< A directive's.
    GroundBody body;
};

/// Receives the ground program as it is made.
class Sink {
public:
    virtual ~Sink() = default;

    /// The atom has become a fact. It has a number if rules may have mentioned it.
    virtual void fact(AtomRef atom) = 0;
    /// A fact has got a number, because a rule is about to mention it.
    virtual void number(AtomRef fact) = 0;
    virtual void instance(const GroundInstance& instance) = 0;

    /// From Assemble: the aggregate that the following calls of `define` are about. It lasts as long.
    virtual void aggregate(const GroundAggregate& aggregate) = 0;
    /// The `aggr` atom with that number stands for the aggregate with these guards.
    virtual void define(std::uint32_t id, std::span<const GroundGuard> guards) = 0;
    /// From Assemble: what a `disj` atom stands for.
    virtual void disjunction(AtomRef atom, const GroundAggregate& disjunction) = 0;

    /// Writes what had to wait. False if the budget did not suffice.
    virtual bool finish(Budget& budget) = 0;
};

} // namespace groundling
