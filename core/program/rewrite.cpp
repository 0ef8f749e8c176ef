#include "core/program/rewrite.hpp"

namespace groundling {
namespace {

/// Where each predicate is first derived; nowhere if it never is.
std::vector<Location> first_derivations(const Program& program) {
    std::vector<Location> locations(program.predicates.size());
    const auto note = [&](std::uint32_t predicate, Location location) {
        if (locations[predicate] == Location{}) locations[predicate] = location;
    };
    for (std::size_t run = 0; run < program.fact_predicates.size(); ++run)
        note(program.fact_predicates[run], program.source.fact_runs[run].location);
    for (const Rule& rule : program.rules) {
        for (const HeadAtom& atom : rule.head) note(atom.predicate, program.statement_of(rule).location);
    }
    return locations;
}

/// Adds `:- p(X), -p(X).` for each predicate that has a classical negation.
void add_consistency(ProgramBuilder& builder) {
    const std::vector<Location> derived = first_derivations(builder.program());
    for (std::uint32_t predicate = 0; predicate < derived.size(); ++predicate) {
        const Signature signature = builder.program().predicates[predicate].signature;
        const Location location = derived[predicate];
        if (!signature.negative || location == Location{}) continue;
        const std::uint32_t positive = builder.predicate({signature.name, signature.arity, false});
        if (positive >= derived.size() || derived[positive] == Location{}) continue;
        Statement constraint{.location = location};
        Term atom = function_term(signature.name, {}, location);
        for (std::uint32_t at = 0; at < signature.arity; ++at) {
            constraint.variables.push_back(
                builder.symbols().name(signature.arity == 1 ? "X" : "X" + std::to_string(at + 1)));
            atom.arguments.push_back(variable_term(at, location));
        }
        for (const bool negative : {false, true}) {
            atom.negative = negative;
            constraint.body.push_back({.kind = Literal::Kind::Atom, .location = location, .terms = {atom}});
        }
        builder.add_statement(std::move(constraint), Rule::Role::Consistency, none);
    }
}

} // namespace

Rewrite::Rewrite(Program& program, Order order, SymbolTable& symbols)
    : program_(program), builder_(program, symbols, order), rewriter_(builder_) {
    program.names = {symbols.reserved_name("neutral"), symbols.reserved_name("tuple"),
                     symbols.reserved_name("cond"), symbols.reserved_name("head"),
                     symbols.reserved_name("unless")};
    program.rules.reserve(program.source.statements.size());
}

bool Rewrite::run(Budget& budget) {
    Stages stages(progress_, budget);
    stages.for_each(program_.source.fact_runs, [&](const FactRun& run) {
        program_.fact_predicates.push_back(builder_.predicate(run.signature));
    });
    stages.repeat(program_.source.statements.size(), [&](std::uint32_t index) {
        rewriter_.rewrite(index);
        budget.spend(builder_.statement().location.size() + builder_.copied_literals());
    });
    stages.once([&] {
        add_consistency(builder_);
        for (const SignatureUse& use : program_.source.shown) {
            const std::uint32_t predicate = builder_.predicate(use.signature);
            program_.predicates[predicate].shown = true;
        }
        builder_.finish();
    });
    return stages.finished();
}

} // namespace groundling
