#pragma once

#include "core/syntax/ast.hpp"

#include <span>
#include <vector>

namespace groundling {

/// What linear comparisons say of the integers that variables can be: `0 < X, X+Y = 3, 0 < Y` confines
/// X and Y to 1..2. The bounds may be loose, so the comparisons must still be tested.
class VariableBounds {
public:
    struct Interval {
        static constexpr std::int64_t infinite = std::int64_t{1} << 40U;
        std::int64_t lower = -infinite;
        std::int64_t upper = infinite;

        bool is_finite() const { return lower != -infinite && upper != infinite; }
    };

    VariableBounds(std::size_t variables, const SymbolTable& symbols)
        : symbols_(symbols), intervals_(variables) {}

    /// Narrows the intervals by the comparisons and ranges among `literals`.
    void add(std::span<const Literal> literals);
    Interval operator[](std::uint32_t variable) const { return intervals_[variable]; }

    /// `undo(mark())` takes back what was added in between.
    std::size_t mark() const { return trail_.size(); }
    void undo(std::size_t mark);

private:
    struct Summand {
        std::uint32_t variable = 0;
        std::int64_t coefficient = 0;
    };
    /// `summands + constant >= 0`.
    struct Inequality {
        std::vector<Summand> summands;
        std::int64_t constant = 0;
    };
    struct Change {
        std::uint32_t variable = 0;
        Interval before;
    };
    enum class Outcome : std::uint8_t { Unchanged, Narrowed, Violated };

    bool add_linear(const Term& term, std::int64_t factor, Inequality& sum) const;
    bool merge(Inequality& sum);
    void collect(const Term& left, Comparison comparison, const Term& right, std::vector<Inequality>& out);
    Outcome narrow(const Inequality& inequality);
    void set(std::uint32_t variable, Interval interval);

    const SymbolTable& symbols_;
    std::vector<Interval> intervals_;
    std::vector<Change> trail_;
    std::vector<std::int64_t> coefficients_; ///< For each variable; 0 outside of `merge`.
    std::vector<std::uint32_t> changed_;     ///< For each variable, the last `add` that put it on the trail.
    std::uint32_t additions_ = 0;
};

} // namespace groundling
