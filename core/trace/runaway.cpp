#include "core/syntax/print.hpp"
#include "core/trace/phrases.hpp"
#include "core/trace/profile.hpp"
#include "core/trace/speller.hpp"

namespace groundling::trace {
namespace {

/// An argument of a recursive rule's head that may be a term which no body atom has.
struct Growth {
    std::uint32_t rule = none;
    HeadAtom head{};
    std::uint32_t column = 0;
    std::vector<Symbol> records{}; ///< The sampled values that are greater than all before them.
    bool is_recent = false;        ///< The last of them is among the later atoms.
};

/// Whether `term` is `wanted`, or has it inside function terms, where a match only takes terms apart.
bool has_part(const Term& term, const Term& wanted) {
    if (term.kind == Term::Kind::Variable) return term.variable() == wanted.variable();
    return term.kind == Term::Kind::Function &&
           std::any_of(term.arguments.begin(), term.arguments.end(),
                       [&](const Term& part) { return has_part(part, wanted); });
}

bool may_grow(const Program& program, const Rule& rule, const Term& argument) {
    if (argument.kind != Term::Kind::Variable) return argument.kind != Term::Kind::Value;
    return std::none_of(rule.body.begin(), rule.body.end(), [&](const BodyLiteral& literal) {
        return literal.is_positive_atom() && kind_of(program, literal) != Predicate::Kind::Aggr &&
               has_part(literal.literal->terms[0], argument);
    });
}

/// Terms are numbered as they are made, so one that is built from another has the greater word.
std::int64_t magnitude(const SymbolTable& symbols, Symbol symbol) {
    return symbols.is_number(symbol) ? std::abs(std::int64_t{symbols.value(symbol)}) : symbol.word;
}

/// Looks at the first atoms, the last ones, and some in between.
void sample(const Atoms& atoms, Growth& growth) {
    constexpr std::uint32_t samples = 1000;
    const Rows& rows = atoms[growth.head.predicate].rows();
    for (std::uint32_t row = 0; row < rows.size();) {
        const Symbol value = rows[row][growth.column];
        if (growth.records.empty() ||
            magnitude(atoms.symbols(), value) > magnitude(atoms.symbols(), growth.records.back())) {
            growth.records.push_back(value);
            growth.is_recent = row >= rows.size() / 8;
        }
        row +=
            row < samples || rows.size() - row <= samples ? 1 : 1 + (rows.size() - row - samples) / samples;
    }
}

/// A few records happen in any order of atoms, unless each atom sets one.
bool has_trend(const Atoms& atoms, const Growth& growth) {
    constexpr std::size_t enough = 5;
    const std::size_t records = growth.records.size();
    return records >= enough || (records > 1 && records == atoms[growth.head.predicate].size());
}

/// Of those in the running component, the argument that has set the most records.
Growth find_growth(Grounder& grounder) {
    const Program& program = grounder.program();
    const Analysis& analysis = grounder.analysis();
    const auto rank = [](const Growth& growth) { return std::pair(growth.is_recent, growth.records.size()); };
    Growth most;
    if (grounder.component() >= analysis.components.size() ||
        !analysis.components[grounder.component()].recursive)
        return most;
    for (const std::uint32_t rule : analysis.rules_of[grounder.component()]) {
        for (const HeadAtom& head : program.rules[rule].head) {
            if (program.predicates[head.predicate].kind != Predicate::Kind::User) continue;
            for (std::uint32_t column = 0; column < head.term->arguments.size(); ++column) {
                if (!may_grow(program, program.rules[rule], head.term->arguments[column])) continue;
                Growth growth{rule, head, column};
                sample(grounder.atoms(), growth);
                if (has_trend(grounder.atoms(), growth) && rank(growth) > rank(most))
                    most = std::move(growth);
            }
        }
    }
    return most;
}

std::string progression(const SymbolTable& symbols, const std::vector<Symbol>& values) {
    constexpr std::size_t first_values = 3;
    constexpr std::size_t longest = 24;
    std::vector<std::string> shown;
    for (std::size_t at = 0; at < std::min(first_values, values.size() - 1); ++at)
        shown.push_back(symbols.to_string(values[at], longest));
    if (values.size() > first_values + 1) shown.emplace_back("…");
    shown.push_back(symbols.to_string(values.back(), longest));
    return joined(shown, ", ");
}

Diagnostic blame_growth(Grounding& grounding, Grounder& grounder, const Growth& growth,
                        const std::string& limit) {
    const Program& program = grounder.program();
    const Location location = program.statement_of(program.rules[growth.rule]).location;
    const Term& argument = growth.head.term->arguments[growth.column];
    const std::string text = Speller(grounder, growth.rule, {}, spoken_length).term(argument);
    const std::string predicate =
        to_string(program.predicates[growth.head.predicate].signature, grounding.symbols());
    const bool is_number = grounding.symbols().is_number(growth.records.back());
    const bool falls = is_number && grounding.symbols().value(growth.records.back()) < 0;
    return {
        Severity::Error,
        Code::Limit,
        location,
        limit + ": in the rule " + whereabouts(grounding.sources(), location) + ", argument " +
            std::to_string(growth.column + 1) + " of " + predicate + ", " + text +
            ", keeps growing: " + progression(grounding.symbols(), growth.records),
        {{is_number ? "to make it end, bound it in the body, as with " + text + (falls ? " > -100" : " < 100")
                    : "to make it end, add a body atom that lists the terms you need, or count their depth "
                      "and bound that"}}};
}

} // namespace

Diagnostic runaway(Grounding& grounding, const std::string& limit) {
    Grounder* grounder = grounding.grounder();
    if (grounder == nullptr || grounder->rule() == none || grounder->phase() >= Grounder::Phase::Assemble)
        return {Severity::Error, Code::Limit, {}, limit};
    if (const Growth growth = find_growth(*grounder); growth.rule != none)
        return blame_growth(grounding, *grounder, growth, limit);
    const Rule& rule = grounder->program().rules[grounder->rule()];
    const Location location = grounder->program().statement_of(rule).location;
    return {Severity::Error,
            Code::Limit,
            location,
            limit + ", in " + (rule.role == Rule::Role::Aggr ? "an aggregate of the rule " : "the rule ") +
                whereabouts(grounding.sources(), location),
            {{"no argument keeps growing there, so the program may just be large: the profile shows where "
              "the work goes"}}};
}

} // namespace groundling::trace
