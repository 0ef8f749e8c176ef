#include "core/ground/propagate.hpp"

#include <algorithm>

namespace groundling {

Propagate::Propagate(Atoms& atoms, const Analysis& analysis, Aggregates& aggregates, Emitter& emitter,
                     Observer& observer)
    : atoms_(atoms), analysis_(analysis), aggregates_(aggregates), emitter_(emitter), observer_(observer),
      is_waiting_(analysis.aggregates.size()) {}

void Propagate::begin_component(std::uint32_t component) {
    component_ = component;
    has_ = {};
    for (const std::uint32_t aggregate : analysis_.aggregates_of[component]) {
        has_[is_recursive(aggregate) ? 1 : 0] = true;
        notify(aggregate);
    }
}

void Propagate::notify(std::uint32_t aggregate) {
    if (analysis_.aggregates[aggregate].component != component_ || is_waiting_[aggregate]) return;
    is_waiting_[aggregate] = true;
    waiting_[is_recursive(aggregate) ? 1 : 0].push_back(aggregate);
}

void Propagate::derive(std::uint32_t predicate, const Symbol* arguments, bool fact) {
    const Atoms::Derived atom = atoms_.derive(predicate, arguments, fact, is_first_);
    if (atom.outcome == Atoms::Outcome::WasFact || (atom.outcome == Atoms::Outcome::WasOpen && !fact)) return;
    atoms_.tick();
    if (fact) emitter_.announce_fact({predicate, atom.row});
}

void Propagate::check(const RewrittenAggregate& aggregate, AggregateInstances& instances,
                      std::uint32_t instance) {
    const auto guards = instances.guards(instance);
    const Verdict verdict = guards ? instances.verdict(instances.bounds(instance), *guards) : Verdict::False;
    if (verdict == Verdict::False) return;
    is_first_ = instances.note_derived(instance);
    derive(aggregate.aggr, instances.globals(instance).data(), verdict == Verdict::True);
}

void Propagate::derive_value(const RewrittenAggregate& aggregate, Symbols globals, Value value, bool fact) {
    const auto number = static_cast<std::int32_t>(value.integer());
    if (value.is_integer() && number != value.integer()) {
        throw Fatal(Code::IntegerOverflow, aggregate.location,
                    "integer overflow: this aggregate can have the value " + std::to_string(value.integer()) +
                        ", which does not fit 32 bits");
    }
    arguments_.assign(globals.begin(), globals.end());
    arguments_.push_back(value.is_integer() ? atoms_.symbols().number(number) : value.symbol());
    derive(aggregate.aggr, arguments_.data(), fact);
}

bool Propagate::assign(std::uint32_t aggregate, std::uint32_t instance, Budget& budget) {
    const RewrittenAggregate& source = atoms_.program().aggregates[aggregate];
    AggregateInstances& instances = aggregates_[aggregate];
    if (next_value_ == SIZE_MAX) is_first_ = instances.note_derived(instance);
    if (const Bounds bounds = instances.bounds(instance); bounds.low == bounds.high) {
        derive_value(source, instances.globals(instance), bounds.low, !is_recursive(aggregate));
        return true;
    }
    if (next_value_ == SIZE_MAX) {
        instances.view(instance, view_);
        budget.spend(view_.elements.size());
        values_.begin(atoms_.symbols(), source.function, view_, source.location);
        next_value_ = 0;
    }
    if (!values_.search(budget)) return false;
    for (; next_value_ < values_.values().size(); ++next_value_) {
        // These values become instances only later, by when they may have filled the memory.
        budget.reached_instances = assigned_ >= budget.max_instances;
        if (budget.spent()) return false;
        const std::uint64_t before = atoms_.clock();
        derive_value(source, instances.globals(instance), values_.values()[next_value_], false);
        assigned_ += atoms_.clock() - before;
        --budget.fuel;
    }
    next_value_ = SIZE_MAX;
    return true;
}

bool Propagate::run_aggregate(std::uint32_t aggregate, Budget& budget) {
    const RewrittenAggregate& source = atoms_.program().aggregates[aggregate];
    AggregateInstances& instances = aggregates_[aggregate];
    if (next_instance_ == SIZE_MAX) {
        if (!instances.update(budget)) return false;
        instances.take_changed(changed_);
        next_instance_ = 0;
    }
    for (; next_instance_ < changed_.size(); ++next_instance_, --budget.fuel) {
        if (budget.spent()) return false;
        if (!source.assignment) {
            check(source, instances, changed_[next_instance_]);
        } else if (!assign(aggregate, changed_[next_instance_], budget)) {
            return false;
        }
    }
    next_instance_ = SIZE_MAX;
    return true;
}

bool Propagate::run(bool recursive, Budget& budget) {
    if (next_aggregate_ == SIZE_MAX) {
        visited_.clear();
        visited_.swap(waiting_[recursive ? 1 : 0]);
        std::sort(visited_.begin(), visited_.end());
        observer_.begin_event(recursive ? Event::propagate_recursive : Event::propagate);
        next_aggregate_ = 0;
    }
    for (; next_aggregate_ < visited_.size(); ++next_aggregate_) {
        const std::uint32_t aggregate = visited_[next_aggregate_];
        is_waiting_[aggregate] = false;
        observer_.turn_to(analysis_.aggregates[aggregate].rule);
        if (!run_aggregate(aggregate, budget)) break;
    }
    const bool finished = next_aggregate_ == visited_.size();
    observer_.observe_propagate(finished);
    if (finished) next_aggregate_ = SIZE_MAX;
    return finished;
}

} // namespace groundling
