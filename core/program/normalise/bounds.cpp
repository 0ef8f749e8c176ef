#include "core/program/normalise/bounds.hpp"

#include <algorithm>
#include <cstdlib>

namespace groundling {
namespace {

/// Coefficients and bounds stay within 32 bits, so their products fit in 64.
bool is_small(std::int64_t value) { return std::abs(value) <= std::int64_t{1} << 31U; }

/// Sums of products are given up beyond this.
constexpr std::int64_t huge = std::int64_t{1} << 61U;

std::int64_t divide_down(std::int64_t value, std::int64_t divisor) {
    return value / divisor - (value % divisor < 0 ? 1 : 0);
}

} // namespace

bool VariableBounds::add_linear(const Term& term, std::int64_t factor, Inequality& sum) const {
    const auto is_number = [&](const Term& at) {
        return at.kind == Term::Kind::Value && symbols_.is_number(at.symbol());
    };
    if (!is_small(factor)) return false;
    if (is_number(term)) {
        sum.constant += factor * symbols_.value(term.symbol());
        return std::abs(sum.constant) < huge;
    }
    if (term.kind == Term::Kind::Variable) {
        sum.summands.push_back({term.variable(), factor});
        return true;
    }
    if (term.kind != Term::Kind::Unary && term.kind != Term::Kind::Binary) return false;
    const Term& left = term.arguments.front();
    const Term& right = term.arguments.back();
    switch (term.op) {
    case Operator::Minus: return add_linear(left, -factor, sum);
    case Operator::Add: return add_linear(left, factor, sum) && add_linear(right, factor, sum);
    case Operator::Subtract: return add_linear(left, factor, sum) && add_linear(right, -factor, sum);
    case Operator::Multiply:
        if (is_number(left)) return add_linear(right, factor * symbols_.value(left.symbol()), sum);
        return is_number(right) && add_linear(left, factor * symbols_.value(right.symbol()), sum);
    default: return false;
    }
}

/// Leaves one summand for each variable that counts. False if a coefficient is too large.
bool VariableBounds::merge(Inequality& sum) {
    coefficients_.resize(intervals_.size());
    for (const Summand summand : sum.summands) coefficients_[summand.variable] += summand.coefficient;
    for (Summand& summand : sum.summands)
        summand.coefficient = std::exchange(coefficients_[summand.variable], 0);
    std::erase_if(sum.summands, [](Summand summand) { return summand.coefficient == 0; });
    return std::all_of(sum.summands.begin(), sum.summands.end(),
                       [](Summand summand) { return is_small(summand.coefficient); });
}

void VariableBounds::collect(const Term& left, Comparison comparison, const Term& right,
                             std::vector<Inequality>& out) {
    for (const std::int64_t direction : {1, -1}) {
        if (!holds(comparison, static_cast<int>(direction)) && comparison != Comparison::Equal) continue;
        Inequality sum{.summands = {}, .constant = holds(comparison, 0) ? 0 : -1};
        if (!add_linear(left, direction, sum) || !add_linear(right, -direction, sum) || !merge(sum)) return;
        out.push_back(std::move(sum));
    }
}

VariableBounds::Outcome VariableBounds::narrow(const Inequality& inequality) {
    const auto largest = [&](Summand summand) {
        const Interval interval = intervals_[summand.variable];
        const std::int64_t end = summand.coefficient > 0 ? interval.upper : -interval.lower;
        return end == Interval::infinite ? std::nullopt : std::optional(std::abs(summand.coefficient) * end);
    };
    std::int64_t slack = inequality.constant;
    std::size_t unbounded = 0;
    for (const Summand summand : inequality.summands) {
        const std::optional<std::int64_t> most = largest(summand);
        unbounded += most ? 0 : 1;
        slack += most.value_or(0);
        if (std::abs(slack) >= huge) return Outcome::Unchanged;
    }
    if (unbounded == 0 && slack < 0) return Outcome::Violated;
    Outcome outcome = Outcome::Unchanged;
    for (const Summand summand : inequality.summands) {
        const std::optional<std::int64_t> most = largest(summand);
        if (unbounded != (most ? 0U : 1U)) continue;
        const std::int64_t reach = divide_down(slack - most.value_or(0), std::abs(summand.coefficient));
        const bool from_below = summand.coefficient > 0;
        const std::int64_t bound =
            std::clamp<std::int64_t>(from_below ? -reach : reach, INT32_MIN, INT32_MAX);
        Interval interval = intervals_[summand.variable];
        if (from_below ? bound <= interval.lower : bound >= interval.upper) continue;
        (from_below ? interval.lower : interval.upper) = bound;
        set(summand.variable, interval);
        outcome = Outcome::Narrowed;
    }
    return outcome;
}

void VariableBounds::add(std::span<const Literal> literals) {
    ++additions_;
    std::vector<Inequality> inequalities;
    for (const Literal& literal : literals) {
        const std::vector<Term>& terms = literal.terms;
        if (literal.kind == Literal::Kind::Range) {
            collect(terms[0], Comparison::GreaterEqual, terms[1], inequalities);
            collect(terms[0], Comparison::LessEqual, terms[2], inequalities);
        } else if (literal.kind == Literal::Kind::Comparison && literal.comparison != Comparison::NotEqual) {
            collect(terms[0], literal.comparison, terms[1], inequalities);
        }
    }
    std::erase_if(inequalities, [](const Inequality& inequality) { return inequality.summands.empty(); });
    // So many rounds find every finite bound. `X < Y, Y < X` would go on narrowing by one a round.
    Outcome outcome = Outcome::Narrowed;
    for (std::size_t round = 0; round < inequalities.size() + 100 && outcome == Outcome::Narrowed; ++round) {
        outcome = Outcome::Unchanged;
        for (const Inequality& inequality : inequalities) outcome = std::max(outcome, narrow(inequality));
    }
    if (outcome != Outcome::Violated) return;
    for (const Inequality& inequality : inequalities) {
        for (const Summand summand : inequality.summands) set(summand.variable, {1, 0});
    }
}

void VariableBounds::set(std::uint32_t variable, Interval interval) {
    changed_.resize(intervals_.size());
    if (std::exchange(changed_[variable], additions_) != additions_) {
        trail_.push_back({variable, intervals_[variable]});
    }
    intervals_[variable] = interval;
}

void VariableBounds::undo(std::size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back()) intervals_[trail_.back().variable] = trail_.back().before;
}

} // namespace groundling
