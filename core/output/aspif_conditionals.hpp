#pragma once

#include "core/ground/ground_aggregate.hpp"
#include "core/output/saturation.hpp"

namespace groundling {

/// Translates conditional literals, in bodies and in disjunctions.
class AspifConditionals {
public:
    AspifConditionals(AspifWriter& writer, const Conditions& conditions, Saturation& saturation)
        : writer_(writer), conditions_(conditions), saturation_(saturation) {}

    /// Defines an atom that holds if each element's condition implies its consequent.
    void conjunction(std::uint32_t id, const GroundAggregate& conjunction);
    /// Requires some element wherever `body` holds.
    void disjunction(GroundBody body, const GroundAggregate& disjunction);

private:
    GroundLiteral holds(Support support) { return writer_.any_of(conditions_, support.conditions); }
    GroundLiteral implication(const GroundElement& element);
    std::uint32_t disjunct(GroundBody body, const GroundElement& element);

    AspifWriter& writer_;
    const Conditions& conditions_;
    Saturation& saturation_;
    std::vector<GroundLiteral> literals_;
    std::vector<std::uint32_t> head_;
    std::vector<GroundBody> consequents_;
};

} // namespace groundling
