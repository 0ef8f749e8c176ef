#include "core/output/aspif_aggregates.hpp"

#include "core/syntax/diagnostics.hpp"

#include <algorithm>
#include <numeric>

namespace groundling {

void AspifAggregates::begin(const GroundAggregate& aggregate) {
    source_ = &atoms_.program().aggregates[aggregate.aggregate];
    bounds_ = aggregate.bounds;
    open_.clear();
    weights_.clear();
    for (const GroundElement& element : aggregate.elements) {
        if (element.condition.certain) continue;
        open_.push_back(
            {element.condition.conditions, saturation_.is_recursive(element.condition.conditions)});
        weights_.push_back(element.weight);
    }
}

void AspifAggregates::add_clause(std::initializer_list<GroundGuard> sides) {
    Clause clause;
    for (const GroundGuard& side : sides) {
        const Verdict verdict = judge(atoms_.symbols(), bounds_, {&side, 1});
        if (verdict == Verdict::True) return;
        if (verdict == Verdict::Open) clause.sides[clause.size++] = side;
    }
    is_false_ = is_false_ || clause.size == 0;
    clauses_.push_back(clause);
}

/// True if the side is the threshold's negation.
bool AspifAggregates::find_threshold(const GroundGuard& side) {
    const bool strictly = side.comparison == Comparison::Greater || side.comparison == Comparison::LessEqual;
    threshold_.coefficients.clear();
    aggregate_function(source_->function)
        .reaches(atoms_.symbols(), bounds_, weights_, side.value, strictly, threshold_);
    return side.comparison == Comparison::Less || side.comparison == Comparison::LessEqual;
}

void AspifAggregates::negate_threshold() {
    for (std::int64_t& coefficient : threshold_.coefficients) coefficient = -coefficient;
    threshold_.bound = 1 - threshold_.bound;
}

bool AspifAggregates::has_recursive(int sign) const {
    for (std::size_t at = 0; at < open_.size(); ++at) {
        if (open_[at].recursive && threshold_.coefficients[at] * sign > 0) return true;
    }
    return false;
}

bool AspifAggregates::needs_saturation(const Clause& clause) {
    if (std::none_of(open_.begin(), open_.end(), [](const Open& open) { return open.recursive; }))
        return false;
    bool helps = false;
    bool harms = false;
    for (std::size_t side = 0; side < clause.size; ++side) {
        if (find_threshold(clause.sides[side])) negate_threshold();
        helps = helps || has_recursive(1);
        harms = harms || has_recursive(-1);
    }
    return helps && harms;
}

/// Fills `body_` with positive weights, and gives the bound for them.
std::int64_t AspifAggregates::normalise_threshold(bool saturates) {
    std::int64_t bound = threshold_.bound;
    body_.clear();
    for (std::size_t at = 0; at < open_.size(); ++at) {
        const std::int64_t coefficient = threshold_.coefficients[at];
        Open& open = open_[at];
        if (coefficient == 0) continue;
        bound -= std::min<std::int64_t>(coefficient, 0);
        if (coefficient < 0 && saturates && open.recursive) {
            body_.push_back({saturation_.none_of(open.conditions), -coefficient});
            continue;
        }
        if (open.literal.word == 0) open.literal = writer_.any_of(atoms_.conditions(), open.conditions);
        body_.push_back({coefficient > 0 ? open.literal : open.literal.negation(), std::abs(coefficient)});
    }
    return bound;
}

void AspifAggregates::write_threshold(std::uint32_t head, std::int64_t bound) {
    const auto total = [&] {
        return std::accumulate(
            body_.begin(), body_.end(), std::int64_t{0},
            [](std::int64_t sum, const WeightedLiteral& next) { return sum + next.weight; });
    };
    std::int64_t sum = total();
    if (sum > INT32_MAX) {
        std::int64_t divisor = 0;
        for (WeightedLiteral& weighted : body_)
            divisor = std::gcd(divisor, weighted.weight = std::min(weighted.weight, bound));
        for (WeightedLiteral& weighted : body_) weighted.weight /= divisor;
        bound = (bound + divisor - 1) / divisor;
        sum = total();
    }
    if (sum > INT32_MAX)
        throw Fatal(
            Code::IntegerOverflow, source_->location,
            "integer overflow: the weights of this aggregate add up to more than aspif's 32 bits hold");
    if (sum > bound) {
        writer_.weight_rule(head, bound, body_);
        return;
    }
    conjuncts_.clear();
    for (const WeightedLiteral& weighted : body_) conjuncts_.push_back(weighted.literal);
    writer_.rule(head, conjuncts_);
}

/// `head` is an atom that may be defined as the result, or 0.
GroundLiteral AspifAggregates::threshold_literal(std::uint32_t head) {
    const std::int64_t bound = normalise_threshold(false);
    if (body_.size() == 1) return body_[0].literal;
    if (last_atom_ == 0 || bound != last_bound_ || body_ != last_body_) {
        last_atom_ = head != 0 ? head : writer_.fresh();
        last_bound_ = bound;
        last_body_ = body_;
        write_threshold(last_atom_, bound);
    }
    return GroundLiteral::of(last_atom_);
}

// Default negation is right for a side that more true atoms can only falsify.
GroundLiteral AspifAggregates::side_literal(const GroundGuard& side, std::uint32_t head) {
    const bool negated = find_threshold(side);
    const bool falls = std::any_of(threshold_.coefficients.begin(), threshold_.coefficients.end(),
                                   [](std::int64_t coefficient) { return coefficient < 0; });
    const bool rises = std::any_of(threshold_.coefficients.begin(), threshold_.coefficients.end(),
                                   [](std::int64_t coefficient) { return coefficient > 0; });
    // With only negative coefficients the negation is the simpler rule.
    const bool flips = falls && (!rises || (negated && has_recursive(-1)));
    if (flips) negate_threshold();
    return flips == negated ? threshold_literal(head) : threshold_literal(0).negation();
}

GroundLiteral AspifAggregates::clause_literal(const Clause& clause, std::uint32_t head) {
    const bool saturates = needs_saturation(clause);
    if (!saturates && clause.size == 1) return side_literal(clause.sides[0], head);
    if (head == 0) head = writer_.fresh();
    if (saturates) saturation_.begin(head);
    for (const GroundGuard& side : std::span(clause.sides.data(), clause.size)) {
        if (saturates) {
            if (find_threshold(side)) negate_threshold();
            write_threshold(head, normalise_threshold(true));
        } else {
            writer_.rule(head, side_literal(side, 0));
        }
    }
    return GroundLiteral::of(head);
}

void AspifAggregates::define(std::uint32_t id, std::span<const GroundGuard> guards) {
    clauses_.clear();
    is_false_ = false;
    for (const GroundGuard& guard : guards) {
        if (guard.comparison == Comparison::Equal) {
            add_clause({{Comparison::GreaterEqual, guard.value}});
            add_clause({{Comparison::LessEqual, guard.value}});
        } else if (guard.comparison == Comparison::NotEqual) {
            add_clause({{Comparison::Less, guard.value}, {Comparison::Greater, guard.value}});
        } else {
            add_clause({guard});
        }
    }
    const bool complement = source_->complement;
    if (is_false_) {
        if (complement) writer_.rule(id, GroundBody{});
        return;
    }
    literals_.clear();
    for (const Clause& clause : clauses_)
        literals_.push_back(clause_literal(clause, clauses_.size() == 1 && !complement ? id : 0));
    if (complement) {
        for (const GroundLiteral literal : literals_) writer_.rule(id, literal.negation());
    } else if (literals_.size() != 1 || literals_[0] != GroundLiteral::of(id)) {
        writer_.rule(id, literals_);
    }
}

} // namespace groundling
