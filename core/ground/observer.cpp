#include "core/ground/observer.hpp"

#include "core/syntax/diagnostics.hpp"

namespace groundling {

Observer::Observer(const Atoms& atoms, const Analysis& analysis, GroundSettings settings)
    : atoms_(atoms), analysis_(analysis), records_(settings.record),
      profiles_(settings.record || settings.profile) {
    if (!profiles_) return;
    profile_.rules.resize(analysis.component_of.size());
    profile_.literals.resize(analysis.body_patterns.size());
}

void Observer::charge_time() {
    const double before = std::exchange(since_, clock_seconds());
    if (profiles_ && rule_ != none) profile_.rules[rule_].seconds += since_ - before;
}

// What reaches an instruction and does not fail there reaches the next, so failures are all that is counted.
void Observer::count(Plan& plan, bool finished) {
    RuleCounts& rule = profile_.rules[rule_];
    std::uint64_t flow = is_resumed_ ? 0 : 1;
    std::uint64_t leaves = 0;
    Instruction* at = plan.code.data() + 1;
    const auto pass = [&] {
        const bool is_next = at->op == Op::NextScan || at->op == Op::NextProbe || at->op == Op::NextRange;
        flow = is_next ? at->count : flow - at->count;
        leaves += at->is_leaf ? at->count : 0;
        at++->count = 0;
    };
    LiteralCounts* literals = profile_.literals.data() + analysis_.first_literal[rule_];
    for (std::uint32_t step = 0; step < plan.steps.size(); ++step) {
        LiteralCounts& literal = literals[plan.steps[step].literal];
        literal.in += flow;
        while (at->step == step) pass();
        literal.out += flow;
    }
    const std::uint64_t instances = now() - event_.end;
    rule.instances += instances;
    rule.dropped += plan.code.back().count - instances;
    while (at != plan.code.data() + plan.code.size()) pass();
    rule.leaves += leaves;
    event_.leaves += leaves;
    is_resumed_ = !finished;
    // An enormous rule pauses often, and has an enormous state.
    if (records_ && !finished && ++pauses_ % std::min(plan.weight(), 16U) == 0)
        recording_.add({event_.iteration, event_.place, event_.leaves, now(), plan.save()});
    record(finished);
}

void Observer::record(bool finished) {
    event_.end = now();
    if (!records_) return;
    if (atoms_.clock() > INT32_MAX)
        throw Fatal(Code::Limit, {}, "a trace can hold at most 2147483647 instances");
    if (finished) {
        recording_.finish(event_);
    } else {
        recording_.pause(event_);
    }
}

} // namespace groundling
