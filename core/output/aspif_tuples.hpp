#pragma once

#include "core/base/budget.hpp"
#include "core/base/sequences.hpp"
#include "core/output/aspif_writer.hpp"

namespace groundling {

/// The tuples of `#minimize` or the terms of `#show`. Each counts once, under however many conditions.
class AspifTuples {
public:
    AspifTuples(AspifWriter& writer, const SymbolTable& symbols) : writer_(writer), symbols_(symbols) {}

    void add(Symbols tuple, GroundBody condition);

    /// These write what was added. False if the budget did not suffice.
    bool minimize(Budget& budget);
    bool show(Budget& budget);

private:
    GroundLiteral literal(std::uint32_t tuple);

    AspifWriter& writer_;
    const SymbolTable& symbols_;
    Sequences tuples_;
    Buffer<std::uint32_t> lists_; ///< In `conditions_`; 0 for a tuple that is certain.
    Conditions conditions_;
    std::vector<std::uint32_t> words_;
    std::uint32_t written_ = 0;
};

} // namespace groundling
