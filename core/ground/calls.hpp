#pragma once

#include "core/ground/compiler.hpp"
#include "core/ground/ground_rule.hpp"
#include "core/ground/observer.hpp"
#include "core/ground/optimised_order.hpp"

namespace groundling {

/// Prepare's copies of a longer body must not each take time and memory for all of it.
inline constexpr std::size_t long_body = 200;

/// Whether a ground atom is among those rows of its relation.
bool is_among(const Term& atom, const Relation& relation, std::uint32_t first, std::uint32_t end);

/// A positive literal that has no atom to match, or `none`. In a long body, ground atoms are looked up.
/// The search goes round from the literal `from`. `sets_of` is as for `start`.
template <class SetsOf>
std::uint32_t find_empty_literal(PreparedRule prepared, const Atoms& atoms, const Analysis& analysis,
                                 const SetsOf& sets_of, std::uint32_t from = 0) {
    const std::vector<BodyLiteral>& body = atoms.program().rules[prepared.rule].body;
    for (std::uint32_t tried = 0; tried < body.size(); ++tried) {
        const auto at =
            static_cast<std::uint32_t>(from + tried - (from + tried < body.size() ? 0 : body.size()));
        if (!body[at].is_positive_atom()) continue;
        const Relation& relation = atoms[body[at].predicate];
        const RowSets sets = sets_of(relation);
        const Subscript subscript = prepared.subscript(analysis, at);
        const std::uint32_t first = sets.first_of(subscript);
        const std::uint32_t end = sets.end_of(subscript);
        const Term& atom = body[at].literal->terms[0];
        if (first == end ||
            (body.size() > long_body && has_only_values(atom) && !is_among(atom, relation, first, end)))
            return at;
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

    template <class SetsOf>
    bool can_skip(PreparedRule prepared, const SetsOf& sets_of);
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
    Buffer<std::uint32_t> empty_literals_; ///< For a rule with a long body, the one found last.
    Plan shared_;                          ///< Most rules are called once, and need no plan of their own.
    Plan* running_ = nullptr;
};

} // namespace groundling
