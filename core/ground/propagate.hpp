#pragma once

#include "core/ground/aggregate_instances.hpp"
#include "core/ground/assigned_values.hpp"
#include "core/ground/emitter.hpp"
#include "core/ground/observer.hpp"

#include <array>

namespace groundling {

/// The paper's Propagate. It visits only the instances whose `accu` atoms have changed.
class Propagate {
public:
    Propagate(Atoms& atoms, const Analysis& analysis, Aggregates& aggregates, Emitter& emitter,
              Observer& observer);

    void begin_component(std::uint32_t component);
    /// Whether the component has such aggregates: the paper's I_r, or the rest of I.
    bool has(bool recursive) const { return has_[recursive ? 1 : 0]; }
    /// Notes that `accu` atoms of the aggregate may have changed.
    void notify(std::uint32_t aggregate);

    /// False if the budget did not suffice.
    bool run(bool recursive, Budget& budget);
    /// The aggregates that the last complete run looked at.
    std::span<const std::uint32_t> visited() const { return visited_; }

private:
    bool is_recursive(std::uint32_t aggregate) const {
        return analysis_.aggregates[aggregate].is_recursive();
    }
    bool run_aggregate(std::uint32_t aggregate, Budget& budget);
    void check(const RewrittenAggregate& aggregate, AggregateInstances& instances, std::uint32_t instance);
    bool assign(std::uint32_t aggregate, std::uint32_t instance, Budget& budget);
    void derive_value(const RewrittenAggregate& aggregate, Symbols globals, Value value, bool fact);
    void derive(std::uint32_t predicate, const Symbol* arguments, bool fact);

    Atoms& atoms_;
    const Analysis& analysis_;
    Aggregates& aggregates_;
    Emitter& emitter_;
    Observer& observer_;
    std::uint32_t component_ = none;
    std::array<bool, 2> has_{};
    std::array<std::vector<std::uint32_t>, 2> waiting_;
    std::vector<bool> is_waiting_;

    std::vector<std::uint32_t> visited_;
    std::vector<std::uint32_t> changed_;
    std::size_t next_aggregate_ = SIZE_MAX; ///< SIZE_MAX, as for the next two, unless it was paused there.
    std::size_t next_instance_ = SIZE_MAX;
    std::size_t next_value_ = SIZE_MAX;
    bool is_first_ = false; ///< The instance at hand has had no `aggr` atoms before.
    std::uint64_t assigned_ = 0;
    GroundAggregate view_;
    AssignedValues values_;
    std::vector<Symbol> arguments_;
};

} // namespace groundling
