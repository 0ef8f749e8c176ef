#pragma once

#include "core/base/packed_records.hpp"
#include "core/base/sequences.hpp"
#include "core/ground/plan.hpp"

namespace groundling {

/// A call of GroundRule or of Propagate.
struct Event {
    /// Propagate's places, which come after those of all prepared rules.
    static constexpr std::uint32_t propagate = none - 1;
    static constexpr std::uint32_t propagate_recursive = none;

    std::uint32_t iteration = 0; ///< Counted from 0 over all components.
    std::uint32_t place = 0;     ///< An index into what `prepare` gives for the component, or Propagate's.
    std::uint32_t order = none;  ///< For Recording::order; `none` for a skipped call.
    Time begin = 0;              ///< It emitted or propagated at the times from `begin` to before `end`.
    Time end = 0;
    std::uint64_t leaves = 0; ///< Of its match tree.

    bool is_propagate() const { return place >= propagate; }
};

/// The state of a long call, from which a Replay can go on.
struct Checkpoint {
    std::uint32_t iteration = 0;
    std::uint32_t place = 0;
    std::uint64_t leaves = 0;
    Time time = 0;
    JoinState state;
};

/// What a run did, in a few bytes for each call. A call that could not match, for want of new atoms or
/// because its body has `#false`, is skipped and not stored: its match tree is one ×.
class Recording {
public:
    /// The iterations that have begun.
    std::uint32_t iterations() const { return static_cast<std::uint32_t>(starts_.size()); }
    /// The components that have begun. Each has at least one iteration.
    std::uint32_t components() const { return static_cast<std::uint32_t>(first_iterations_.size()); }
    /// `iterations()` for a component that has not begun.
    std::uint32_t first_iteration(std::uint32_t component) const {
        return component < components() ? first_iterations_[component] : iterations();
    }
    std::uint32_t component_of(std::uint32_t iteration) const;
    /// In `iteration`, A_a has the atoms derived before this time,
    Time all_before(std::uint32_t iteration) const { return static_cast<Time>(starts_[iteration][0]); }
    /// and A_o those derived before this one: see Relation::size_at.
    Time old_before(std::uint32_t iteration) const;

    /// The stored events, in order. The last one may still be running.
    std::size_t size() const { return events_.size() + (running_ ? 1 : 0); }
    Event operator[](std::size_t index) const;
    bool is_running() const { return running_.has_value(); }
    /// The index of the first event at or after that place, or `size()`.
    std::size_t lower_bound(std::uint32_t iteration, std::uint32_t place) const;
    /// The index of the event during which something happened at `time`, which is at least 1.
    std::size_t at_time(Time time) const;
    /// A call of GroundRule that the run has reached, stored or skipped.
    Event call(std::uint32_t iteration, std::uint32_t place) const;

    BodyOrder order(std::uint32_t number) const { return orders_[number]; }
    std::span<const Checkpoint> checkpoints(const Event& call) const;

    void begin_component() { first_iterations_.push_back(iterations()); }
    void begin_iteration(Time time) { starts_.push_back({time}); }
    std::uint32_t number_order(BodyOrder order) { return orders_.number(order); }
    void pause(const Event& event) { running_ = event; }
    void finish(const Event& event);
    void add(Checkpoint checkpoint) { checkpoints_.push_back(std::move(checkpoint)); }

private:
    Buffer<std::uint32_t> first_iterations_;
    PackedRecords<1> starts_;
    PackedRecords<6> events_;
    std::optional<Event> running_;
    Sequences orders_;
    std::vector<Checkpoint> checkpoints_;
};

} // namespace groundling
