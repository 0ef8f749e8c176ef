#pragma once

#include "core/output/aspif_writer.hpp"

#include <map>

namespace groundling {

/// Negation inside an aggregate that is recursive and neither monotone nor antimonotone, where `not` is too
/// weak. It follows Alviano, Faber and Gebser, "Rewriting recursive aggregates in answer set programming:
/// back to monotonicity" (2015): once the aggregate holds, a disjunction tries each subset of the atoms.
class Saturation {
public:
    Saturation(AspifWriter& writer, const Atoms& atoms) : writer_(writer), atoms_(atoms) {}

    /// `predicates` are those through which the next aggregate depends on itself, in ascending order.
    void turn_to(std::span<const std::uint32_t> predicates) { predicates_ = predicates; }
    bool is_recursive(std::uint32_t conditions);

    /// Begins the definition of this atom.
    void begin(std::uint32_t saturated);
    /// A literal that holds if no condition of the list does.
    GroundLiteral none_of(std::uint32_t conditions);

private:
    bool is_recursive(GroundLiteral literal) const;
    GroundLiteral falsity(GroundLiteral literal);

    AspifWriter& writer_;
    const Atoms& atoms_;
    std::span<const std::uint32_t> predicates_;
    std::uint32_t saturated_ = 0;
    std::map<std::uint32_t, std::uint32_t> falsities_;
    std::vector<GroundBody> conditions_;
};

} // namespace groundling
