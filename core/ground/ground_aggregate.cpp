#include "core/ground/ground_aggregate.hpp"

#include <algorithm>

namespace groundling {
namespace {

Verdict judge_guard(const SymbolTable& symbols, Bounds bounds, const GroundGuard& guard) {
    const int low = compare(symbols, bounds.low, guard.value);
    const int high = compare(symbols, bounds.high, guard.value);
    const bool at_low = holds(guard.comparison, low);
    const bool inside = low < 0 && high > 0;
    if (at_low != holds(guard.comparison, high) || (inside && at_low != holds(guard.comparison, 0)))
        return Verdict::Open;
    return at_low ? Verdict::True : Verdict::False;
}

} // namespace

bool has_true_disjunct(const GroundAggregate& disjunction) {
    return std::any_of(
        disjunction.elements.begin(), disjunction.elements.end(), [](const GroundElement& element) {
            return element.condition.certain && !element.consequent.possible && !element.unless.possible;
        });
}

Verdict judge(const SymbolTable& symbols, Bounds bounds, std::span<const GroundGuard> guards) {
    Verdict verdict = Verdict::True;
    for (const GroundGuard& guard : guards) verdict = std::min(verdict, judge_guard(symbols, bounds, guard));
    return verdict;
}

} // namespace groundling
