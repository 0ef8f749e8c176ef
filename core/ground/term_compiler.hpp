#pragma once

#include "core/ground/plan_builder.hpp"

namespace groundling {

/// Compiles the evaluation and the matching of terms.
class TermCompiler {
public:
    explicit TermCompiler(PlanBuilder& builder) : builder_(builder) {}

    void begin(Plan& plan, std::size_t variables, Order order);
    bool covers(const Term& term) const { return binding_.covers(term); }
    /// Gives a variable the value in a register, once `depth` steps have matched.
    void bind(std::uint32_t variable, std::uint32_t index, std::uint32_t depth);

    /// The register for the value of a covered term. `build` is Make or Find.
    std::uint32_t value(const Term& term, Op build = Op::Make) { return compute(term, build, false); }
    /// Puts a register on the list that `end_list` moves to the plan's operands.
    void list(std::uint32_t index) { listed_.push_back(index); }
    std::uint32_t end_list(std::size_t count);

    /// Matches a term against a register. What cannot be solved or checked yet waits for `catch_up`.
    void match(const Term& term, std::uint32_t index);
    /// The registers for the arguments of what must be an instance of that function term.
    std::uint32_t unpack(const Term& function, std::uint32_t index);
    void catch_up();

private:
    struct Waiting {
        const Term* term;
        std::uint32_t index;
    };

    std::uint32_t compute(const Term& term, Op build, bool is_inner);

    PlanBuilder& builder_;
    Plan* plan_ = nullptr;
    Binding binding_{0};
    std::vector<std::uint32_t> listed_;
    std::vector<Waiting> waiting_;
};

} // namespace groundling
