#include "core/trace/attempts.hpp"

#include <algorithm>

namespace groundling::trace {
namespace {

constexpr std::size_t shown_attempts = 3;
/// One search may take this part of what is left, and always so many leaves.
constexpr Count share_of_leaves = 2;
constexpr Count least_leaves = 200;

bool shares_variable(const Term& term, const Binding& binding) {
    if (term.kind == Term::Kind::Variable) return binding.has(term.variable());
    return term.kind == Term::Kind::Value ||
           std::any_of(term.arguments.begin(), term.arguments.end(),
                       [&](const Term& part) { return shares_variable(part, binding); });
}

bool can_come_next(const Literal& literal, Binding& binding) {
    const std::size_t bound = binding.order().size();
    const bool can = binding.bind(literal);
    binding.undo(bound);
    return can;
}

Attempt attempt_at(std::uint32_t rule, const Replay& replay, const std::vector<std::uint32_t>& order) {
    const Leaf& leaf = replay.leaf();
    return {rule,
            replay.substitution(leaf.depth),
            {order.begin(), order.begin() + leaf.depth},
            leaf.depth < order.size() ? order[leaf.depth] : none,
            leaf.outcome};
}

} // namespace

// What is given is tried before what is derived, and what the question pins down before what it leaves
// open. So the literal that fails is one that the user can mend, or one worth following down.
std::uint32_t AttemptFinder::rank(std::uint32_t rule, std::uint32_t literal, Binding& binding) const {
    constexpr std::uint32_t unconnected = 10;
    constexpr std::uint32_t interval = 15;
    constexpr std::uint32_t aggregate = 20;
    constexpr std::uint32_t copied = 30;
    const BodyLiteral& part = model_.program.rules[rule].body[literal];
    if (!can_come_next(*part.literal, binding)) return none;
    const Predicate::Kind kind = kind_of(model_.program, part);
    if (kind == Predicate::Kind::Accu || kind == Predicate::Kind::Disj) return 0;
    if (part.marked && is_auxiliary(model_.program.rules[rule])) return copied;
    if (part.predicate == none)
        return part.literal->kind == Literal::Kind::Range && !binding.covers(part.literal->terms[0])
                   ? interval
                   : 1;
    const Term& atom = part.literal->terms[0];
    if (kind == Predicate::Kind::Aggr) {
        const std::vector<std::uint32_t>& globals =
            model_.program.aggregates[model_.program.predicates[part.predicate].aggregate].globals;
        return std::all_of(globals.begin(), globals.end(),
                           [&](std::uint32_t variable) { return binding.has(variable); })
                   ? aggregate
                   : aggregate + 1;
    }
    const bool is_input = model_.catalogue.derivers(part.predicate).empty();
    const std::uint32_t remoteness =
        is_input ? 0 : 1 + static_cast<std::uint32_t>(model_.analysis.is_recursive(rule, literal));
    if (binding.covers(atom)) return 2 + 2 * remoteness;
    return shares_variable(atom, binding) ? 3 + 2 * remoteness : unconnected + remoteness;
}

std::vector<std::uint32_t> AttemptFinder::order(std::uint32_t rule, const Sigma& given) const {
    const std::vector<BodyLiteral>& body = model_.program.rules[rule].body;
    Binding binding(given.size());
    for (std::uint32_t variable = 0; variable < given.size(); ++variable) {
        if (given[variable]) binding.add(variable);
    }
    std::vector<std::uint32_t> ordered;
    std::vector<std::uint32_t> ranks(body.size());
    std::vector<bool> placed(body.size());
    while (ordered.size() < body.size()) {
        for (std::uint32_t at = 0; at < body.size(); ++at)
            ranks[at] = placed[at] ? none : rank(rule, at, binding);
        const std::uint32_t best = *std::min_element(ranks.begin(), ranks.end());
        const std::size_t bound = binding.order().size();
        // Ranks change only when a variable is bound.
        for (std::uint32_t at = 0; at < body.size() && binding.order().size() == bound; ++at) {
            if (placed[at] || ranks[at] != best) continue;
            binding.bind(*body[at].literal);
            placed[at] = true;
            ordered.push_back(at);
        }
    }
    return ordered;
}

Attempts AttemptFinder::find(std::uint32_t rule, const Sigma& given, bool only_failures) {
    const std::vector<BodyLiteral>& body = model_.program.rules[rule].body;
    const std::vector<std::uint32_t> ordered = order(rule, given);
    const Count allowed = std::max(least_leaves, leaves_left_ / share_of_leaves);
    Attempts found;
    Replay replay(model_.grounder, rule, given, ordered);
    for (Count tried = 0; replay.next(); tried += replay.weight()) {
        found.exhaustive = tried < allowed;
        if (!found.exhaustive) break;
        leaves_left_ -= std::min<Count>(leaves_left_, replay.weight());
        const std::size_t depth = replay.leaf().depth;
        if (only_failures && (depth == body.size() || body[ordered[depth]].marked)) continue;
        if (!found.best.empty() && depth > found.best[0].matched.size()) found = {};
        if (!found.best.empty() && depth < found.best[0].matched.size()) continue;
        if (found.best.size() < shown_attempts)
            found.best.push_back(attempt_at(rule, replay, ordered));
        else
            ++found.others;
    }
    return found;
}

} // namespace groundling::trace
