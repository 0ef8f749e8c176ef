#pragma once

#include "core/syntax/ast.hpp"

namespace groundling {

/// A literal over the atom with a number.
struct GroundLiteral {
    std::uint32_t word = 0; ///< 0 is no literal.

    static GroundLiteral of(std::uint32_t id, Sign sign = Sign::Positive) {
        return {(id << 2U) | static_cast<std::uint32_t>(sign)};
    }
    std::uint32_t id() const { return word >> 2U; }
    Sign sign() const { return static_cast<Sign>(word & 3U); }
    GroundLiteral negation() const { return of(id(), negated(sign())); }
    friend bool operator==(GroundLiteral, GroundLiteral) = default;
};

using GroundBody = std::span<const GroundLiteral>;

/// Lists of conditions, each a conjunction of literals. A list is known by a number; 0 is the empty one.
class Conditions {
public:
    Conditions() { words_.push_back({}); }

    /// The list with one more condition, which is not empty.
    std::uint32_t add(std::uint32_t list, GroundBody condition);
    /// Appends the list's conditions, without repeats, as views that last until the next `add`.
    void collect(std::uint32_t list, std::vector<GroundBody>& out) const;

private:
    GroundBody first(std::uint32_t list) const;
    std::uint32_t rest(std::uint32_t list) const;

    Buffer<GroundLiteral> words_;
};

} // namespace groundling
