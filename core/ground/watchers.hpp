#pragma once

#include "core/ground/atoms.hpp"
#include "core/program/prepare.hpp"

namespace groundling {

/// Finds the prepared rules whose new literal may match a new atom, by its predicate and its values.
class Watchers {
public:
    Watchers(const Atoms& atoms, Order order)
        : atoms_(atoms), order_(order), shapes_(atoms.program().predicates.size()) {}

    /// Watches for the rules of a recursive component, and no longer for those before.
    void watch(std::span<const PreparedRule> prepared);
    /// The places to call, in order, after the atoms of these predicates were published for `iteration`.
    void wake(std::span<const std::uint32_t> predicates, std::uint64_t iteration,
              std::vector<std::uint32_t>& places);

private:
    /// The literals of one predicate that have values at the same paths.
    struct Shape {
        std::vector<Path> paths;
        Rows values;
        std::vector<std::uint32_t> last_places{}; ///< For each row of `values`, a list through `earlier_`.
    };

    void watch(const BodyLiteral& literal, std::uint32_t place);
    void wake(std::uint32_t last_place, std::vector<std::uint32_t>& places);

    const Atoms& atoms_;
    Order order_;
    std::vector<std::vector<Shape>> shapes_; ///< For each predicate.
    std::vector<std::uint32_t> watched_;
    std::vector<std::uint32_t> earlier_;
    std::vector<std::uint8_t> is_awake_;
    std::vector<std::uint32_t> sleepless_;
    KnownParts values_;
    std::vector<Symbol> key_;
};

} // namespace groundling
