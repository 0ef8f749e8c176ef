#pragma once

#include "core/base/budget.hpp"
#include "core/ground/ground_aggregate.hpp"

namespace groundling {

/// The values that an instance of an assignment aggregate can have. They may be exponentially many.
class AssignedValues {
public:
    /// Begins the search. `location` is the aggregate's, for errors.
    void begin(const SymbolTable& symbols, Aggregate::Function function, const GroundAggregate& instance,
               Location location);
    /// False if the budget did not suffice.
    bool search(Budget& budget);
    /// In ascending order.
    std::span<const Value> values() const { return values_.known; }

private:
    Values values_;
    std::size_t added_ = 0;
    std::vector<Value> open_;
    std::vector<Value> merged_;
    Location location_;
};

} // namespace groundling
