#include "core/program/rewrite/body.hpp"

#include "core/base/sorted.hpp"

#include <algorithm>

namespace groundling {
namespace {

/// Each element copies the body. Literals without variables only spare work there, so many are left out.
bool has_many_copies(const Statement& statement, std::uint64_t literals) {
    std::uint64_t elements = 0;
    for (const Aggregate& aggregate : statement.head_aggregate) elements += aggregate.elements.size();
    for (const Aggregate& aggregate : statement.aggregates) elements += aggregate.elements.size();
    return literals * statement.aggregates.size() > 400 || literals * elements > 1'000'000;
}

void collect_variables(std::span<const Term> terms, Variables& out) {
    for (const Term& term : terms)
        for_each_variable(term, [&](const Term& variable) { out.push_back(variable.variable()); });
}

void collect_variables(std::span<const Literal> literals, Variables& out) {
    for (const Literal& literal : literals) collect_variables(literal.terms, out);
}

void collect_variables(std::span<const Consequent> consequents, Variables& out) {
    for (const Consequent& consequent : consequents) {
        collect_variables(consequent.literal.terms, out);
        collect_variables(consequent.ranges, out);
    }
}

template <class Keep>
Variables sorted_variables(Variables variables, const Keep& keep) {
    std::erase_if(variables, [&](std::uint32_t variable) { return !keep(variable); });
    sort_uniquely(variables);
    return variables;
}

bool same_terms(const std::vector<Term>& one, const std::vector<Term>& other) {
    return std::equal(
        one.begin(), one.end(), other.begin(), other.end(), [](const Term& left, const Term& right) {
            return left.kind == right.kind && left.op == right.op && left.negative == right.negative &&
                   left.payload == right.payload && same_terms(left.arguments, right.arguments);
        });
}

bool same_literal(const Literal& one, const Literal& other) {
    return one.kind == other.kind && one.sign == other.sign && one.comparison == other.comparison &&
           same_terms(one.terms, other.terms);
}

} // namespace

StagedBody::StagedBody(const Statement& statement, std::vector<BodyLiteral> literals)
    : binding_(statement.variables.size()), is_global_(statement.variables.size()),
      literals_(std::move(literals)), variable_stages_(statement.variables.size()) {
    if (has_many_copies(statement, literals_.size()))
        std::erase_if(literals_, [](const BodyLiteral& literal) { return is_ground(*literal.literal); });
    Variables globals;
    for (const BodyLiteral& literal : literals_) collect_variables(literal.literal->terms, globals);
    for (const Aggregate& aggregate : statement.aggregates) {
        for (const Guard& guard : aggregate.guards) collect_variables({&guard.term, 1}, globals);
    }
    for (const std::uint32_t variable : globals) is_global_[variable] = true;
    saturate();
}

void StagedBody::saturate() {
    literal_stages_.resize(literals_.size(), none);
    const std::size_t before = binding_.order().size();
    for (std::size_t bound = SIZE_MAX; bound != binding_.order().size();) {
        bound = binding_.order().size();
        for (std::size_t at = 0; at < literals_.size(); ++at) {
            if (literal_stages_[at] == none && binding_.bind(*literals_[at].literal))
                literal_stages_[at] = stage_;
        }
    }
    for (std::size_t at = before; at < binding_.order().size(); ++at)
        variable_stages_[binding_.order()[at]] = stage_;
}

Variables StagedBody::globals(const Aggregate& aggregate, bool with_guards) const {
    Variables all;
    for (const Element& element : aggregate.elements) {
        collect_variables(element.tuple, all);
        collect_variables(element.consequents, all);
        collect_variables(element.condition, all);
    }
    for (const Guard& guard : aggregate.guards) {
        if (with_guards) collect_variables({&guard.term, 1}, all);
    }
    return sorted_variables(std::move(all), [&](std::uint32_t variable) { return is_global_[variable]; });
}

Variables StagedBody::shared_locals(const Element& element) const {
    Variables in_consequents;
    collect_variables(element.consequents, in_consequents);
    sort_uniquely(in_consequents);
    Variables in_condition;
    collect_variables(element.condition, in_condition);
    return sorted_variables(std::move(in_condition), [&](std::uint32_t variable) {
        return !is_global_[variable] &&
               std::binary_search(in_consequents.begin(), in_consequents.end(), variable);
    });
}

Variables StagedBody::locals(std::span<const Term> tuple) const {
    Variables all;
    collect_variables(tuple, all);
    return sorted_variables(std::move(all), [&](std::uint32_t variable) { return !is_global_[variable]; });
}

const Guard* StagedBody::assignable(const Aggregate& aggregate) {
    for (const Guard& guard : aggregate.guards) {
        if (aggregate.sign != Sign::Positive || guard.comparison != Comparison::Equal ||
            binding_.covers(guard.term))
            continue;
        const Variables needed = globals(aggregate, false);
        if (!std::all_of(needed.begin(), needed.end(),
                         [&](std::uint32_t variable) { return binding_.has(variable); }))
            break;
        const std::size_t before = binding_.order().size();
        const bool matches = binding_.match(guard.term);
        binding_.undo(before);
        if (matches) return &guard;
    }
    return nullptr;
}

void StagedBody::assign(std::span<const BodyLiteral> literals) {
    literals_.insert(literals_.end(), literals.begin(), literals.end());
    ++stage_;
    saturate();
}

void StagedBody::copy(const Variables& variables, std::span<const Literal> condition,
                      std::vector<BodyLiteral>& out) const {
    std::uint32_t stage = 0;
    for (const std::uint32_t variable : variables) stage = std::max(stage, variable_stages_[variable]);
    for (std::size_t at = 0; at < literals_.size(); ++at) {
        const Literal& literal = *literals_[at].literal;
        const auto repeats = [&](const Literal& other) { return same_literal(literal, other); };
        if (literal_stages_[at] > stage || std::any_of(condition.begin(), condition.end(), repeats)) continue;
        out.push_back({&literal, literals_[at].predicate, true});
    }
}

} // namespace groundling
