#include "core/ground/optimised_order.hpp"

#include <algorithm>

namespace groundling {
namespace {

/// The search is quadratic in a body's length, and cubic where it tries each start.
constexpr std::size_t longest_searched_body = 200;
constexpr std::size_t longest_restarted_body = 16;

constexpr double cost_of_a_search = 1000;
constexpr double unknown_range = 100;

double range_size(const Literal& range) {
    const Term& low = range.terms[1];
    const Term& high = range.terms[2];
    const auto is_small = [](const Term& term) {
        return term.kind == Term::Kind::Value && term.symbol().is_small();
    };
    if (is_small(low) && is_small(high))
        return std::max(0.0, 1.0 + high.symbol().small_value() - low.symbol().small_value());
    return low.kind == Term::Kind::Value && high.kind == Term::Kind::Value ? INT32_MAX : unknown_range;
}

/// A power of two near the square root.
double root_of(double value) {
    double root = 1;
    while (root * root * 2 < value) root *= 2;
    return root;
}

} // namespace

bool OptimisedOrder::is_generator(const BodyLiteral& literal) const {
    return (literal.is_positive_atom() || literal.literal->kind == Literal::Kind::Range) &&
           !binding_.covers(literal.literal->terms[0]);
}

bool OptimisedOrder::only_stays(const BodyLiteral& literal) const {
    return literal.literal->sign == Sign::Not && !atoms_[literal.predicate].has_facts();
}

/// The share of a column's rows that match what is bound of `term`.
double OptimisedOrder::selectivity(const Term& term, double distinct) const {
    if (binding_.covers(term))
        return 1 / std::max(distinct, term.kind == Term::Kind::Variable ? domains_[term.variable()] : 1);
    double share = 1;
    if (term.kind == Term::Kind::Function) {
        for (const Term& argument : term.arguments) share *= selectivity(argument, root_of(distinct));
    }
    return std::max(share, 1 / distinct);
}

double OptimisedOrder::fan_out(const BodyLiteral& body_literal) {
    const Literal& literal = *body_literal.literal;
    if (!body_literal.is_positive_atom()) {
        if (is_generator(body_literal)) return range_size(literal);
        if (literal.kind != Literal::Kind::Comparison) return body_literal.predicate == none ? 0.5 : 1;
        if (literal.comparison != Comparison::Equal)
            return literal.comparison == Comparison::NotEqual ? 1 : 0.5;
        return binding_.covers(literal.terms[0]) && binding_.covers(literal.terms[1]) ? 0.1 : 1;
    }
    Relation& relation = atoms_[body_literal.predicate];
    double rows = relation.visible();
    const std::vector<Term>& arguments = literal.terms[0].arguments;
    for (std::uint32_t column = 0; column < arguments.size(); ++column) {
        const Term& argument = arguments[column];
        if (argument.kind != Term::Kind::Variable || binding_.covers(argument))
            rows *= selectivity(argument, relation.distinct(column));
    }
    return is_generator(body_literal) ? rows : std::min(rows, 1.0);
}

void OptimisedOrder::place(std::uint32_t at) {
    const BodyLiteral& literal = rule_->body[at];
    const double fan = fan_out(literal);
    const bool generates = is_generator(literal);
    // Looking an atom up costs more than stepping to the next row, and so does indexing one.
    const bool looks_up = literal.predicate != none && !binding_.order().empty();
    cost_ += matches_ * (looks_up ? 3 : 0.5) +
             (looks_up && generates ? 3.0 * atoms_[literal.predicate].visible() : 0);
    matches_ = std::min(matches_ * fan, 1e100);
    cost_ += generates ? matches_ : 0;
    placed_[at] = 1;
    order_.push_back(at);
    if (!literal.is_positive_atom()) {
        const std::size_t before = binding_.order().size();
        binding_.bind(*literal.literal);
        if (generates) domains_[binding_.order()[before]] = fan;
        return;
    }
    const std::vector<Term>& arguments = literal.literal->terms[0].arguments;
    for (std::uint32_t column = 0; column < arguments.size(); ++column) {
        const Term& argument = arguments[column];
        if (argument.kind == Term::Kind::Variable) {
            const double distinct = atoms_[literal.predicate].distinct(column);
            double& domain = domains_[argument.variable()];
            domain = binding_.covers(argument) ? std::min(domain, distinct) : distinct;
        }
        binding_.solve(argument);
    }
}

// Tests go before assignments, and those before look-ups.
void OptimisedOrder::place_filters() {
    for (int rank = 0; rank < 3;) {
        bool bound_more = false;
        for (std::uint32_t at = 0; at < placed_.size() && !bound_more; ++at) {
            const BodyLiteral& literal = rule_->body[at];
            if (placed_[at] != 0 || (literal.predicate != none) != (rank == 2) || is_generator(literal) ||
                only_stays(literal))
                continue;
            const std::size_t before = binding_.order().size();
            if (!binding_.bind(*literal.literal)) continue;
            const bool assigns = binding_.order().size() > before;
            binding_.undo(before);
            if (assigns && rank == 0) continue;
            place(at);
            bound_more = assigns;
        }
        rank = bound_more ? 0 : rank + 1;
    }
}

std::uint32_t OptimisedOrder::cheapest_generator() {
    std::uint32_t best = none;
    double least = 0;
    for (std::uint32_t at = 0; at < placed_.size(); ++at) {
        const BodyLiteral& literal = rule_->body[at];
        const std::size_t before = binding_.order().size();
        if (placed_[at] != 0 || !is_generator(literal) || !binding_.bind(*literal.literal)) continue;
        binding_.undo(before);
        const double fan = fan_out(literal);
        if (best == none || fan < least) {
            best = at;
            least = fan;
        }
    }
    return best;
}

void OptimisedOrder::complete(std::uint32_t first) {
    const std::size_t variables = atoms_.program().statement_of(*rule_).variables.size();
    binding_.reset(variables, Binding::Solves::BoundTerms);
    domains_.assign(variables, 1);
    placed_.assign(rule_->body.size(), 0);
    order_.clear();
    matches_ = 1;
    cost_ = 0;
    if (first != none) place(first);
    place_filters();
    for (std::uint32_t next = cheapest_generator(); next != none; next = cheapest_generator()) {
        place(next);
        place_filters();
    }
    for (std::uint32_t at = 0; at < placed_.size(); ++at) {
        if (placed_[at] == 0) order_.push_back(at);
    }
}

void OptimisedOrder::find(const Rule& rule, std::uint32_t first, std::vector<std::uint32_t>& order) {
    const std::size_t variables = atoms_.program().statement_of(rule).variables.size();
    if (variables == 0 || rule.body.size() < 2 || rule.body.size() > longest_searched_body) {
        binding_.reset(variables, Binding::Solves::Constants);
        written_order(rule, binding_, first, true, order);
        return;
    }
    rule_ = &rule;
    complete(first);
    order = order_;
    if (first != none || rule.body.size() > longest_restarted_body || cost_ < cost_of_a_search) return;
    // The written order mostly keeps related atoms close, so a later start must be clearly better.
    constexpr double clearly = 0.75;
    double to_beat = cost_ / clearly;
    for (std::uint32_t start = 0; start < rule.body.size(); ++start) {
        if (!rule.body[start].is_positive_atom()) continue;
        complete(start);
        if (cost_ >= to_beat) continue;
        to_beat = cost_ * clearly;
        order = order_;
    }
}

} // namespace groundling
