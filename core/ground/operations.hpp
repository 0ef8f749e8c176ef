#pragma once

#include "core/ground/plan.hpp"
#include "core/syntax/parser.hpp"

namespace groundling {

/// The instructions on terms in their general form, for which GroundRule has only shortcuts.
/// Each gives false if the instruction fails, and says so if that is because an operation is undefined.
class Operations {
public:
    explicit Operations(SyntaxContext context, const Program& program)
        : symbols_(context.symbols), context_(context), program_(program) {}

    SymbolTable& symbols() const { return symbols_; }
    /// Reports nothing from now on, as befits a replay.
    void silence() { silent_ = true; }

    bool calculate(const Instruction& instruction, Plan& plan) const;
    bool invert(const Instruction& instruction, Plan& plan) const;
    /// Sets the cursor to the interval from `a` to `b`.
    bool open_range(const Instruction& instruction, Plan& plan) const;
    bool in_range(const Instruction& instruction, Plan& plan) const;
    bool expect(const Instruction& instruction, const Plan& plan) const;

private:
    Value operand(const Plan& plan, std::uint32_t index) const {
        const Value value = plan.registers[index];
        return value.is_integer() ? value : unpack(symbols_, value.symbol());
    }
    bool negate(Value value, Value& result) const;
    bool wants(Code code, const Instruction& instruction) const;
    std::string operation_text(const Instruction& instruction, const Plan& plan) const;
    void report(Code code, const Instruction& instruction, const Plan& plan, std::string message) const;

    SymbolTable& symbols_;
    SyntaxContext context_;
    const Program& program_;
    bool silent_ = false;
};

} // namespace groundling
