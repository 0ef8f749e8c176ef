#include "core/program/normalise.hpp"

#include "core/program/normalise/chains.hpp"
#include "core/program/normalise/definitions.hpp"
#include "core/program/normalise/heads.hpp"
#include "core/program/normalise/pools.hpp"
#include "core/program/normalise/safety.hpp"
#include "core/program/normalise/sets.hpp"
#include "core/program/normalise/simplify.hpp"
#include "core/program/normalise/variables.hpp"

#include <algorithm>

namespace groundling {
namespace {

bool is_fact(const Statement& statement) {
    if (statement.kind != Statement::Kind::Rule || statement.head.size() != 1) return false;
    return statement.body.empty() && statement.aggregates.empty() &&
           has_only_values(statement.head[0].terms[0]);
}

void add_fact(const Statement& fact, ParsedProgram& program) {
    const Term& atom = fact.head[0].terms[0];
    std::vector<FactRun>& runs = program.fact_runs;
    if (runs.empty() || runs.back().location != fact.location || runs.back().signature != atom.signature()) {
        runs.push_back({atom.signature(), 0, fact.location});
    }
    ++runs.back().count;
    for (const Term& argument : atom.arguments) program.fact_arguments.push_back(argument.symbol());
}

/// `#project p/2.` as `#project p(X,X2).`
Statement projection(SignatureUse use, SymbolTable& symbols) {
    Statement statement{.kind = Statement::Kind::Project, .location = use.location};
    FreshVariables fresh(statement, symbols, "X");
    Term atom = function_term(use.signature.name, {}, use.location);
    atom.negative = use.signature.negative;
    while (atom.arguments.size() < use.signature.arity) atom.arguments.push_back(fresh.make(use.location));
    statement.head.push_back(
        {.kind = Literal::Kind::Atom, .location = use.location, .terms = {std::move(atom)}});
    return statement;
}

} // namespace

Normalise::Normalise(ParsedProgram& program, SyntaxContext context)
    : program_(program), context_(context), written_(std::exchange(program.statements, {})),
      constants_(context.symbols), folder_(constants_, context), defined_(context) {
    program.statements.reserve(written_.size());
}

/// Adds the simple statements that one stands for to the program.
void Normalise::expand(Statement& written, Budget& budget) {
    Expansion expansion(written.location);
    const auto variables = static_cast<std::uint32_t>(written.variables.size());
    const auto finish = [&](Statement&& statement) {
        written_variables_.push_back(variables);
        program_.statements.push_back(std::move(statement));
    };
    const auto go_on = [&](Statement&& statement) {
        shift_head(statement);
        if (!simplify(statement, folder_, context_.symbols)) return;
        if (is_fact(statement)) return add_fact(statement, program_);
        count_sets(statement, context_.symbols);
        split_chains(statement, expansion, context_.symbols, std::ref(finish));
    };
    budget.spend(written.location.size());
    flatten_disjunction(written);
    report_global_tuples(written, context_);
    unpool(written, expansion, std::ref(go_on));
    budget.spend(expansion.nodes());
}

bool Normalise::run(Budget& budget) {
    Stages stages(progress_, budget);
    stages.once([&] { resolve_definitions(program_.constants, context_, constants_); });

    stages.for_each(program_.fact_runs, [&](const FactRun& run) { defined_.add(run.signature); });
    stages.for_each(written_, [&](const Statement& statement) { defined_.add_heads(statement); });
    stages.for_each(program_.defined, [&](SignatureUse use) { defined_.allow(use.signature); });
    stages.for_each(written_, [&](const Statement& statement) { defined_.check(statement); });
    stages.for_each(program_.shown, [&](SignatureUse use) { defined_.check(use); });
    stages.for_each(program_.projected, [&](SignatureUse use) { defined_.check(use); });

    stages.once([&] { constants_.replace_in_facts(program_); });
    stages.for_each(written_, [&](Statement& statement) { expand(statement, budget); });
    stages.repeat(written_variables_.size(), [&](std::uint32_t at) {
        make_safe(program_.statements[at], written_variables_[at], context_);
        budget.spend(program_.statements[at].location.size());
    });
    stages.for_each(program_.projected, [&](SignatureUse use) {
        if (defined_.has(use.signature)) program_.statements.push_back(projection(use, context_.symbols));
    });
    return stages.finished();
}

} // namespace groundling
