#include "core/output/saturation.hpp"

#include <algorithm>
#include <array>

namespace groundling {

bool Saturation::is_recursive(GroundLiteral literal) const {
    return literal.sign() == Sign::Positive &&
           std::binary_search(predicates_.begin(), predicates_.end(), atoms_.predicate_of(literal.id()));
}

bool Saturation::is_recursive(std::uint32_t conditions) {
    if (predicates_.empty()) return false;
    conditions_.clear();
    atoms_.conditions().collect(conditions, conditions_);
    return std::any_of(conditions_.begin(), conditions_.end(), [&](GroundBody condition) {
        return std::any_of(condition.begin(), condition.end(),
                           [&](GroundLiteral literal) { return is_recursive(literal); });
    });
}

void Saturation::begin(std::uint32_t saturated) {
    saturated_ = saturated;
    falsities_.clear();
}

GroundLiteral Saturation::falsity(GroundLiteral literal) {
    if (!is_recursive(literal)) return literal.negation();
    std::uint32_t& atom = falsities_[literal.id()];
    if (atom == 0) {
        atom = writer_.fresh();
        const GroundLiteral holds = GroundLiteral::of(saturated_, Sign::NotNot);
        writer_.rule(atom, literal.negation());
        writer_.rule(atom, GroundLiteral::of(saturated_));
        writer_.rule(std::array{literal.id(), atom}, {&holds, 1});
    }
    return GroundLiteral::of(atom);
}

GroundLiteral Saturation::none_of(std::uint32_t conditions) {
    conditions_.clear();
    atoms_.conditions().collect(conditions, conditions_);
    std::vector<GroundLiteral> failures;
    for (const GroundBody condition : conditions_) {
        if (condition.size() == 1) {
            failures.push_back(falsity(condition[0]));
            continue;
        }
        failures.push_back(GroundLiteral::of(writer_.fresh()));
        for (const GroundLiteral literal : condition) writer_.rule(failures.back().id(), falsity(literal));
    }
    return writer_.all_of(failures);
}

} // namespace groundling
