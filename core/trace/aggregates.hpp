#pragma once

#include "core/base/operators.hpp"
#include "core/trace/steps.hpp"

#include <optional>

namespace groundling::trace {

/// A term that has a place on the number line if it is an integer.
struct Value {
    std::string text{};
    std::optional<std::int64_t> number{};
};

/// `aggregate comparison value`.
struct GuardValue {
    Comparison comparison = Comparison::Greater;
    Value value{};
    std::string text{}; ///< "> 50".
};

/// What Propagate knew of one instance of an aggregate.
struct AggregateState {
    enum class Verdict : std::uint8_t {
        Unreached, ///< No value within the bounds satisfies the guards: nothing is derived.
        Possible,  ///< Some value does: the atom is derived, and left to the solver.
        Fact,
    };

    std::string atom{};     ///< "aggr1(c1,c2)".
    std::string function{}; ///< "#sum+". A conditional literal has ":", and neither bounds nor guards.
    std::uint32_t source = 0;
    Substitution substitution{};     ///< Of its global variables.
    Listing<std::string> certain{};  ///< Tuples that are facts: the first hundred at most.
    Listing<std::string> possible{}; ///< The others.
    Value least{};
    Value greatest{};
    std::vector<GuardValue> guards{}; ///< None in an assignment.
    Verdict verdict = Verdict::Unreached;
    bool is_new = false; ///< This step derived the atom or made it a fact.
    std::string sentence{};
};

/// What Assemble puts in the place of an auxiliary atom.
struct AssembledAggregate {
    std::string atom{};
    std::string text{}; ///< "#sum+{20 : a; 35,c2 : b} > 50".
    std::uint32_t source = 0;
};

} // namespace groundling::trace
