#pragma once

#include "core/ground/compiler.hpp"
#include "core/ground/ground_rule.hpp"
#include "core/ground/observer.hpp"
#include "core/ground/optimised_order.hpp"

namespace groundling {

/// A positive literal that has no atom to match, or `none`. `sets_of` is as for `start`.
template <class SetsOf>
std::uint32_t find_empty_literal(PreparedRule prepared, const Atoms& atoms, const Analysis& analysis,
                                 const SetsOf& sets_of) {
    const std::vector<BodyLiteral>& body = atoms.program().rules[prepared.rule].body;
    for (std::uint32_t at = 0; at < body.size(); ++at) {
        if (!body[at].is_positive_atom()) continue;
        const RowSets sets = sets_of(atoms[body[at].predicate]);
        const Subscript subscript = prepared.subscript(analysis, at);
        if (sets.first_of(subscript) == sets.end_of(subscript)) return at;
    }
    return none;
}

/// Makes the calls of GroundRule, and keeps the plans of the running component.
class Calls {
public:
    Calls(Atoms& atoms, const Analysis& analysis, SyntaxContext context, Order order, Emitter& emitter,
          Observer& observer);

    const Operations& operations() const { return operations_; }

    void begin_component(std::size_t places);
    /// Starts a call, or goes on with the one that was paused. False if the budget did not suffice.
    /// `iteration` is that of Relation::first_new, or 0 for the first of a component.
    bool run(PreparedRule prepared, std::uint32_t place, std::uint64_t iteration, Budget& budget);

private:
    struct Place {
        std::unique_ptr<Plan> plan;
        std::uint32_t order = 0;
        bool was_called = false;
    };

    bool is_stale(const Plan& plan) const;
    std::uint32_t make_plan(PreparedRule prepared, Plan& plan);
    Plan& plan_for(PreparedRule prepared, Place& place);

    Atoms& atoms_;
    const Analysis& analysis_;
    Order order_;
    Emitter& emitter_;
    Observer& observer_;
    Operations operations_;
    Compiler compiler_;
    OptimisedOrder optimised_;
    Binding binding_{0};
    std::vector<std::uint32_t> body_order_;
    std::vector<Place> places_;
    Plan shared_; ///< Most rules are called once, and need no plan of their own.
    Plan* running_ = nullptr;
};

} // namespace groundling
