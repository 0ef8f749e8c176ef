#pragma once

#include "core/ground/aggregate_instances.hpp"
#include "core/ground/sink.hpp"

namespace groundling {

/// The paper's Assemble: rebuilds the aggregates whose `aggr` atoms occur in the ground program.
class Assemble {
public:
    Assemble(Atoms& atoms, Aggregates& aggregates) : atoms_(atoms), aggregates_(aggregates) {}

    /// False if the budget did not suffice. Without a sink it only completes the instances.
    bool run(Budget& budget, Sink* sink);

    /// Whether that `aggr` or `disj` atom is one that Assemble replaces.
    bool occurs(AtomRef atom) const;
    /// The aggregate that such an atom stands for. It lasts until the next call, as do `guards()`.
    const GroundAggregate& rebuild(AtomRef atom);
    std::span<const GroundGuard> guards() const { return guards_; }

private:
    Atoms& atoms_;
    Aggregates& aggregates_;
    std::uint32_t aggregate_ = 0;
    std::uint32_t row_ = 0;
    GroundAggregate rebuilt_{.aggregate = none, .elements = {}};
    std::uint32_t instance_ = none;
    bool announced_ = false; ///< The sink knows `rebuilt_`.
    std::vector<GroundGuard> guards_;
};

} // namespace groundling
