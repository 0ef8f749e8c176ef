#include "core/ground/ground_rule.hpp"

#include <algorithm>

namespace groundling {
namespace {

/// The instructions of one plan. Each gives false if it fails.
class Machine {
public:
    Machine(Plan& plan, const Operations& operations, Time time)
        : plan_(plan), registers_(plan.registers.data()), steps_(plan.steps.data()), operations_(operations),
          symbols_(operations.symbols()), time_(time) {}

    Step& step(const Instruction& at) const { return steps_[at.step]; }
    Value a(const Instruction& at) const { return registers_[at.a]; }
    Value b(const Instruction& at) const { return registers_[at.b]; }

    static bool open(Step& step, std::uint32_t first, std::uint32_t end) {
        step.cursor.at = first;
        step.cursor.end = end;
        step.cursor.matched = !step.has_checks;
        return first < end;
    }

    bool open_probe(Step& step) const {
        const Index::Group group = step.index->find(plan_.gather(step.key, step.key_size));
        const std::uint32_t* entries = step.index->entries();
        const std::uint32_t* first = entries + group.begin;
        const std::uint32_t* end = entries + group.end;
        if (step.end_row < step.index->rows() && first != end && end[-1] >= step.end_row)
            end = std::lower_bound(first, end, step.end_row);
        if (step.first_row != 0) first = std::lower_bound(first, end, step.first_row);
        return open(step, static_cast<std::uint32_t>(first - entries),
                    static_cast<std::uint32_t>(end - entries));
    }

    bool open_range(const Instruction& at) const {
        step(at).cursor.matched = !step(at).has_checks;
        return operations_.open_range(at, plan_);
    }

    void load(const Instruction& at, Step& step, std::uint32_t row) const {
        step.cursor.row = row;
        load(at, step.relation->rows()[row]);
    }

    void load(const Instruction& at, Symbols symbols) const {
        Value* out = registers_ + at.result;
        for (const Symbol symbol : symbols) *out++ = Value::of(symbol);
    }

    void load(const Instruction& at, std::int64_t number) const {
        registers_[at.result] = Value::of(symbols_.number(static_cast<std::int32_t>(number)));
    }

    std::uint32_t find(Step& step) const {
        return step.cursor.row = step.relation->rows().find(plan_.gather(step.key, step.key_size));
    }

    bool look_up(Step& step) const { return find(step) < step.end_row && step.cursor.row >= step.first_row; }

    bool look_up_negated(Step& step) const {
        step.cursor.awaited = 0;
        step.cursor.end = step.relation->size();
        if (find(step) == none) return step.sign == Sign::Not || step.recursive;
        return step.sign == Sign::NotNot || !step.relation->was_fact(step.cursor.row, time_);
    }

    bool are_integers(const Instruction& at) const { return Value{a(at).word | b(at).word}.is_integer(); }

    bool less(const Instruction& at) const {
        return are_integers(at) ? a(at).word < b(at).word
                                : symbols_.compare(a(at).symbol(), b(at).symbol()) < 0;
    }

    /// `result` counts only if the operands are integers and `defined`.
    bool calculate(const Instruction& at, std::int64_t result, bool defined = true) const {
        const std::uint64_t limit = std::uint64_t{1} << (at.is_inner ? 31U : 30U);
        if (!defined || !are_integers(at) || static_cast<std::uint64_t>(result) + limit >= 2 * limit)
            [[unlikely]]
            return operations_.calculate(at, plan_);
        registers_[at.result] = Value::integer(result);
        return true;
    }

    bool divide(const Instruction& at, bool remainder) const {
        const auto dividend = static_cast<std::int32_t>(a(at).integer());
        const auto divisor = static_cast<std::int32_t>(b(at).integer());
        if (divisor <= 0) return calculate(at, 0, false);
        return calculate(at, remainder ? dividend % divisor : dividend / divisor);
    }

    bool unpack(const Instruction& at) const {
        if (!symbols_.has_signature(a(at).symbol(), at.term->signature())) return false;
        load(at, symbols_.arguments(a(at).symbol()));
        return true;
    }

    bool build(const Instruction& at) const {
        const Signature signature = at.term->signature();
        const Symbols arguments{plan_.gather(at.a, signature.arity), signature.arity};
        const std::optional<Symbol> built =
            at.op == Op::Make ? symbols_.function(signature.name, arguments, signature.negative)
                              : symbols_.find_function(signature.name, arguments, signature.negative);
        if (built) registers_[at.result] = Value::of(*built);
        return built.has_value();
    }

private:
    Plan& plan_;
    Value* registers_;
    Step* steps_;
    const Operations& operations_;
    SymbolTable& symbols_;
    Time time_;
};

} // namespace

bool ground_rule(Plan& plan, const Operations& operations, Emitter* emitter, Budget& budget, Time time) {
    const Machine machine(plan, operations, time);
    Instruction* const code = plan.code.data();
    const std::int64_t weight = plan.weight();
    Instruction* at = code + plan.next;
    const auto stop = [&] {
        plan.next = static_cast<std::uint32_t>(at - code);

        return at == code;
    };
    while (true) {
        bool holds = true;
        switch (at->op) {
        case Op::Done: return stop();
        case Op::OpenScan:
            holds = Machine::open(machine.step(*at), machine.step(*at).first_row, machine.step(*at).end_row);
            break;
        case Op::OpenProbe: holds = machine.open_probe(machine.step(*at)); break;
        case Op::OpenRange: holds = machine.open_range(*at); break;
        case Op::NextScan:
        case Op::NextProbe:
        case Op::NextRange: {
            Step& step = machine.step(*at);
            if (step.cursor.at == step.cursor.end) {
                // If no row has matched, it is the Open that failed. A Next counts only its successes.
                if (step.cursor.matched) {
                    --at->count;
                } else {
                    --at;
                }
                holds = false;
                break;
            }
            const std::int64_t next = step.cursor.at++;
            if (at->op == Op::NextRange) {
                machine.load(*at, next);
            } else {
                machine.load(*at, step,
                             at->op == Op::NextScan ? static_cast<std::uint32_t>(next)
                                                    : step.index->entries()[next]);
            }
            ++at->count;
            break;
        }
        case Op::Matched: machine.step(*at).cursor.matched = true; break;
        case Op::Lookup: holds = machine.look_up(machine.step(*at)); break;
        case Op::Not:
        case Op::NotNot: holds = machine.look_up_negated(machine.step(*at)); break;
        case Op::Equal: holds = machine.a(*at) == machine.b(*at); break;
        case Op::NotEqual: holds = machine.a(*at) != machine.b(*at); break;
        case Op::Less: holds = machine.less(*at); break;
        case Op::LessEqual: holds = machine.a(*at) == machine.b(*at) || machine.less(*at); break;
        case Op::InRange: holds = operations.in_range(*at, plan); break;
        case Op::Add:
            holds = machine.calculate(*at, machine.a(*at).integer() + machine.b(*at).integer());
            break;
        case Op::Subtract:
            holds = machine.calculate(*at, machine.a(*at).integer() - machine.b(*at).integer());
            break;
        case Op::Multiply:
            holds = machine.calculate(*at, machine.a(*at).integer() * machine.b(*at).integer());
            break;
        case Op::Divide: holds = machine.divide(*at, false); break;
        case Op::Modulo: holds = machine.divide(*at, true); break;
        case Op::Absolute: holds = machine.calculate(*at, std::abs(machine.a(*at).integer())); break;
        case Op::Calculate: holds = operations.calculate(*at, plan); break;
        case Op::Invert: holds = operations.invert(*at, plan); break;
        case Op::Unpack: holds = machine.unpack(*at); break;
        case Op::Make:
        case Op::Find: holds = machine.build(*at); break;
        case Op::Expect: holds = operations.expect(*at, plan); break;
        case Op::Derive:
        case Op::Emit:
            if (emitter->instances() >= budget.max_instances && !has_fact_in_head(plan, emitter->atoms()))
                [[unlikely]] {
                budget.reached_instances = true;
                return stop();
            }
            if (at->op == Op::Derive) {
                emitter->derive(plan.rule->head[0].predicate, plan.gather(plan.head, plan.terms - plan.head));
            } else {
                emitter->emit(plan);
            }
            holds = false;
            break;
        case Op::Fail:
        case Op::Yield: holds = false; break;
        }
        if (holds) {
            ++at;
            continue;
        }
        ++at->count;
        const Instruction* failed = std::exchange(at, code + at->on_failure);
        budget.fuel -= weight;
        if (budget.fuel <= 0) {
            plan.failed = static_cast<std::uint32_t>(failed - code);
            return stop();
        }
    }
}

} // namespace groundling
