#pragma once

#include "core/ground/emitter.hpp"
#include "core/ground/operations.hpp"

namespace groundling {

/// Where a positive literal's atoms lie in its relation.
struct RowSets {
    std::uint32_t first_new = 0; ///< A_o ends and A_n begins here.
    std::uint32_t end = 0;

    std::uint32_t first_of(Subscript subscript) const { return subscript == Subscript::New ? first_new : 0; }
    std::uint32_t end_of(Subscript subscript) const { return subscript == Subscript::Old ? first_new : end; }
};

/// Readies a plan for a call. `sets_of` gives the RowSets of a Relation.
/// The result is the number of rows that indexes had to take in.
template <class SetsOf>
std::size_t start(Plan& plan, const SymbolTable& symbols, const SetsOf& sets_of) {
    std::size_t indexed = 0;
    plan.next = 1;
    for (Step& step : plan.steps) {
        if (step.relation == nullptr || step.sign != Sign::Positive) continue;
        const RowSets sets = sets_of(*step.relation);
        step.first_row = sets.first_of(step.subscript);
        step.end_row = sets.end_of(step.subscript);
        if (step.index != nullptr)
            indexed += step.index->update(step.relation->rows(), step.end_row, symbols);
    }
    return indexed;
}

/// The paper's GroundRule: runs a plan on, and spends its weight for each time it backtracks.
/// False if the budget did not suffice. A replay has no emitter, and sees the facts of its `time`.
bool ground_rule(Plan& plan, const Operations& operations, Emitter* emitter, Budget& budget,
                 Time time = none);

} // namespace groundling
