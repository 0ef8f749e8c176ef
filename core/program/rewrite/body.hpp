#pragma once

#include "core/program/binding.hpp"
#include "core/program/rules.hpp"

namespace groundling {

using Variables = std::vector<std::uint32_t>;

/// The simple literals of a body with aggregates, and when each becomes safe. A stage is what can be bound
/// with the assignments so far, so an aggregate's `accu` rules copy no literal that waits for its value.
class StagedBody {
public:
    StagedBody(const Statement& statement, std::vector<BodyLiteral> literals);

    std::size_t size() const { return literals_.size(); }

    /// The global variables in the elements, and in the guards if wanted, in the order of their numbers.
    Variables globals(const Aggregate& aggregate, bool with_guards) const;
    /// The variables of the condition that are local and occur in a consequent too.
    Variables shared_locals(const Element& element) const;
    /// The variables of a tuple that are local.
    Variables locals(std::span<const Term> tuple) const;

    /// The guard whose variables the aggregate can bind now, or null.
    const Guard* assignable(const Aggregate& aggregate);
    /// Begins a new stage, with the literals that take an assignment's place.
    void assign(std::span<const BodyLiteral> literals);

    /// The paper's B: marked copies of the literals that `variables` need, but for those in `condition`.
    void copy(const Variables& variables, std::span<const Literal> condition,
              std::vector<BodyLiteral>& out) const;

private:
    void saturate();

    Binding binding_;
    std::vector<bool> is_global_;
    std::vector<BodyLiteral> literals_;
    std::vector<std::uint32_t> literal_stages_;
    std::vector<std::uint32_t> variable_stages_;
    std::uint32_t stage_ = 0;
};

} // namespace groundling
