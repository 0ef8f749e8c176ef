#include "core/program/rewrite/accumulation.hpp"

#include "core/program/functions/function.hpp"

namespace groundling {
namespace {

using Function = Aggregate::Function;

/// The literal that holds where one that is no positive atom does not.
Literal opposite(Literal literal) {
    switch (literal.kind) {
    case Literal::Kind::Atom: literal.sign = negated(literal.sign); break;
    case Literal::Kind::True: literal.kind = Literal::Kind::False; break;
    case Literal::Kind::False: literal.kind = Literal::Kind::True; break;
    default: literal.comparison = complement(literal.comparison);
    }
    return literal;
}

} // namespace

Accumulation::Accumulation(ProgramBuilder& builder, const StagedBody& body, const Aggregate& aggregate,
                           const Guard* assigned, bool complement)
    : builder_(builder), body_(body), aggregate_(aggregate), assigned_(assigned),
      number_(static_cast<std::uint32_t>(builder.program().aggregates.size())) {
    Program& program = builder.program();
    const bool assignment = assigned != nullptr;
    const bool head = aggregate.function == Function::Disjunction;
    Variables globals = body.globals(aggregate, !assignment);
    const std::uint32_t aggr =
        builder.add_predicate(head ? Predicate::Kind::Disj : Predicate::Kind::Aggr, head ? "disj" : "aggr",
                              number_ + 1, globals.size() + (assignment ? 1 : 0));
    const std::uint32_t accu =
        builder.add_predicate(Predicate::Kind::Accu, "accu", number_ + 1, globals.size() + 1);
    program.predicates[aggr].aggregate = program.predicates[accu].aggregate = number_;
    program.aggregates.push_back(
        {.function = aggregate.function,
         .statement = static_cast<std::uint32_t>(&builder.statement() - program.source.statements.data()),
         .location = aggregate.location,
         .aggr = aggr,
         .accu = accu,
         .globals = std::move(globals),
         .guards = assignment ? std::vector<Guard>{} : aggregate.guards,
         .assignment = assignment,
         .complement = complement});
}

std::vector<Term> Accumulation::arguments() const {
    std::vector<Term> terms;
    terms.reserve(declared().globals.size() + 1);
    for (const std::uint32_t variable : declared().globals)
        terms.push_back(variable_term(variable, aggregate_.location));
    return terms;
}

BodyLiteral Accumulation::atom(Sign sign) const {
    std::vector<Term> terms = arguments();
    if (assigned_ != nullptr) terms.push_back(assigned_->term);
    return builder_.make_atom(declared().aggr, std::move(terms), aggregate_.location, sign);
}

BodyLiteral Accumulation::accu(Term last, Location location) const {
    std::vector<Term> terms = arguments();
    terms.push_back(std::move(last));
    return builder_.make_atom(declared().accu, std::move(terms), location);
}

void Accumulation::require_guards(std::vector<BodyLiteral>& out) const {
    for (const Guard& guard : declared().guards) builder_.require_defined(guard.term, out);
}

void Accumulation::add_accu_rule(Rule::Role role, BodyLiteral head, std::vector<BodyLiteral> body) const {
    builder_.add_rule(Rule::Kind::Accu, role, {ProgramBuilder::head(head)}, std::move(body));
}

void Accumulation::add_neutral_rule() const {
    std::vector<BodyLiteral> body;
    if (declared().complement) {
        require_guards(body);
    } else {
        const Term empty = value_term(aggregate_function(aggregate_.function).neutral().symbol());
        for (const Guard& guard : declared().guards)
            body.push_back(
                builder_.make_comparison(empty, guard.comparison, guard.term, aggregate_.location));
    }
    body_.copy(declared().globals, {}, body);
    const Term neutral = value_term(builder_.symbols().function(builder_.program().names.neutral));
    add_accu_rule(Rule::Role::Neutral, accu(neutral, aggregate_.location), std::move(body));
}

void Accumulation::add_element_rule(const Element& element, BodyLiteral head,
                                    Projections& projections) const {
    std::vector<BodyLiteral> body;
    // An element of a head aggregate counts if its literal holds too.
    if (!is_conditional(aggregate_.function)) {
        for (const Consequent& consequent : element.consequents)
            body.push_back(projections.refer(consequent.literal));
    }
    for (const Literal& literal : element.condition) body.push_back(projections.refer(literal));
    if (aggregate_.function == Function::Disjunction) {
        body.push_back(atom(Sign::Positive));
        body.back().marked = true;
    } else {
        body_.copy(declared().globals, element.condition, body);
    }
    add_accu_rule(Rule::Role::Element, head, std::move(body));
}

void Accumulation::add_consequent_rule(const Consequent& consequent, const Term& cond, BodyLiteral collected,
                                       Projections& projections) const {
    const AccuNames& names = builder_.program().names;
    const Literal& literal = consequent.literal;
    const bool in_head = aggregate_.function == Function::Disjunction;
    std::vector<BodyLiteral> body{{collected.literal, collected.predicate, true}};
    for (const Literal& range : consequent.ranges) body.push_back(builder_.refer(range));
    const bool derived = in_head && literal.kind == Literal::Kind::Atom && literal.sign == Sign::Positive;
    const BodyLiteral head =
        accu(function_term(in_head && !derived ? names.unless : names.head, {cond}), literal.location);
    if (derived) {
        builder_.add_rule(Rule::Kind::Disjunct, Rule::Role::Consequent,
                          {ProgramBuilder::head(head), builder_.head(literal)}, std::move(body));
        return;
    }
    const Literal& tested = in_head ? *builder_.make(opposite(literal)).literal : literal;
    if (tested.kind == Literal::Kind::False) return;
    body.push_back(projections.refer(tested));
    add_accu_rule(Rule::Role::Consequent, head, std::move(body));
}

void Accumulation::add_conditional_rules(std::size_t index, Projections& projections) const {
    const Element& element = aggregate_.elements[index];
    Term cond = function_term(builder_.program().names.cond, {}, element.location);
    if (aggregate_.elements.size() > 1)
        cond.arguments.push_back(value_term(Symbol::small(static_cast<std::int32_t>(index + 1))));
    const Variables locals = body_.shared_locals(element);
    if (locals.empty()) {
        const Symbol number = cond.arguments.empty() ? Symbol{} : cond.arguments[0].symbol();
        cond = value_term(builder_.symbols().function(cond.name(), {&number, cond.arguments.size()}));
    }
    for (const std::uint32_t variable : locals)
        cond.arguments.push_back(variable_term(variable, element.location));
    const BodyLiteral collected = accu(cond, element.location);
    add_element_rule(element, collected, projections);
    for (const Consequent& consequent : element.consequents)
        add_consequent_rule(consequent, cond, collected, projections);
}

// To count the tuples of one element, their local variables are enough, and no term has to be built.
Term Accumulation::tuple(const Element& element) const {
    Term tuple = function_term(builder_.program().names.tuple, element.tuple, element.location);
    const bool only_counted =
        aggregate_.function == Function::Count && aggregate_.elements.size() == 1 && !has_operator(tuple);
    if (builder_.order() == Order::Written || !only_counted) return tuple;
    const Variables locals = body_.locals(element.tuple);
    if (!locals.empty()) tuple.arguments.clear();
    for (const std::uint32_t variable : locals)
        tuple.arguments.push_back(variable_term(variable, element.location));
    return tuple;
}

void Accumulation::add_aggr_rule() const {
    std::vector<Name>& variables = builder_.program().source.statements[declared().statement].variables;
    variables.push_back(builder_.symbols().name("_"));
    const Term any = variable_term(static_cast<std::uint32_t>(variables.size() - 1), aggregate_.location);
    builder_.add_rule(Rule::Kind::Normal, Rule::Role::Aggr, {ProgramBuilder::head(atom(Sign::Positive))},
                      {accu(any, aggregate_.location),
                       builder_.make({.kind = Literal::Kind::False, .location = aggregate_.location})});
}

void Accumulation::add_rules(Projections& projections) const {
    const bool in_head = aggregate_.function == Function::Disjunction;
    if (!in_head) {
        builder_.will_copy(std::uint64_t{body_.size()} * aggregate_.elements.size());
        add_neutral_rule();
    }
    for (std::size_t index = 0; index < aggregate_.elements.size(); ++index) {
        const Element& element = aggregate_.elements[index];
        if (in_head || aggregate_.function == Function::Conjunction) {
            add_conditional_rules(index, projections);
        } else {
            add_element_rule(element, accu(tuple(element), element.location), projections);
        }
    }
    if (!in_head) add_aggr_rule();
}

} // namespace groundling
