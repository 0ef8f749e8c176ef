#pragma once

#include "core/trace/model.hpp"

namespace groundling::trace {

/// How far a rule's body can be matched against all atoms so far.
struct Attempt {
    std::uint32_t rule = none;
    Sigma sigma{};
    std::vector<std::uint32_t> matched{}; ///< Indexes into the body, in the order of matching.
    std::uint32_t failed = none;          ///< The literal that stops it, if one does.
    Leaf::Outcome outcome = Leaf::Outcome::Failed;
};

struct Attempts {
    std::vector<Attempt> best{}; ///< The first few of those that get furthest.
    Count others = 0;            ///< Those that get as far.
    bool exhaustive = true;
};

/// Finds the best attempts of rules, within one allowance of work for all of them.
class AttemptFinder {
public:
    AttemptFinder(Model& model, Count leaves) : model_(model), leaves_left_(leaves) {}

    /// If `only_failures`, those that match all unmarked literals do not count.
    Attempts find(std::uint32_t rule, const Sigma& given, bool only_failures);

private:
    std::vector<std::uint32_t> order(std::uint32_t rule, const Sigma& given) const;
    std::uint32_t rank(std::uint32_t rule, std::uint32_t literal, Binding& binding) const;

    Model& model_;
    Count leaves_left_;
};

} // namespace groundling::trace
