#pragma once

#include "core/base/value.hpp"
#include "core/ground/body_order.hpp"
#include "core/program/prepare.hpp"

namespace groundling {

/// What an Instruction does. `a`, `b` and `result` are registers unless said otherwise.
enum class Op : std::uint8_t {
    Done,
    OpenScan, ///< An Open sets its step's cursor. The Next that follows it is where failures resume.
    NextScan, ///< Loads a row into the registers from `result` on.
    OpenProbe,
    NextProbe,
    OpenRange,
    NextRange,
    Matched, ///< The row has passed all checks.
    Lookup,
    Not,
    NotNot,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    InRange, ///< `a <= result <= b`.
    Fail,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Absolute,
    Calculate, ///< Any other operator.
    Invert,    ///< Solves `term = a` for one operand, given the other in `b`.
    Unpack,    ///< If `a` has the signature of `term`, loads its arguments from `result` on.
    Make,      ///< Builds `term` from the operands from `a` on.
    Find,      ///< As Make, but fails if no atom can contain the term.
    Expect,    ///< Checks `a`, which is a directive's term number `b`.
    Derive,    ///< Emits an instance of a normal rule whose body is empty.
    Emit,
    Yield, ///< Takes Emit's place in a replay.
};

struct Instruction {
    Op op = Op::Done;
    bool is_leaf = false;   ///< Its failure ends a branch of the match tree.
    bool is_inner = false;  ///< Its result goes into further arithmetic, so it need not be a Symbol.
    bool backwards = false; ///< Invert solves for the right operand.
    std::uint32_t step = 0;
    std::uint32_t a = 0;
    std::uint32_t b = 0;
    std::uint32_t result = 0;
    std::uint32_t on_failure = 0; ///< The instruction to go on with.
    const Term* term = nullptr;
    std::uint64_t count = 0; ///< Of a Next's successes, or of any other's failures.
};

/// Where the matching of one literal stands.
struct Cursor {
    std::int64_t at = 0;
    std::int64_t end = 0;      ///< For a negated atom, the size of its relation.
    std::uint32_t row = none;  ///< The literal's atom, if it is derived.
    std::uint32_t awaited = 0; ///< Otherwise its number, once it has one.
    bool matched = false;
};

/// One literal of the ordered body.
struct Step {
    Cursor cursor{};
    Relation* relation = nullptr; ///< For atoms.
    Index* index = nullptr;
    std::uint32_t first_row = 0; ///< The rows of A_n, A_o or A_a.
    std::uint32_t end_row = 0;
    std::uint32_t planned_rows = 0; ///< The size of the relation when the order was chosen.
    std::uint32_t key = 0;          ///< In Plan::operands: the bound arguments.
    std::uint32_t key_size = 0;
    std::uint32_t literal = 0;
    std::uint32_t predicate = none;
    Sign sign = Sign::Positive;
    Subscript subscript = Subscript::All;
    bool is_settled = false; ///< It would be kept if its relation had other atoms than facts.
    bool recursive = false;
    bool has_checks = false; ///< A row that the cursor gives may yet fail to match.
    bool is_aggr = false;
};

/// Where a variable's value is, once `depth` steps have matched.
struct Slot {
    std::uint32_t index = none;
    std::uint32_t depth = 0;
};

/// All of a Plan that changes as it runs.
struct JoinState {
    std::vector<Cursor> cursors;
    std::vector<Value> registers;
    std::uint32_t next = 0;
};

/// A prepared rule in one body order, compiled to instructions over registers.
struct Plan {
    const Rule* rule = nullptr;
    std::vector<Instruction> code; ///< The first is Done.
    std::vector<Step> steps;
    std::vector<Value> registers;
    std::vector<std::uint32_t> operands; ///< Lists of registers.
    std::vector<std::uint32_t> kept;     ///< The steps that may stay in the body.
    std::vector<Slot> variables;
    std::uint32_t head = 0;  ///< In `operands`: the arguments of each head atom, then a directive's terms.
    std::uint32_t terms = 0; ///< Where those terms begin.
    std::vector<Symbol> key; ///< Room for the longest list of operands.

    std::uint32_t next = 0;   ///< The instruction to go on with.
    std::uint32_t failed = 0; ///< The one that failed last.

    /// Copies the registers of `count` operands into `key`.
    const Symbol* gather(std::uint32_t first, std::uint32_t count) {
        Symbol* out = key.data();
        const std::uint32_t* operand = operands.data() + first;
        for (std::uint32_t at = 0; at < count; ++at) out[at] = registers[operand[at]].symbol();
        return out;
    }

    /// The units of a Budget that one match may be worth: 1 for all but enormous rules.
    std::uint32_t weight() const {
        return static_cast<std::uint32_t>(1 + (code.size() + registers.size() + operands.size()) / 1024);
    }
    /// The values of the variables that the first `depth` steps bind.
    Substitution substitution(std::uint32_t depth) const;
    JoinState save() const;
    void restore(const JoinState& state);
};

} // namespace groundling
