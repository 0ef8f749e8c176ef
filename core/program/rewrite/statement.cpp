#include "core/program/rewrite/statement.hpp"

namespace groundling {
namespace {

Rule::Kind kind_of_rule(const Statement& statement) {
    switch (statement.kind) {
    case Statement::Kind::Minimize: return Rule::Kind::Minimize;
    case Statement::Kind::Show: return Rule::Kind::Show;
    case Statement::Kind::External: return Rule::Kind::External;
    case Statement::Kind::Project: return Rule::Kind::Project;
    case Statement::Kind::Heuristic: return Rule::Kind::Heuristic;
    case Statement::Kind::Edge: return Rule::Kind::Edge;
    case Statement::Kind::Rule: break;
    }
    if (statement.head.empty()) return Rule::Kind::Constraint;
    return statement.head.size() == 1 ? Rule::Kind::Normal : Rule::Kind::Disjunction;
}

} // namespace

StatementRewriter::Body StatementRewriter::simple_literals(const Statement& statement) {
    const bool is_projection =
        statement.head.size() == 1 && statement.body.size() == 1 && statement.aggregates.empty();
    Body body;
    body.reserve(statement.body.size());
    if (statement.kind == Statement::Kind::Project || statement.kind == Statement::Kind::Heuristic) {
        body.push_back(builder_.refer(statement.head[0]));
        body.back().marked = true;
    }
    for (const Literal& literal : statement.body)
        body.push_back(projections_.refer(literal, builder_.order() == Order::Optimised && !is_projection));
    return body;
}

StatementRewriter::Body StatementRewriter::replace_assignment(const Aggregate& aggregate,
                                                              const Guard& assigned, StagedBody& staged) {
    Body literals{
        accumulations_.emplace_back(builder_, staged, aggregate, &assigned, false).atom(Sign::Positive)};
    for (const Guard& guard : aggregate.guards) {
        if (&guard != &assigned)
            literals.push_back(
                builder_.make_comparison(assigned.term, guard.comparison, guard.term, aggregate.location));
    }
    staged.assign(literals);
    return literals;
}

StatementRewriter::Body StatementRewriter::replace_aggregate(std::uint32_t index, const Aggregate& aggregate,
                                                             const StagedBody& staged) {
    // Under negation the rule would reach its fixpoint before the aggregate is looked at, and may have none.
    const bool early = aggregate.sign != Sign::Positive && cycles_.recurs_beside(index, aggregate);
    const Accumulation& accumulation = accumulations_.emplace_back(builder_, staged, aggregate, nullptr,
                                                                   early && aggregate.sign == Sign::Not);
    Body literals{accumulation.atom(early ? Sign::Positive : aggregate.sign)};
    if (!literals[0].is_positive_atom()) accumulation.require_guards(literals);
    return literals;
}

StatementRewriter::Body StatementRewriter::replace_aggregates(std::uint32_t index, const Body& simple,
                                                              StagedBody& staged) {
    const std::vector<Aggregate>& aggregates = builder_.statement().aggregates;
    std::vector<Body> replacements(aggregates.size());
    for (std::size_t assignments = SIZE_MAX; assignments != accumulations_.size();) {
        assignments = accumulations_.size();
        for (std::size_t at = 0; at < aggregates.size(); ++at) {
            const Guard* assigned = replacements[at].empty() ? staged.assignable(aggregates[at]) : nullptr;
            if (assigned != nullptr) replacements[at] = replace_assignment(aggregates[at], *assigned, staged);
        }
    }
    Body body;
    std::size_t copied = 0;
    for (std::size_t at = 0; at < aggregates.size(); ++at) {
        if (replacements[at].empty()) replacements[at] = replace_aggregate(index, aggregates[at], staged);
        const std::size_t before = aggregates[at].position + simple.size() - builder_.statement().body.size();
        while (copied < std::min(before, simple.size())) body.push_back(simple[copied++]);
        body.insert(body.end(), replacements[at].begin(), replacements[at].end());
    }
    while (copied < simple.size()) body.push_back(simple[copied++]);
    return body;
}

void StatementRewriter::add_main_rule(const Statement& statement, Body body) {
    const Rule::Kind kind = kind_of_rule(statement);
    std::vector<HeadAtom> head;
    head.reserve(statement.head.size());
    for (const Literal& atom : statement.head) head.push_back(builder_.head(atom));
    // These bodies only say which atoms are meant.
    if (kind == Rule::Kind::Project || kind == Rule::Kind::External) {
        for (BodyLiteral& literal : body) literal.marked = true;
    }
    builder_.add_rule(kind, Rule::Role::Main, std::move(head), std::move(body));
}

void StatementRewriter::add_choice_rules(const Aggregate& head, Body body, const StagedBody& staged) {
    if (!head.guards.empty())
        accumulations_.emplace_back(builder_, staged, head, nullptr, false).require_guards(body);
    builder_.will_copy(std::uint64_t{body.size()} * head.elements.size());
    for (const Element& element : head.elements) {
        const Literal& chosen = element.consequents[0].literal;
        if (chosen.kind != Literal::Kind::Atom || chosen.sign != Sign::Positive) continue;
        Body whole = body;
        for (const Literal& literal : element.condition) whole.push_back(projections_.refer(literal));
        for (const Term& term : element.tuple) builder_.require_defined(term, whole);
        builder_.add_rule(Rule::Kind::Choice, Rule::Role::Main, {builder_.head(chosen)}, std::move(whole));
    }
    if (head.guards.empty()) return;
    body.push_back(accumulations_.back().atom(Sign::Not));
    builder_.add_rule(Rule::Kind::Constraint, Rule::Role::Bounds, {}, std::move(body));
}

void StatementRewriter::rewrite(std::uint32_t index) {
    builder_.turn_to(index);
    const Statement& statement = builder_.statement();
    Body body = simple_literals(statement);
    if (statement.aggregates.empty() && statement.head_aggregate.empty()) {
        add_main_rule(statement, std::move(body));
        return;
    }
    StagedBody staged(statement, body);
    body = replace_aggregates(index, body, staged);
    if (statement.head_aggregate.empty()) {
        add_main_rule(statement, std::move(body));
    } else if (const Aggregate& head = statement.head_aggregate[0];
               head.function == Aggregate::Function::Disjunction) {
        const BodyLiteral disj =
            accumulations_.emplace_back(builder_, staged, head, nullptr, false).atom(Sign::Positive);
        builder_.add_rule(Rule::Kind::Normal, Rule::Role::Main, {ProgramBuilder::head(disj)},
                          std::move(body));
    } else {
        add_choice_rules(head, std::move(body), staged);
    }
    for (const Accumulation& accumulation : accumulations_) accumulation.add_rules(projections_);
    accumulations_.clear();
}

} // namespace groundling
