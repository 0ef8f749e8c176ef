#include "core/ground/replay.hpp"

#include <algorithm>

namespace groundling {

Replay::Replay(Grounder& grounder, const Event& call, PreparedRule prepared)
    : atoms_(grounder.atoms()), recording_(grounder.recording()), operations_(grounder.operations()),
      call_(call) {
    const Time old_before = recording_.old_before(call.iteration);
    const Time all_before = recording_.all_before(call.iteration);
    const auto sets_of = [&](const Relation& relation) {
        return RowSets{relation.size_at(old_before), relation.size_at(all_before)};
    };
    std::vector<std::uint32_t> order;
    if (call.order != none) {
        order.assign(recording_.order(call.order).begin(), recording_.order(call.order).end());
    } else {
        // The literal for which the call was skipped goes first.
        const Rule& rule = grounder.program().rules[prepared.rule];
        const std::uint32_t empty = grounder.order() == Order::Optimised
                                        ? find_empty_literal(prepared, atoms_, grounder.analysis(), sets_of)
                                        : none;
        Binding binding(grounder.program().statement_of(rule).variables.size());
        written_order(rule, binding, empty != none ? empty : prepared.new_literal, true, order);
    }
    Compiler(atoms_, grounder.analysis(), grounder.order()).compile(prepared, order, plan_);
    start(plan_, atoms_.symbols(), sets_of);
    begin();
}

Replay::Replay(Grounder& grounder, std::uint32_t rule, const Substitution& given, BodyOrder order)
    : atoms_(grounder.atoms()), recording_(grounder.recording()), operations_(grounder.operations()),
      call_{.iteration = none, .begin = none, .end = none, .leaves = UINT64_MAX} {
    Compiler(atoms_, grounder.analysis(), Order::Written).compile({rule, none}, order, plan_, given);
    for (Step& step : plan_.steps)
        step.recursive = step.recursive && grounder.phase() < Grounder::Phase::Assemble;
    start(plan_, atoms_.symbols(), [](const Relation& relation) { return RowSets{0, relation.visible()}; });
    begin();
}

void Replay::begin() {
    operations_.silence();
    plan_.code.back().op = Op::Yield;
    start_ = plan_.save();
    time_ = call_.begin;
}

void Replay::restart(const Checkpoint* checkpoint) {
    plan_.restore(checkpoint != nullptr ? checkpoint->state : start_);
    leaves_ = checkpoint != nullptr ? checkpoint->leaves : 0;
    time_ = checkpoint != nullptr ? checkpoint->time : call_.begin;
    is_at_leaf_ = false;
}

Leaf::Outcome Replay::outcome(const Instruction& failed) {
    if (failed.op == Op::Yield)
        return has_fact_in_head(plan_, atoms_, time_) ? Leaf::Outcome::Dropped : Leaf::Outcome::Emitted;
    const bool undefined = (failed.op >= Op::Add && failed.op <= Op::Calculate) || failed.op == Op::Expect;
    return undefined ? Leaf::Outcome::Undefined : Leaf::Outcome::Failed;
}

bool Replay::next() {
    std::uint32_t fork = none;
    while (plan_.next != 0 && leaves_ < call_.leaves) {
        fork = std::min(fork, plan_.next == 1 ? 0 : plan_.code[plan_.next].step);
        Budget one_failure{.fuel = 1};
        ground_rule(plan_, operations_, nullptr, one_failure, time_);
        const Instruction& failed = plan_.code[plan_.failed];
        if (!failed.is_leaf) continue;
        leaf_ = {outcome(failed), failed.step, fork, leaves_++, time_};
        if (leaf_.outcome == Leaf::Outcome::Emitted && time_ != none) ++time_;
        return is_at_leaf_ = true;
    }
    return is_at_leaf_ = false;
}

/// Moves to the last checkpoint for which `is_before` holds, unless going on from here is as good.
template <class IsBefore>
void Replay::approach(bool is_ahead, const IsBefore& is_before) {
    const std::span<const Checkpoint> checkpoints = recording_.checkpoints(call_);
    auto later = std::partition_point(checkpoints.begin(), checkpoints.end(), is_before);
    // A checkpoint does not know where the next leaf forks, so that leaf must not be the wanted one.
    if (later != checkpoints.begin()) {
        const std::uint64_t leaves = later[-1].leaves;
        later = std::partition_point(checkpoints.begin(), later,
                                     [&](const Checkpoint& earlier) { return earlier.leaves < leaves; });
    }
    const Checkpoint* nearest = later == checkpoints.begin() ? nullptr : &later[-1];
    if (!is_ahead || (nearest != nullptr && nearest->leaves > leaves_)) restart(nearest);
}

bool Replay::seek(std::uint64_t number) {
    if (is_at_leaf_ && leaf_.number == number) return true;
    approach(leaves_ <= number, [&](const Checkpoint& checkpoint) { return checkpoint.leaves <= number; });
    while (next()) {
        if (leaf_.number == number) return true;
    }
    return false;
}

bool Replay::seek_instance(Time time) {
    if (time < call_.begin || time >= call_.end) return false;
    const auto found = [&] { return leaf_.time == time && leaf_.outcome == Leaf::Outcome::Emitted; };
    if (is_at_leaf_ && found()) return true;
    approach(time_ <= time, [&](const Checkpoint& checkpoint) { return checkpoint.time <= time; });
    while (next()) {
        if (found()) return true;
    }
    return false;
}

bool Replay::stays(std::uint32_t depth) const {
    const Step& step = plan_.steps[depth];
    if (step.relation == nullptr || plan_.rule->body[step.literal].marked) return false;
    if (step.cursor.row == none) return step.recursive;
    return step.sign == Sign::Not || !step.relation->was_fact(step.cursor.row, leaf_.time);
}

} // namespace groundling
