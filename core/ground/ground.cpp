#include "core/ground/ground.hpp"

#include <numeric>

namespace groundling {

Grounder::Grounder(const Program& program, const Analysis& analysis, SyntaxContext context,
                   GroundSettings settings)
    : analysis_(analysis), order_(settings.order), atoms_(program, context.symbols, settings.record),
      emitter_(atoms_), observer_(atoms_, analysis, settings),
      calls_(atoms_, analysis, context, settings.order, emitter_, observer_),
      watchers_(atoms_, settings.order), aggregates_(atoms_, analysis, context.diagnostics),
      propagate_(atoms_, analysis, aggregates_, emitter_, observer_), assemble_(atoms_, aggregates_),
      in_delta_(program.predicates.size()) {}

void Grounder::write_to(Sink& sink) {
    sink_ = &sink;
    emitter_.write_to(sink);
}

std::uint32_t Grounder::place() const {
    if (phase_ == Phase::Rules && called_ < awake_.size()) return awake_[called_];
    return static_cast<std::uint32_t>(prepared_.size());
}

bool Grounder::add_facts(Budget& budget) {
    const ParsedProgram& source = program().source;
    for (; fact_run_ < source.fact_runs.size(); ++fact_run_, fact_ = 0) {
        const FactRun& run = source.fact_runs[fact_run_];
        const std::uint32_t predicate = program().fact_predicates[fact_run_];
        for (; fact_ < run.count; ++fact_, fact_argument_ += run.signature.arity) {
            if (budget.fuel-- <= 0) return false;
            const std::uint32_t row =
                atoms_.add_input_fact(predicate, source.fact_arguments.data() + fact_argument_);
            if (row != none) emitter_.announce_fact({predicate, row});
        }
    }
    return true;
}

void Grounder::begin_component() {
    prepared_ = prepare(program(), analysis_, component_);
    observer_.begin_component();
    calls_.begin_component(prepared_.size());
    propagate_.begin_component(component_);
    if (analysis_.components[component_].recursive) watchers_.watch(prepared_);
    awake_.resize(prepared_.size());
    std::iota(awake_.begin(), awake_.end(), 0);
    first_iteration_ = true;
    begin_iteration();
}

void Grounder::begin_iteration() {
    ++iterations_;
    observer_.begin_iteration();
    called_ = 0;
}

void Grounder::note_changes(std::uint32_t predicate) {
    const Predicate& changed = program().predicates[predicate];
    if (changed.kind == Predicate::Kind::Accu) propagate_.notify(changed.aggregate);
    if (atoms_[predicate].size() == atoms_[predicate].visible() || in_delta_[predicate]) return;
    in_delta_[predicate] = true;
    delta_.push_back(predicate);
}

bool Grounder::ground_rules(Budget& budget) {
    for (; called_ < awake_.size(); ++called_) {
        const PreparedRule prepared = prepared_[awake_[called_]];
        if (budget.spent() ||
            !calls_.run(prepared, awake_[called_], first_iteration_ ? 0 : iterations_, budget))
            return false;
        for (const HeadAtom& atom : program().rules[prepared.rule].head) note_changes(atom.predicate);
    }
    return true;
}

bool Grounder::propagate(Budget& budget, bool recursive) {
    if (!delta_.empty() || !propagate_.has(recursive)) return true;
    if (!propagate_.run(recursive, budget)) return false;
    for (const std::uint32_t aggregate : propagate_.visited())
        note_changes(program().aggregates[aggregate].aggr);
    return true;
}

// (A_n, A_o, A_a) ← (A_Δ \ A_a, A_a, A_Δ ∪ A_a), until A_n is empty or the component is not recursive.
Grounder::Phase Grounder::advance() {
    for (const std::uint32_t predicate : delta_) {
        atoms_[predicate].publish(iterations_ + 1);
        in_delta_[predicate] = false;
    }
    const bool repeats = !delta_.empty() && analysis_.components[component_].recursive;
    if (repeats) {
        watchers_.wake(delta_, iterations_ + 1, awake_);
        first_iteration_ = false;
        begin_iteration();
    } else {
        ++component_;
    }
    delta_.clear();
    return repeats ? Phase::Rules : Phase::Component;
}

Grounder::Phase Grounder::step(Budget& budget) {
    switch (phase_) {
    case Phase::Facts: return add_facts(budget) ? Phase::Component : phase_;
    case Phase::Component:
        if (component_ == analysis_.components.size()) return Phase::Assemble;
        begin_component();
        return Phase::Rules;
    case Phase::Rules: return ground_rules(budget) ? Phase::Propagate : phase_;
    case Phase::Propagate: return propagate(budget, false) ? Phase::PropagateRecursive : phase_;
    case Phase::PropagateRecursive: return propagate(budget, true) ? advance() : phase_;
    case Phase::Assemble:
        observer_.turn_to(none);
        return assemble_.run(budget, sink_) ? Phase::Output : phase_;
    case Phase::Output: return sink_ == nullptr || sink_->finish(budget) ? Phase::Done : phase_;
    case Phase::Done: break;
    }
    return phase_;
}

bool Grounder::run(Budget& budget) {
    observer_.resume();
    while (phase_ != Phase::Done && !budget.spent()) phase_ = step(budget);
    observer_.charge_time();
    return phase_ == Phase::Done;
}

} // namespace groundling
