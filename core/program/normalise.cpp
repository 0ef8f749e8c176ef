#include "core/program/normalise.hpp"

#include "core/program/normalise/chains.hpp"
#include "core/program/normalise/definitions.hpp"
#include "core/program/normalise/heads.hpp"
#include "core/program/normalise/pools.hpp"
#include "core/program/normalise/predicates.hpp"
#include "core/program/normalise/safety.hpp"
#include "core/program/normalise/sets.hpp"
#include "core/program/normalise/simplify.hpp"
#include "core/program/normalise/variables.hpp"

#include <algorithm>

namespace groundling {
namespace {

bool is_fact(const Statement& statement) {
    if (statement.kind != Statement::Kind::Rule || statement.head.size() != 1) return false;
    const std::vector<Term>& arguments = statement.head[0].terms[0].arguments;
    return statement.body.empty() && statement.aggregates.empty() &&
           std::all_of(arguments.begin(), arguments.end(),
                       [](const Term& argument) { return argument.kind == Term::Kind::Value; });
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

/// Takes one statement through all steps, and adds the results to `program`.
void add_normalised(Statement& written, Folder& folder, SyntaxContext context, ParsedProgram& program) {
    Expansion expansion(written.location);
    const std::size_t variables = written.variables.size();
    const auto finish = [&](Statement&& statement) {
        make_safe(statement, variables, context);
        program.statements.push_back(std::move(statement));
    };
    const auto go_on = [&](Statement&& statement) {
        shift_head(statement);
        if (!simplify(statement, folder, context.symbols)) return;
        if (is_fact(statement)) return add_fact(statement, program);
        count_sets(statement, context.symbols);
        split_chains(statement, expansion, context.symbols, std::ref(finish));
    };
    flatten_disjunction(written);
    report_global_tuples(written, context);
    unpool(written, expansion, std::ref(go_on));
}

} // namespace

void normalise(ParsedProgram& program, SyntaxContext context) {
    Constants constants = resolve_definitions(program.constants, context);
    DefinedPredicates defined(program);
    defined.report_others(program, context);
    constants.replace_in_facts(program);

    std::vector<Statement> written = std::exchange(program.statements, {});
    program.statements.reserve(written.size());
    Folder folder(constants, context);
    for (Statement& statement : written) add_normalised(statement, folder, context, program);
    for (const SignatureUse use : program.projected) {
        if (defined.has(use.signature)) program.statements.push_back(projection(use, context.symbols));
    }
}

} // namespace groundling
