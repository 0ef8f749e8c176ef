#pragma once

#include "core/program/prepare.hpp"
#include "core/trace/rules.hpp"

namespace groundling::trace {

/// Whether the user wrote no statement for the rule.
inline bool is_made_up(const Rule& rule) {
    return rule.role == Rule::Role::Projection || rule.role == Rule::Role::Consistency;
}

/// Numbers a program's parts as a trace shows them: rules in grounding order, and statements as they
/// were written, before Normalise made several of one.
class Catalogue {
public:
    struct Source {
        Location location{};
        std::uint32_t first_rule = 0; ///< In Program::rules.
        std::uint32_t end_rule = 0;
    };

    Catalogue(const Program& program, const Analysis& analysis);

    /// The index in Program::rules of the rule that the trace gives this number.
    std::uint32_t rule(std::uint32_t number) const { return rules_[number]; }
    std::uint32_t number(std::uint32_t rule) const { return numbers_[rule]; }
    /// "r8".
    std::string label(std::uint32_t rule) const { return rule_label(number(rule)); }

    const std::vector<Source>& sources() const { return sources_; }
    std::uint32_t source_of(std::uint32_t rule) const { return source_of_[rule]; }

    /// A component's prepared rules, by their places.
    std::span<const PreparedRule> prepared(std::uint32_t component) const;
    std::span<const PreparedRule> copies(std::uint32_t rule) const;
    /// The place of a rule's first copy.
    std::uint32_t place(std::uint32_t rule) const;

    /// The rules with that predicate in the head.
    std::span<const std::uint32_t> derivers(std::uint32_t predicate) const { return derivers_[predicate]; }

private:
    const Analysis& analysis_;
    std::vector<std::uint32_t> rules_;
    std::vector<std::uint32_t> numbers_;
    std::vector<Source> sources_;
    std::vector<std::uint32_t> source_of_;
    std::vector<PreparedRule> prepared_;
    std::vector<std::uint32_t> first_copy_; ///< For each number, and one more.
    Graph derivers_;
};

} // namespace groundling::trace
