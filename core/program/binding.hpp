#pragma once

#include "core/syntax/ast.hpp"

#include <vector>

namespace groundling {

/// Which variables of a statement have a value, as literals are matched one after the other.
class Binding {
public:
    /// Safety solves `X+1` for X. A join may also solve `X+Y`, once Y is bound.
    enum class Solves : std::uint8_t { Constants, BoundTerms };

    explicit Binding(std::size_t variables, Solves solves = Solves::Constants)
        : bound_(variables), solves_(solves) {}

    /// Starts afresh, without allocating.
    void reset(std::size_t variables, Solves solves);

    bool has(std::uint32_t variable) const { return bound_[variable] != 0; }
    void add(std::uint32_t variable);
    /// Whether `term` can be evaluated.
    bool covers(const Term& term) const;

    /// The operand of an arithmetic term that matching can solve for, or null.
    const Term* unknown_operand(const Term& term) const;
    /// Binds the variables of `pattern` if matching it against a value determines them all.
    bool match(const Term& pattern);
    /// Binds those that it determines, even if others remain.
    void solve(const Term& pattern);
    /// Binds the variables of `literal` if it can come next in a safe body order.
    bool bind(const Literal& literal);

    /// The variables in the order in which they were bound.
    const std::vector<std::uint32_t>& order() const { return order_; }
    /// Forgets all but the first `count` of them.
    void undo(std::size_t count);

private:
    std::vector<std::uint8_t> bound_;
    std::vector<std::uint32_t> order_;
    Solves solves_;
};

} // namespace groundling
