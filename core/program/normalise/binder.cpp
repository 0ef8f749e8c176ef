#include "core/program/normalise/binder.hpp"

#include "core/base/limits.hpp"
#include "core/program/normalise/walk.hpp"
#include "core/syntax/diagnostics.hpp"

#include <algorithm>
#include <numeric>

namespace groundling {
namespace {

/// The variables of `statement`, and room for one in the place of each term.
std::size_t capacity_for(const Statement& statement) {
    std::size_t capacity = statement.variables.size();
    for_each_term(statement, [&](const Term& term, Site) { capacity += size_of(term); });
    return capacity;
}

Literal comparison_of(Term left, Comparison comparison, Term right, Location location) {
    Literal literal{.kind = Literal::Kind::Comparison, .comparison = comparison, .location = location};
    literal.terms.push_back(std::move(left));
    literal.terms.push_back(std::move(right));
    return literal;
}

[[noreturn]] void refuse_length(const Literal& literal) {
    throw Fatal(Code::Limit, literal.location,
                "with each interval and each link of a chain as a literal, this passes the limit on body "
                "length of " +
                    std::to_string(limits::body_literals));
}

/// Intervals and chains add to the literals that the parser has counted.
void check_length(const std::vector<Literal>& literals) {
    std::size_t count = 0;
    for (const Literal& literal : literals) {
        if (!is_ground(literal) && ++count > limits::body_literals) refuse_length(literal);
    }
}

bool matches(const Literal& literal) {
    if (literal.kind == Literal::Kind::Atom) return literal.sign == Sign::Positive;
    return literal.kind == Literal::Kind::Comparison && literal.comparison == Comparison::Equal;
}

} // namespace

Binder::Binder(Statement& statement, SymbolTable& symbols)
    : Binder(statement, symbols, capacity_for(statement)) {}

Binder::Binder(Statement& statement, SymbolTable& symbols, std::size_t capacity)
    : symbols_(symbols), fresh_(statement, symbols, "V"), binding_(capacity), bounds_(capacity, symbols) {}

void Binder::bind(std::vector<Literal>& literals, std::span<Aggregate> aggregates,
                  const std::vector<bool>& globals) {
    literals_ = &literals;
    added_ = 0;
    pending_.resize(literals.size());
    std::iota(pending_.begin(), pending_.end(), 0);
    assignments_.clear();
    for (Aggregate& aggregate : aggregates) {
        if (aggregate.sign == Sign::Positive) assignments_.push_back(&aggregate);
    }
    if (literals.size() > limits::body_literals) check_length(literals);
    bounds_.add(literals);
    for (bool progress = true; progress;) {
        progress = bind_literals() || bind_assignments(globals) || postpone_arithmetic() || add_range();
    }
}

void Binder::leave(Mark mark) {
    binding_.undo(mark.bound);
    bounds_.undo(mark.bounds);
    fresh_.rewind(mark.fresh);
}

void Binder::add(Literal literal) {
    if (++added_ > limits::body_literals) refuse_length(literal);
    pending_.push_back(literals_->size());
    literals_->push_back(std::move(literal));
}

bool Binder::bind_literals() {
    const std::size_t before = pending_.size();
    std::erase_if(pending_, [&](std::size_t at) { return binding_.bind((*literals_)[at]); });
    return pending_.size() < before;
}

bool Binder::bind_assignments(const std::vector<bool>& globals) {
    const std::size_t before = assignments_.size();
    std::erase_if(assignments_, [&](Aggregate* aggregate) { return assign(*aggregate, globals); });
    return assignments_.size() < before;
}

/// Whether the aggregate has bound all that it ever will.
bool Binder::assign(Aggregate& aggregate, const std::vector<bool>& globals) {
    std::vector<Guard>& guards = aggregate.guards;
    const auto open = [&](const Guard& guard) {
        return guard.comparison == Comparison::Equal && !binding_.covers(guard.term);
    };
    if (std::none_of(guards.begin(), guards.end(), open)) return true;
    bool ready = true;
    for (const Element& element : aggregate.elements) {
        for_each_element_term(element, [&](const Term& term, Site) {
            for_each_variable(term, [&](const Term& at) {
                ready = ready && (!globals[at.variable()] || binding_.has(at.variable()));
            });
        });
    }
    if (!ready) return false;
    for (std::size_t at = 0; at < guards.size(); ++at) {
        const bool other_waits = guards.size() == 2 && !binding_.covers(guards[1 - at].term);
        if (!open(guards[at]) || !binding_.match(guards[at].term)) continue;
        if (other_waits) {
            // `X = #count{...} < Y` is `X = #count{...}, X < Y`, which lets Y depend on X.
            Guard& other = guards[1 - at];
            add(comparison_of(guards[at].term, other.comparison, std::move(other.term), aggregate.location));
            guards.erase(guards.begin() + (at == 0 ? 1 : 0));
        }
        return true;
    }
    return false;
}

/// Collects the operations that keep `pattern` from matching, and tells whether it would bind without them.
bool Binder::find_obstacles(Term& pattern, std::vector<Term*>& obstacles) const {
    if (pattern.kind == Term::Kind::Function) {
        bool binds = false;
        for (Term& argument : pattern.arguments) binds = find_obstacles(argument, obstacles) || binds;
        return binds;
    }
    if (binding_.covers(pattern)) return false;
    const Term* core = &pattern;
    while (const Term* operand = binding_.unknown_operand(*core)) core = operand;
    if (core->kind != Term::Kind::Variable) obstacles.push_back(&pattern);
    return core->kind == Term::Kind::Variable;
}

/// `p(X,Y*Y), Y = X+1` has a safe order only as `p(X,V), Y = X+1, V = Y*Y`.
bool Binder::postpone_arithmetic() {
    for (const std::size_t at : pending_) {
        if (!matches((*literals_)[at])) continue;
        for (Term& pattern : (*literals_)[at].terms) {
            std::vector<Term*> obstacles;
            if (!find_obstacles(pattern, obstacles) || obstacles.empty()) continue;
            for (Term* obstacle : obstacles) {
                const Term variable = fresh_.make(obstacle->location);
                add(comparison_of(variable, Comparison::Equal, std::exchange(*obstacle, variable),
                                  variable.location));
            }
            return true;
        }
    }
    return false;
}

/// Binds the variable that comparisons confine to the fewest values.
bool Binder::add_range() {
    const auto width = [&](const Term& at) {
        return bounds_[at.variable()].upper - bounds_[at.variable()].lower;
    };
    const Term* best = nullptr;
    for (const std::size_t at : pending_) {
        for (const Term& term : (*literals_)[at].terms) {
            for_each_variable(term, [&](const Term& variable) {
                if (binding_.has(variable.variable()) || !bounds_[variable.variable()].is_finite()) return;
                if (best == nullptr || width(variable) < width(*best)) best = &variable;
            });
        }
    }
    if (best == nullptr) return false;
    const auto number = [&](std::int64_t value) {
        return value_term(symbols_.number(static_cast<std::int32_t>(value)), best->location);
    };
    const VariableBounds::Interval interval = bounds_[best->variable()];
    add({.kind = Literal::Kind::Range,
         .location = best->location,
         .terms = {*best, number(interval.lower), number(interval.upper)}});
    return true;
}

} // namespace groundling
