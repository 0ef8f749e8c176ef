#include "core/ground/calls.hpp"

namespace groundling {

bool is_among(const Term& atom, const Relation& relation, std::uint32_t first, std::uint32_t end) {
    std::vector<Symbol> key;
    key.reserve(atom.arguments.size());
    for (const Term& argument : atom.arguments) key.push_back(argument.symbol());
    const std::uint32_t row = relation.rows().find(key.data());
    return first <= row && row < end;
}

Calls::Calls(Atoms& atoms, const Analysis& analysis, SyntaxContext context, Order order, Emitter& emitter,
             Observer& observer)
    : atoms_(atoms), analysis_(analysis), order_(order), emitter_(emitter), observer_(observer),
      operations_(context, atoms.program()), compiler_(atoms, analysis, order), optimised_(atoms) {}

void Calls::begin_component(std::size_t places) {
    places_.clear();
    places_.resize(places);
}

// A literal that stopped one copy mostly stops the next, so a long body is searched about once for them all.
template <class SetsOf>
bool Calls::can_skip(PreparedRule prepared, const SetsOf& sets_of) {
    if (atoms_.program().rules[prepared.rule].body.size() <= long_body)
        return find_empty_literal(prepared, atoms_, analysis_, sets_of) != none;
    empty_literals_.grow_to(prepared.rule + 1, 0);
    std::uint32_t& last = empty_literals_[prepared.rule];
    const std::uint32_t empty = find_empty_literal(prepared, atoms_, analysis_, sets_of, last);
    if (empty != none) last = empty;
    return empty != none;
}

bool Calls::is_stale(const Plan& plan) const {
    const bool has_choices = order_ == Order::Optimised && plan.steps.size() > 2;
    for (const Step& step : plan.steps) {
        if (step.relation == nullptr) continue;
        if (step.is_settled && !step.relation->all_facts()) return true;
        if (has_choices && step.relation->visible() / 4 > step.planned_rows + 2) return true;
    }
    return false;
}

std::uint32_t Calls::make_plan(PreparedRule prepared, Plan& plan) {
    const Rule& rule = atoms_.program().rules[prepared.rule];
    if (order_ == Order::Optimised) {
        optimised_.find(rule, prepared.new_literal, body_order_);
    } else {
        binding_.reset(atoms_.program().statement_of(rule).variables.size(), Binding::Solves::Constants);
        written_order(rule, binding_, prepared.new_literal, false, body_order_);
    }
    for (std::uint32_t& at : body_order_) {
        const BodyLiteral& literal = rule.body[at];
        if (literal.predicate == none || literal.marked || !atoms_[literal.predicate].all_facts()) continue;
        if (literal.is_positive_atom() || !analysis_.is_recursive(prepared.rule, at)) at |= settled;
    }
    compiler_.compile(prepared, body_order_, plan);
    return observer_.number_order(body_order_);
}

Plan& Calls::plan_for(PreparedRule prepared, Place& place) {
    if (place.plan && !is_stale(*place.plan)) return *place.plan;
    const bool is_long =
        prepared.new_literal != none && atoms_.program().rules[prepared.rule].body.size() > long_body;
    if (std::exchange(place.was_called, true) && !place.plan && !is_long)
        place.plan = std::make_unique<Plan>();
    Plan& plan = place.plan ? *place.plan : shared_;
    place.order = make_plan(prepared, plan);
    return plan;
}

bool Calls::run(PreparedRule prepared, std::uint32_t place, std::uint64_t iteration, Budget& budget) {
    if (running_ == nullptr) {
        const auto sets_of = [&](const Relation& relation) {
            return RowSets{iteration == 0 ? 0 : relation.first_new(iteration), relation.visible()};
        };
        const Rule& rule = atoms_.program().rules[prepared.rule];
        budget.spend(std::min(rule.body.size(), long_body) + 1);
        if (rule.role == Rule::Role::Aggr) return true;
        if (order_ == Order::Optimised && !places_[place].plan && can_skip(prepared, sets_of)) return true;
        observer_.turn_to(prepared.rule);
        running_ = &plan_for(prepared, places_[place]);
        const std::size_t indexed = start(*running_, atoms_.symbols(), sets_of);
        budget.spend(
            (indexed + running_->code.size() + running_->registers.size() + running_->variables.size()) / 16);
        observer_.begin_event(place, places_[place].order);
    }
    const bool finished = ground_rule(*running_, operations_, &emitter_, budget);
    observer_.observe(*running_, finished);
    if (finished) running_ = nullptr;
    return finished;
}

} // namespace groundling
