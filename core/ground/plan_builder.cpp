#include "core/ground/plan_builder.hpp"

#include <algorithm>

namespace groundling {

void PlanBuilder::begin(Plan& plan, std::size_t steps) {
    plan_ = &plan;
    plan.code.assign(1, {});
    plan.steps.assign(steps, {});
    plan.registers.assign(1, {});
    plan.operands.clear();
    plan.kept.clear();
    origins_.assign(1, 0);
    flows_.assign(steps + 2, {});
    turn_to(0);
    operands_origin_ = 0;
}

std::uint32_t PlanBuilder::constant(Symbol symbol) {
    plan_->registers.push_back(Value::of(symbol));
    origins_.push_back(0);
    return static_cast<std::uint32_t>(origins_.size() - 1);
}

std::uint32_t PlanBuilder::read(std::uint32_t index) {
    const std::uint32_t origin = origins_[index];
    operands_origin_ = std::max(operands_origin_, origin);
    if (origin == 0 || origin == step_ + 1) return index;
    flows_[step_ + 1].depends = std::max(flows_[step_ + 1].depends, origin);
    flows_[origin].last_use = std::max(flows_[origin].last_use, step_ + 1);
    sources_.push_back(origin);
    return index;
}

std::uint32_t PlanBuilder::results(std::size_t count) {
    const auto first = static_cast<std::uint32_t>(origins_.size());
    plan_->registers.resize(first + count);
    origins_.resize(first + count, results_origin_);
    plan_->code.back().result = first;
    return first;
}

Instruction& PlanBuilder::add(Op op, std::uint32_t a, std::uint32_t b, const Term* term) {
    read(a);
    read(b);
    results_origin_ = std::exchange(operands_origin_, 0);
    // After a Next, a failure only rejects one row.
    const std::uint32_t next = flows_[step_ + 1].next;
    return plan_->code.emplace_back(Instruction{
        .op = op, .is_leaf = next == 0, .step = step_, .a = a, .b = b, .on_failure = next, .term = term});
}

std::uint32_t PlanBuilder::add_generator(Op open, Op next, std::size_t width, std::uint32_t a,
                                         std::uint32_t b, const Term* term) {
    add(open, a, b, term);
    flows_[step_ + 1].next = static_cast<std::uint32_t>(plan_->code.size());
    add(next);
    results_origin_ = step_ + 1;
    return results(width);
}

void PlanBuilder::keep() {
    plan_->kept.push_back(step_);
    flows_[step_ + 1].last_use = none;
    for (const std::uint32_t source : sources_) flows_[source].last_use = none;
}

void PlanBuilder::finish(Order order) {
    const bool jumps = order == Order::Optimised;
    open_.assign(1, 0);
    for (std::uint32_t at = 1; at < plan_->code.size(); ++at) {
        Instruction& instruction = plan_->code[at];
        const Flow& flow = flows_[instruction.step + 1];
        if (at > flow.next && flow.next != 0) continue;
        while (jumps && open_.size() > 1 && flows_[open_.back()].last_use <= instruction.step)
            open_.pop_back();
        const bool follows_a_match = at == flow.next || at + 1 == plan_->code.size();
        instruction.on_failure = flows_[jumps && !follows_a_match ? flow.depends : open_.back()].next;
        if (at == flow.next) open_.push_back(instruction.step + 1);
    }
}

} // namespace groundling
