#pragma once

#include "core/ground/plan.hpp"

namespace groundling {

/// Appends registers and instructions to a Plan, and works out where each failure resumes.
///
/// In the written order that is the step before. In the optimised order a literal that has no match jumps
/// back to the last generator whose variables it read, and an exhausted generator skips those before it
/// whose matches can make no difference any more.
class PlanBuilder {
public:
    void begin(Plan& plan, std::size_t steps);
    /// What is added from now on belongs to `step`. The head is the step after the last.
    void turn_to(std::uint32_t step) {
        step_ = step;
        sources_.clear();
    }
    std::uint32_t step() const { return step_; }

    std::uint32_t constant(Symbol symbol);
    /// Notes that the step reads the register.
    std::uint32_t read(std::uint32_t index);
    /// Registers for what the last instruction computes from those read since the instruction before.
    std::uint32_t results(std::size_t count);
    Instruction& add(Op op, std::uint32_t a = 0, std::uint32_t b = 0, const Term* term = nullptr);
    /// Adds an Open and its Next. Gives the first of the `width` registers that it loads.
    std::uint32_t add_generator(Op open, Op next, std::size_t width, std::uint32_t a = 0, std::uint32_t b = 0,
                                const Term* term = nullptr);
    /// Notes that the step's atom may stay in the body, so that all it read matters to the end.
    void keep();

    void finish(Order order);

private:
    /// Steps are counted from 1 here, so that 0 is "before all".
    struct Flow {
        std::uint32_t next = 0;    ///< A generator's Next.
        std::uint32_t depends = 0; ///< The last generator before it whose registers it reads.
        std::uint32_t last_use = 0;
    };

    Plan* plan_ = nullptr;
    std::uint32_t step_ = 0;
    std::vector<std::uint32_t> origins_; ///< For each register, the last generator that it depends on.
    std::uint32_t operands_origin_ = 0;
    std::uint32_t results_origin_ = 0;
    std::vector<Flow> flows_;
    std::vector<std::uint32_t> sources_; ///< The generators that the step has read from.
    std::vector<std::uint32_t> open_;
};

} // namespace groundling
