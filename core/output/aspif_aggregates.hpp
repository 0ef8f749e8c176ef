#pragma once

#include "core/ground/ground_aggregate.hpp"
#include "core/output/saturation.hpp"

#include <array>

namespace groundling {

/// Translates aggregates to weight rules.
///
/// Each guard is a clause of one side (`< 3`) or two (`!= 3` is `< 3` or `> 3`; `= 3` is two clauses),
/// and each side is a Threshold or its negation.
class AspifAggregates {
public:
    AspifAggregates(AspifWriter& writer, const Atoms& atoms, Saturation& saturation)
        : writer_(writer), atoms_(atoms), saturation_(saturation) {}

    void begin(const GroundAggregate& aggregate);
    /// Defines an atom that holds if the aggregate satisfies the guards.
    void define(std::uint32_t id, std::span<const GroundGuard> guards);

private:
    struct Open {
        std::uint32_t conditions = 0;
        bool recursive = false;
        GroundLiteral literal{}; ///< Defined when it is first needed.
    };

    struct Clause {
        std::array<GroundGuard, 2> sides{};
        std::size_t size = 0;
    };

    void add_clause(std::initializer_list<GroundGuard> sides);
    bool find_threshold(const GroundGuard& side);
    void negate_threshold();
    bool has_recursive(int sign) const;
    bool needs_saturation(const Clause& clause);
    std::int64_t normalise_threshold(bool saturates);
    void write_threshold(std::uint32_t head, std::int64_t bound);
    GroundLiteral threshold_literal(std::uint32_t head);
    GroundLiteral side_literal(const GroundGuard& side, std::uint32_t head);
    GroundLiteral clause_literal(const Clause& clause, std::uint32_t head);

    AspifWriter& writer_;
    const Atoms& atoms_;
    Saturation& saturation_;
    const RewrittenAggregate* source_ = nullptr;
    Bounds bounds_{};
    std::vector<Open> open_;
    std::vector<Value> weights_;
    std::vector<Clause> clauses_;
    bool is_false_ = false;
    Threshold threshold_;
    std::vector<WeightedLiteral> body_;
    std::vector<GroundLiteral> literals_;
    std::vector<GroundLiteral> conjuncts_;

    // Neighbouring values of an assignment share a threshold.
    std::vector<WeightedLiteral> last_body_;
    std::int64_t last_bound_ = 0;
    std::uint32_t last_atom_ = 0;
};

} // namespace groundling
