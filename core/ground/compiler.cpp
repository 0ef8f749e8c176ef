#include "core/ground/compiler.hpp"

namespace groundling {

void Compiler::add_comparison(const Literal& literal) {
    const Term& left = literal.terms[0];
    const Term& right = literal.terms[1];
    if (!terms_.covers(left) || !terms_.covers(right)) {
        const bool from_left = terms_.covers(left);
        terms_.match(from_left ? right : left, terms_.value(from_left ? left : right));
        return;
    }
    const std::uint32_t a = terms_.value(left);
    const std::uint32_t b = terms_.value(right);
    switch (literal.comparison) {
    case Comparison::Less: builder_.add(Op::Less, a, b); break;
    case Comparison::LessEqual: builder_.add(Op::LessEqual, a, b); break;
    case Comparison::Greater: builder_.add(Op::Less, b, a); break;
    case Comparison::GreaterEqual: builder_.add(Op::LessEqual, b, a); break;
    case Comparison::Equal: builder_.add(Op::Equal, a, b); break;
    case Comparison::NotEqual: builder_.add(Op::NotEqual, a, b); break;
    }
}

void Compiler::add_range(const Literal& literal) {
    const Term& variable = literal.terms[0];
    const std::uint32_t low = terms_.value(literal.terms[1]);
    const std::uint32_t high = terms_.value(literal.terms[2]);
    if (terms_.covers(variable)) {
        const std::uint32_t tested = builder_.read(terms_.value(variable));
        builder_.add(Op::InRange, low, high, &variable).result = tested;
        return;
    }
    terms_.match(variable, builder_.add_generator(Op::OpenRange, Op::NextRange, 1, low, high, &variable));
    certain_ = plan_->code.size();
}

void Compiler::add_other(const Literal& literal) {
    switch (literal.kind) {
    case Literal::Kind::Comparison: add_comparison(literal); break;
    case Literal::Kind::Range: add_range(literal); break;
    case Literal::Kind::Defined: terms_.value(literal.terms[0]); break;
    case Literal::Kind::False: builder_.add(Op::Fail); break;
    default: break;
    }
}

void Compiler::add_lookup(const Term& atom, Step& step) {
    for (const Term& argument : atom.arguments)
        terms_.list(terms_.value(argument, step.sign == Sign::Positive ? Op::Find : Op::Make));
    step.key_size = atom.signature().arity;
    step.key = terms_.end_list(step.key_size);
    if (step.sign == Sign::Positive) {
        builder_.add(Op::Lookup);
    } else {
        builder_.add(step.sign == Sign::Not ? Op::Not : Op::NotNot);
    }
}

void Compiler::match_around_key(const Term& term, std::uint32_t index) {
    if (passed_ < key_.terms.size() && key_.terms[passed_] == &term) {
        ++passed_;
    } else if (term.kind == Term::Kind::Function) {
        const std::size_t before = passed_;
        std::uint32_t argument = terms_.unpack(term, index);
        for (const Term& part : term.arguments) match_around_key(part, argument++);
        // The index has checked the function terms around its key.
        certain_ += passed_ > before ? 1 : 0;
    } else {
        terms_.match(term, index);
    }
}

void Compiler::add_generator(const Term& atom, Step& step) {
    key_.find(atom, [&](const Term& term) { return terms_.covers(term); });
    for (const Term* term : key_.terms) terms_.list(terms_.value(*term, Op::Find));
    step.key_size = static_cast<std::uint32_t>(key_.terms.size());
    step.key = terms_.end_list(step.key_size);
    const bool scans = key_.terms.empty();
    if (!scans) step.index = &step.relation->index(key_.paths);
    std::uint32_t column = builder_.add_generator(
        scans ? Op::OpenScan : Op::OpenProbe, scans ? Op::NextScan : Op::NextProbe, atom.arguments.size());
    certain_ = plan_->code.size();
    passed_ = 0;
    for (const Term& argument : atom.arguments) match_around_key(argument, column++);
}

void Compiler::add_head(const Rule& rule) {
    const Program& program = atoms_.program();
    std::size_t count = 0;
    for (const HeadAtom& atom : rule.head) {
        for (const Term& argument : atom.term->arguments) {
            const bool bare = argument.kind == Term::Kind::Function &&
                              argument.name() == program.names.tuple && argument.arguments.size() == 1;
            terms_.list(terms_.value(bare ? argument.arguments[0] : argument));
        }
        count += atom.term->arguments.size();
    }
    const std::span<const Term> terms =
        rule.role == Rule::Role::Main ? program.statement_of(rule).terms : std::span<const Term>{};
    for (std::uint32_t at = 0; at < terms.size(); ++at) {
        const std::uint32_t value = terms_.value(terms[at]);
        terms_.list(value);
        builder_.add(Op::Expect, value, 0, &terms[at]).b = at;
    }
    plan_->head = terms_.end_list(count + terms.size());
    plan_->terms = plan_->head + static_cast<std::uint32_t>(count);
    builder_.add(rule.kind == Rule::Kind::Normal && plan_->kept.empty() ? Op::Derive : Op::Emit);
}

void Compiler::compile(PreparedRule prepared, BodyOrder order, Plan& plan, const Substitution& given) {
    const Rule& rule = atoms_.program().rules[prepared.rule];
    plan_ = &plan;
    plan.rule = &rule;
    builder_.begin(plan, order.size());
    terms_.begin(plan, atoms_.program().statement_of(rule).variables.size(), order_);
    for (std::uint32_t variable = 0; variable < given.size(); ++variable) {
        if (const std::optional<Symbol> value = given[variable])
            terms_.bind(variable, builder_.constant(*value), 0);
    }
    for (std::uint32_t at = 0; at < order.size(); ++at) {
        builder_.turn_to(at);
        Step& step = plan.steps[at];
        step.literal = order[at] & ~settled;
        const BodyLiteral& literal = rule.body[step.literal];
        certain_ = SIZE_MAX;
        if (literal.predicate == none) {
            add_other(*literal.literal);
        } else {
            describe(prepared, literal, step);
            step.is_settled = (order[at] & settled) != 0;
            const Term& atom = literal.literal->terms[0];
            if (terms_.covers(atom)) {
                add_lookup(atom, step);
            } else {
                add_generator(atom, step);
            }
            if (!literal.marked && !step.is_settled) builder_.keep();
        }
        terms_.catch_up();
        step.has_checks = plan.code.size() > certain_;
        if (step.has_checks) builder_.add(Op::Matched);
    }
    builder_.turn_to(static_cast<std::uint32_t>(order.size()));
    // An `aggr` rule never gets past its `#false`, and has nothing to bind an assigned value.
    if (rule.role == Rule::Role::Aggr) {
        builder_.add(Op::Fail);
    } else {
        add_head(rule);
    }
    builder_.finish(order_);
}

void Compiler::describe(PreparedRule prepared, const BodyLiteral& literal, Step& step) const {
    step.predicate = literal.predicate;
    step.relation = &atoms_[literal.predicate];
    step.planned_rows = step.relation->visible();
    step.sign = literal.literal->sign;
    step.subscript = prepared.subscript(analysis_, step.literal);
    step.recursive = analysis_.is_recursive(prepared.rule, step.literal);
    step.is_aggr = atoms_.program().predicates[literal.predicate].kind == Predicate::Kind::Aggr;
}

} // namespace groundling
