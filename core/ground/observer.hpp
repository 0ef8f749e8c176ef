#pragma once

#include "core/base/clock.hpp"
#include "core/ground/profile.hpp"
#include "core/ground/recording.hpp"

namespace groundling {

struct GroundSettings {
    Order order = Order::Optimised;
    bool record = false;
    bool profile = false;
};

/// Keeps the recording and the profile, as far as they are wanted.
class Observer {
public:
    Observer(const Atoms& atoms, const Analysis& analysis, GroundSettings settings);

    const Recording& recording() const { return recording_; }
    const Profile& profile() const { return profile_; }
    std::uint32_t rule() const { return rule_; }

    void begin_component() {
        if (records_) recording_.begin_component();
    }
    void begin_iteration() {
        if (records_) recording_.begin_iteration(now());
    }
    std::uint32_t number_order(BodyOrder order) { return records_ ? recording_.number_order(order) : 0; }

    /// A call of GroundRule, or with one of Event's own places a call of Propagate.
    void begin_event(std::uint32_t place, std::uint32_t order = none) {
        if (profiles_) event_ = {recording_.iterations() - 1, place, order, now(), now(), 0};
    }
    /// The work from now on is that rule's.
    void turn_to(std::uint32_t rule) {
        if (profiles_ && timed_turns_ > 0) {
            --timed_turns_;
            charge_time();
        }
        rule_ = rule;
    }
    /// After a call has run, to its end or not.
    void observe(Plan& plan, bool finished) {
        if (profiles_) count(plan, finished);
    }
    void observe_propagate(bool finished) { record(finished); }

    /// The time between `resume` and `charge_time` goes to the running rule.
    void resume() { since_ = clock_seconds(); }
    void charge_time();

private:
    Time now() const { return static_cast<Time>(atoms_.clock()); }
    void count(Plan& plan, bool finished);
    void record(bool finished);

    const Atoms& atoms_;
    const Analysis& analysis_;
    bool records_;
    bool profiles_;
    Recording recording_;
    Profile profile_;
    Event event_;
    bool is_resumed_ = false; ///< The running call has been counted before.
    std::uint32_t pauses_ = 0;
    std::uint32_t rule_ = none;
    /// Reading the clock costs as much as a short call, so later it is read only when a budget is spent.
    std::uint32_t timed_turns_ = 4096;
    double since_ = 0;
};

} // namespace groundling
