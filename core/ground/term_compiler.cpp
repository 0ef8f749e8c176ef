#include "core/ground/term_compiler.hpp"

namespace groundling {
namespace {

Op op_for(Operator op) {
    switch (op) {
    case Operator::Add: return Op::Add;
    case Operator::Subtract: return Op::Subtract;
    case Operator::Multiply: return Op::Multiply;
    case Operator::Divide: return Op::Divide;
    case Operator::Modulo: return Op::Modulo;
    case Operator::Absolute: return Op::Absolute;
    default: return Op::Calculate;
    }
}

} // namespace

void TermCompiler::begin(Plan& plan, std::size_t variables, Order order) {
    plan_ = &plan;
    plan.variables.assign(variables, {});
    binding_.reset(variables,
                   order == Order::Optimised ? Binding::Solves::BoundTerms : Binding::Solves::Constants);
    waiting_.clear();
}

void TermCompiler::bind(std::uint32_t variable, std::uint32_t index, std::uint32_t depth) {
    plan_->variables[variable] = {index, depth};
    binding_.add(variable);
}

std::uint32_t TermCompiler::end_list(std::size_t count) {
    const auto first = static_cast<std::uint32_t>(plan_->operands.size());
    for (std::size_t at = listed_.size() - count; at < listed_.size(); ++at)
        plan_->operands.push_back(builder_.read(listed_[at]));
    listed_.resize(listed_.size() - count);
    if (plan_->key.size() < count) plan_->key.resize(count);
    return first;
}

std::uint32_t TermCompiler::compute(const Term& term, Op build, bool is_inner) {
    if (term.kind == Term::Kind::Value) return builder_.constant(term.symbol());
    if (term.kind == Term::Kind::Variable) return plan_->variables[term.variable()].index;
    if (term.kind == Term::Kind::Function) {
        for (const Term& argument : term.arguments) list(compute(argument, build, false));
        const std::uint32_t operands = end_list(term.arguments.size());
        builder_.add(build, 0, 0, &term).a = operands;
    } else {
        const std::uint32_t left = compute(term.arguments[0], Op::Make, true);
        const std::uint32_t right =
            term.kind == Term::Kind::Binary ? compute(term.arguments[1], Op::Make, true) : left;
        builder_.add(op_for(term.op), left, right, &term).is_inner = is_inner;
    }
    return builder_.results(1);
}

std::uint32_t TermCompiler::unpack(const Term& function, std::uint32_t index) {
    builder_.add(Op::Unpack, index, 0, &function);
    return builder_.results(function.arguments.size());
}

void TermCompiler::match(const Term& term, std::uint32_t index) {
    if (term.kind == Term::Kind::Function) {
        std::uint32_t argument = unpack(term, index);
        for (const Term& part : term.arguments) match(part, argument++);
    } else if (covers(term)) {
        builder_.add(Op::Equal, index, value(term));
    } else if (term.kind == Term::Kind::Variable) {
        bind(term.variable(), index, builder_.step() + 1);
    } else if (const Term* unknown = binding_.unknown_operand(term)) {
        const bool backwards = unknown != term.arguments.data();
        const std::uint32_t known =
            term.kind == Term::Kind::Binary ? value(term.arguments[backwards ? 0 : 1]) : 0;
        builder_.add(Op::Invert, index, known, &term).backwards = backwards;
        match(*unknown, builder_.results(1));
    } else {
        waiting_.push_back({&term, index});
    }
}

void TermCompiler::catch_up() {
    std::erase_if(waiting_, [&](const Waiting& waiting) {
        if (!covers(*waiting.term)) return false;
        builder_.add(Op::Equal, waiting.index, value(*waiting.term));
        return true;
    });
}

} // namespace groundling
