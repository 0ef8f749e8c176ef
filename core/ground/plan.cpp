#include "core/ground/plan.hpp"

namespace groundling {

Substitution Plan::substitution(std::uint32_t depth) const {
    Substitution values(variables.size());
    for (std::size_t variable = 0; variable < variables.size(); ++variable) {
        const Slot slot = variables[variable];
        if (slot.index != none && slot.depth <= depth) values[variable] = registers[slot.index].symbol();
    }
    return values;
}

JoinState Plan::save() const {
    JoinState state{{}, registers, next};
    state.cursors.reserve(steps.size());
    for (const Step& step : steps) state.cursors.push_back(step.cursor);
    return state;
}

void Plan::restore(const JoinState& state) {
    for (std::size_t at = 0; at < steps.size(); ++at) steps[at].cursor = state.cursors[at];
    registers = state.registers;
    next = state.next;
}

} // namespace groundling
