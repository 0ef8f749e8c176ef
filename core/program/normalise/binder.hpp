#pragma once

#include "core/program/binding.hpp"
#include "core/program/normalise/bounds.hpp"
#include "core/program/normalise/variables.hpp"

namespace groundling {

/// Binds what variables it can in the nested scopes of a statement: the body, a condition within it,
/// a consequent within that. Where matching alone gets stuck, it adds the literals that gringo would.
class Binder {
public:
    /// Where a scope began.
    struct Mark {
        std::size_t bound = 0;
        std::size_t bounds = 0;
        std::size_t fresh = 0;
    };

    Binder(Statement& statement, SymbolTable& symbols);

    /// `aggregates` are a body's; `globals` tells for each variable whether it is global.
    void bind(std::vector<Literal>& literals, std::span<Aggregate> aggregates = {},
              const std::vector<bool>& globals = {});

    Binding& binding() { return binding_; }
    VariableBounds::Interval bounds(std::uint32_t variable) const { return bounds_[variable]; }

    Mark mark() const { return {binding_.order().size(), bounds_.mark(), fresh_.mark()}; }
    void leave(Mark mark);

private:
    Binder(Statement& statement, SymbolTable& symbols, std::size_t capacity);

    void add(Literal literal);
    bool bind_literals();
    bool bind_assignments(const std::vector<bool>& globals);
    bool assign(Aggregate& aggregate, const std::vector<bool>& globals);
    bool postpone_arithmetic();
    bool find_obstacles(Term& pattern, std::vector<Term*>& obstacles) const;
    bool add_range();

    SymbolTable& symbols_;
    FreshVariables fresh_;
    Binding binding_;
    VariableBounds bounds_;
    std::vector<Literal>* literals_ = nullptr; ///< Of the current scope.
    std::size_t added_ = 0;                    ///< To them.
    std::vector<std::size_t> pending_;         ///< Those of them that cannot come next.
    std::vector<Aggregate*> assignments_;      ///< The aggregates that may yet bind a guard.
};

} // namespace groundling
