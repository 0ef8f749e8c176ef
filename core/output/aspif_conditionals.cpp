#include "core/output/aspif_conditionals.hpp"

#include <array>

namespace groundling {

GroundLiteral AspifConditionals::implication(const GroundElement& element) {
    if (element.condition.certain) return holds(element.consequent);
    if (!element.consequent.possible) return holds(element.condition).negation();
    const std::uint32_t atom = writer_.fresh();
    if (saturation_.is_recursive(element.condition.conditions) &&
        saturation_.is_recursive(element.consequent.conditions)) {
        saturation_.begin(atom);
        writer_.rule(atom, saturation_.none_of(element.condition.conditions));
    } else {
        writer_.rule(atom, holds(element.condition).negation());
    }
    writer_.rule(atom, holds(element.consequent));
    return GroundLiteral::of(atom);
}

void AspifConditionals::conjunction(std::uint32_t id, const GroundAggregate& conjunction) {
    if (conjunction.bounds.high.integer() < 0) return;
    literals_.clear();
    for (const GroundElement& element : conjunction.elements) {
        if (!element.consequent.certain) literals_.push_back(implication(element));
    }
    writer_.rule(id, literals_);
}

/// An atom for "not not condition, and the condition implies all consequents".
std::uint32_t AspifConditionals::disjunct(GroundBody body, const GroundElement& element) {
    consequents_.clear();
    conditions_.collect(element.consequent.conditions, consequents_);
    if (element.condition.certain && !element.unless.possible && consequents_.size() == 1)
        return consequents_[0][0].id();
    const GroundLiteral atom = GroundLiteral::of(writer_.fresh());
    const auto require = [&](GroundLiteral literal) {
        writer_.rule(AspifWriter::Head{}, std::array{atom, literal.negation()});
        literals_.push_back(literal);
    };
    literals_.clear();
    if (!element.condition.certain) require(holds(element.condition));
    literals_.push_back(atom);
    for (const GroundBody consequent : consequents_) writer_.rule(consequent[0].id(), literals_);
    literals_.pop_back();
    if (element.unless.possible) require(holds(element.unless).negation());
    for (const GroundBody consequent : consequents_) literals_.push_back(consequent[0]);
    literals_.insert(literals_.end(), body.begin(), body.end());
    writer_.rule(atom.id(), literals_);
    return atom.id();
}

void AspifConditionals::disjunction(GroundBody body, const GroundAggregate& disjunction) {
    if (has_true_disjunct(disjunction)) return;
    head_.clear();
    for (const GroundElement& element : disjunction.elements) {
        if (!element.unless.certain) head_.push_back(disjunct(body, element));
    }
    writer_.rule(head_, body);
}

} // namespace groundling
