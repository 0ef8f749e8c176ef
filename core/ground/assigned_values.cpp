#include "core/ground/assigned_values.hpp"

#include "core/base/limits.hpp"
#include "core/syntax/diagnostics.hpp"

namespace groundling {

void AssignedValues::begin(const SymbolTable& symbols, Aggregate::Function function,
                           const GroundAggregate& instance, Location location) {
    open_.clear();
    for (const GroundElement& element : instance.elements) {
        if (element.condition.is_open()) open_.push_back(element.weight);
    }
    values_ = aggregate_function(function).values(symbols, instance.bounds, open_);
    added_ = 0;
    location_ = location;
}

bool AssignedValues::search(Budget& budget) {
    std::vector<Value>& known = values_.known;
    for (; added_ < values_.addends.size(); ++added_) {
        if (budget.spent()) return false;
        merged_.clear();
        auto unchanged = known.begin();
        for (const Value value : known) {
            const Value sum = Value::integer(value.integer() + values_.addends[added_]);
            for (; unchanged != known.end() && unchanged->word <= sum.word; ++unchanged) {
                if (*unchanged != sum) merged_.push_back(*unchanged);
            }
            merged_.push_back(sum);
        }
        known.swap(merged_);
        budget.spend(known.size() / 4);
        if (known.size() > limits::assigned_values) {
            throw Fatal(Code::Limit, location_,
                        "this aggregate can assign more than " + std::to_string(limits::assigned_values) +
                            " different values, which is the limit; compare it with a bound instead");
        }
    }
    return true;
}

} // namespace groundling
