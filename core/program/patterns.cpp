#include "core/program/patterns.hpp"

#include "core/program/unify.hpp"

#include <utility>

namespace groundling {

void Patterns::encode(const Term& term) {
    code_.push_back(static_cast<std::uint32_t>(term.kind) | (term.negative ? 8U : 0U) |
                    (static_cast<std::uint32_t>(term.op) << 4U) |
                    (static_cast<std::uint32_t>(term.arguments.size()) << 8U));
    if (term.kind == Term::Kind::Variable) {
        first_places_.grow_to(std::size_t{term.variable()} + 1, 0);
        std::uint32_t& first = first_places_[term.variable()];
        if (first == 0) first = static_cast<std::uint32_t>(code_.size());
        code_.push_back(first);
    } else {
        code_.push_back(term.payload);
    }
    for (const Term& argument : term.arguments) encode(argument);
}

std::uint32_t Patterns::number(const HeadAtom& atom, Budget& budget) {
    code_.assign(1, atom.predicate);
    for (const Term& argument : atom.term->arguments) encode(argument);
    for_each_variable(*atom.term, [&](const Term& variable) { first_places_[variable.variable()] = 0; });
    budget.spend(code_.size());
    const std::uint32_t pattern = codes_.number(code_);
    if (pattern == patterns_.size()) patterns_.push_back({atom});
    return pattern;
}

std::uint32_t Patterns::add_head(const HeadAtom& atom, Budget& budget) {
    const std::uint32_t pattern = number(atom, budget);
    if (!std::exchange(patterns_[pattern].in_head, true)) heads_.add(pattern, atom);
    return pattern;
}

std::uint32_t Patterns::add_body(const HeadAtom& atom, Budget& budget) {
    const std::uint32_t pattern = number(atom, budget);
    patterns_[pattern].in_body = true;
    return pattern;
}

void Patterns::link_to_heads(std::uint32_t body, std::vector<Edge>& edges, Budget& budget) {
    Pattern& wanted = patterns_[body];
    if (!wanted.in_body) return;
    if (wanted.in_head) edges.push_back({body, body});
    wanted.tried_for = body;
    for (const auto& list : heads_.candidates(wanted.atom)) {
        budget.spend(std::uint64_t{list.size()} * codes_[body].size());
        for (const std::uint32_t head : list) {
            Pattern& tried = patterns_[head];
            if (std::exchange(tried.tried_for, body) == body || tried.atom.predicate != wanted.atom.predicate)
                continue;
            if (unifies(symbols_, *tried.atom.term, *wanted.atom.term)) edges.push_back({body, head});
        }
    }
}

} // namespace groundling
