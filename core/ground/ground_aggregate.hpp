#pragma once

#include "core/ground/conditions.hpp"
#include "core/program/functions/function.hpp"

namespace groundling {

/// What is known of an `accu` atom.
struct Support {
    bool possible = false;
    bool certain = false;
    std::uint32_t conditions = 0; ///< For Conditions::collect, unless it is certain.

    bool is_open() const { return possible && !certain; }
};

struct GroundElement {
    Symbol tuple;         ///< As the `accu` atom has it: see AccuNames.
    Value weight;         ///< Tuples for which the function is not defined are left out.
    Support condition;    ///< It holds if any of its conditions does.
    Support consequent{}; ///< In a Conjunction: any of them. In a Disjunction: all, and each is one atom.
    Support unless{};     ///< In a Disjunction: what makes the element false.
};

struct GroundGuard {
    Comparison comparison = Comparison::Equal;
    Value value;
    bool left = false;
};

/// One instance of an aggregate, a conditional literal or a disjunction with conditions.
struct GroundAggregate {
    std::uint32_t aggregate = 0; ///< In Program::aggregates.
    std::vector<GroundElement> elements;
    Bounds bounds{}; ///< For a Conjunction, of minus the number of false elements.
};

bool has_true_disjunct(const GroundAggregate& disjunction);

enum class Verdict : std::uint8_t { False, Open, True };

/// Whether the guards hold for no, some or all values between the bounds.
Verdict judge(const SymbolTable& symbols, Bounds bounds, std::span<const GroundGuard> guards);

} // namespace groundling
