#pragma once

#include "core/base/value.hpp"
#include "core/syntax/ast.hpp"

namespace groundling {

/// What can still happen to an aggregate instance's tuples when Propagate looks at it.
enum class Outlook : std::uint8_t {
    Complete, ///< Nothing: the aggregate is not recursive.
    Rising,   ///< More may come, but none with a negative weight, and no further condition of a conjunction.
    Open,
};

/// The least and the greatest value over all sets between the certain and the possible tuples.
struct Bounds {
    Value low;
    Value high;
};

/// Each of `known` plus any subset of `addends`.
struct Values {
    std::vector<Value> known;
    std::vector<std::int64_t> addends;
};

/// Holds if the coefficients of the true tuples add up to at least `bound`.
struct Threshold {
    std::vector<std::int64_t> coefficients;
    std::int64_t bound = 0;
};

/// The paper's α. `open` are the weights of the tuples that are possible but not certain.
class AggregateFunction {
public:
    using Weights = std::span<const Value>;

    virtual ~AggregateFunction() = default;

    /// α(∅).
    virtual Value neutral() const = 0;
    /// What a tuple that begins with `first` contributes. Nothing if the function is not defined for it.
    virtual std::optional<Value> weight(const SymbolTable& symbols, std::optional<Symbol> first) const = 0;
    /// Whether a recursive element with this tuple leaves the outlook Rising.
    virtual bool keeps_rising(std::span<const Term> /*tuple*/) const { return true; }
    /// Takes in a tuple that has become possible.
    virtual void widen(const SymbolTable& symbols, Bounds& bounds, Value weight) const = 0;
    /// Takes in a possible tuple that has become certain.
    virtual void narrow(const SymbolTable& symbols, Bounds& bounds, Value weight) const = 0;
    /// The bounds that hold whichever tuples are still to come. The outlook is not Complete.
    virtual Bounds eventually(Bounds bounds, Outlook outlook) const = 0;
    /// The values that an assignment can get.
    virtual Values values(const SymbolTable& symbols, Bounds bounds, Weights open) const = 0;
    /// When the value is at least `limit`, or above it if `strictly`. The bounds leave that open.
    virtual void reaches(const SymbolTable& symbols, Bounds bounds, Weights open, Value limit, bool strictly,
                         Threshold& out) const = 0;
};

/// For Count, Sum, SumPlus, Min and Max. A Conjunction counts its false elements downwards, as a Sum.
const AggregateFunction& aggregate_function(Aggregate::Function function);

} // namespace groundling
