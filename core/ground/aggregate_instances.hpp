#pragma once

#include "core/base/budget.hpp"
#include "core/ground/atoms.hpp"
#include "core/ground/evaluate.hpp"
#include "core/ground/ground_aggregate.hpp"
#include "core/program/analyze.hpp"
#include "core/syntax/diagnostics.hpp"

namespace groundling {

/// The `accu` atoms of one aggregate, grouped by the paper's g, with running bounds for each group.
class AggregateInstances {
public:
    AggregateInstances(Atoms& atoms, const Analysis& analysis, std::uint32_t aggregate,
                       Diagnostics& diagnostics);

    /// Takes in the `accu` atoms that are new or have become facts. False if the budget did not suffice.
    bool update(Budget& budget);
    /// The instances that changed since this was last called.
    void take_changed(std::vector<std::uint32_t>& out);

    /// Instances are numbered in the order of their first `accu` atoms.
    std::uint32_t size() const { return globals_.size(); }
    Symbols globals(std::uint32_t instance) const { return globals_[instance]; }
    /// The instance of an `aggr` or `disj` atom, or `none`.
    std::uint32_t find(Symbols arguments) const { return globals_.find(arguments.data()); }
    Bounds bounds(std::uint32_t instance) const { return instances_[instance].bounds; }
    /// Notes that the instance gets `aggr` atoms. True if it had none.
    bool note_derived(std::uint32_t instance) { return !std::exchange(instances_[instance].derived, true); }
    /// The instance's guards, or nothing if one is undefined. They last until the next call.
    std::optional<std::span<const GroundGuard>> guards(std::uint32_t instance);
    /// What Propagate makes of these bounds: no `aggr` atom, a possible one, or a fact. Not for assignments.
    Verdict verdict(Bounds bounds, std::span<const GroundGuard> guards) const;
    /// The instance with its elements, as it is now or as it was at `time`.
    void view(std::uint32_t instance, GroundAggregate& out, Time time = none) const;
    /// How many instances there were at the time of a call of Propagate.
    std::uint32_t size_at(Time time) const;

private:
    struct Instance {
        Bounds bounds;
        std::uint32_t last_row = none;
        bool changed = false;
        bool derived = false;
    };

    /// What belongs to a `cond` atom.
    struct Parts {
        std::uint32_t head = none;
        std::uint32_t unless = none;
        std::uint8_t falsity = 0; ///< As far as the bounds know.
    };

    std::uint32_t instance_of(std::uint32_t row);
    void take_in(std::uint32_t number, std::uint32_t row, bool is_new);
    void take_in_conditional(Bounds& bounds, std::uint32_t row);
    std::optional<Value> weight(Symbol tuple) const;
    void report_ignored(Symbol tuple) const;
    Support support(std::uint32_t row, Time time) const;
    std::uint32_t cond_of(std::uint32_t part);

    Atoms& atoms_;
    SymbolTable& symbols_;
    Diagnostics& diagnostics_;
    const AccuNames& names_;
    const RewrittenAggregate& source_;
    const AggregateFunction& function_;
    const Relation& accu_;
    std::uint32_t aggregate_;
    Outlook outlook_;

    Rows globals_;
    Buffer<Instance> instances_;
    Buffer<std::uint32_t> previous_rows_; ///< For each row taken in, the one before it in its instance.
    Buffer<Parts> parts_;                 ///< By row.
    std::uint32_t latest_ = none;         ///< The instance of the last row.
    std::uint32_t passed_ = 0;            ///< By `cond_of`.
    std::vector<std::uint32_t> changed_;
    std::vector<GroundGuard> guards_;
    Substitution substitution_;
    std::vector<Symbol> key_;
};

/// The instances of each aggregate, made when they are first asked for.
class Aggregates {
public:
    Aggregates(Atoms& atoms, const Analysis& analysis, Diagnostics& diagnostics)
        : atoms_(atoms), analysis_(analysis), diagnostics_(diagnostics), all_(analysis.aggregates.size()) {}

    AggregateInstances& operator[](std::uint32_t aggregate) {
        if (!all_[aggregate])
            all_[aggregate] =
                std::make_unique<AggregateInstances>(atoms_, analysis_, aggregate, diagnostics_);
        return *all_[aggregate];
    }

private:
    Atoms& atoms_;
    const Analysis& analysis_;
    Diagnostics& diagnostics_;
    std::vector<std::unique_ptr<AggregateInstances>> all_;
};

} // namespace groundling
