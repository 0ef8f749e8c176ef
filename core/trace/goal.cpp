#include "core/trace/goal.hpp"

#include "core/syntax/encoding.hpp"
#include "core/syntax/print.hpp"
#include "core/trace/speller.hpp"

namespace groundling::trace {
namespace {

/// Turns ground parts into Values. False if one is undefined, or is several terms.
bool fold_arguments(Term& term, SymbolTable& symbols) {
    if (term.kind == Term::Kind::Interval || term.kind == Term::Kind::Pool) return false;
    for (Term& argument : term.arguments) {
        if (!fold_arguments(argument, symbols)) return false;
        if (argument.kind == Term::Kind::Variable || !has_only_values(argument)) continue;
        const std::optional<Symbol> value = evaluate(argument, {}, symbols);
        if (!value) return false;
        argument = value_term(*value);
    }
    return true;
}

/// The term with its outermost function spelt out, if it has one.
Term unfolded(const Term& term, SymbolTable& symbols) {
    if (term.kind == Term::Kind::Unary && term.op == Operator::Minus) {
        Term atom = unfolded(term.arguments[0], symbols);
        atom.negative = !atom.negative;
        return atom;
    }
    if (!is_value(term) || symbols.kind(term.symbol()) != SymbolKind::Function) return term;
    Term atom = function_term(symbols.name_of(term.symbol()), {});
    atom.negative = symbols.signature(term.symbol()).negative;
    for (const Symbol argument : symbols.arguments(term.symbol()))
        atom.arguments.push_back(value_term(argument));
    return atom;
}

/// A user's predicate hides an auxiliary one of the same name.
std::uint32_t find_predicate(const Program& program, Signature signature) {
    std::uint32_t found = none;
    for (std::uint32_t at = 0; at < program.predicates.size(); ++at) {
        const Predicate& predicate = program.predicates[at];
        if (predicate.signature == signature && (found == none || predicate.kind == Predicate::Kind::User))
            found = at;
    }
    return found;
}

/// Gives the last argument of a typed `accu` atom the reserved names that it is spelt with.
void reserve_names(Term& last, const AccuNames& names, SymbolTable& symbols) {
    last = unfolded(last, symbols);
    if (last.kind != Term::Kind::Function) return;
    for (const Name name : {names.neutral, names.tuple, names.cond, names.head, names.unless}) {
        if (symbols.text(name) == symbols.text(last.name())) last.payload = static_cast<std::uint32_t>(name);
    }
    if ((last.name() == names.head || last.name() == names.unless) && !last.arguments.empty())
        reserve_names(last.arguments[0], names, symbols);
}

/// The one unknown operand of `term`, or null if it cannot be solved for. `solution` receives the value,
/// if there is any, that makes the term `value`.
const Term* solve_operand(const Term& term, Symbol value, const Sigma& sigma, SymbolTable& symbols,
                          std::optional<Symbol>& solution) {
    if (term.op == Operator::Minus) {
        solution = symbols.negate(value);
        return term.arguments.data();
    }
    const std::optional<Symbol> left = evaluate(term.arguments.front(), sigma, symbols);
    const std::optional<Symbol> known = left ? left : evaluate(term.arguments.back(), sigma, symbols);
    if (!known || !symbols.is_number(*known)) return nullptr;
    const std::int32_t other = symbols.value(*known);
    if (term.op != Operator::Add && term.op != Operator::Subtract &&
        (term.op != Operator::Multiply || other == 0))
        return nullptr;
    if (const auto unknown = solve(term.op, symbols.value(value), other, left.has_value()))
        solution = symbols.number(*unknown);
    return left ? &term.arguments.back() : &term.arguments.front();
}

bool fit_value(const Term& pattern, Symbol value, Sigma& sigma, SymbolTable& symbols) {
    if (pattern.kind == Term::Kind::Function) {
        if (!symbols.has_signature(value, pattern.signature())) return false;
        for (std::size_t at = 0; at < pattern.arguments.size(); ++at) {
            if (!fit_value(pattern.arguments[at], symbols.arguments(value)[at], sigma, symbols)) return false;
        }
        return true;
    }
    if (pattern.kind == Term::Kind::Variable && !sigma[pattern.variable()]) sigma[pattern.variable()] = value;
    if (const std::optional<Symbol> known = evaluate(pattern, sigma, symbols)) return *known == value;
    if (!symbols.is_number(value) && pattern.op != Operator::Minus) return false;
    std::optional<Symbol> solution;
    const Term* operand = solve_operand(pattern, value, sigma, symbols, solution);
    if (operand == nullptr) return true;
    return solution && fit_value(*operand, *solution, sigma, symbols) &&
           evaluate(pattern, sigma, symbols).value_or(value) == value;
}

Sigma unbound_for(const Term& term) {
    std::uint32_t count = 0;
    for_each_variable(term, [&](const Term& variable) { count = std::max(count, variable.variable() + 1); });
    return Sigma(count);
}

/// `sigma` is room for the goal's variables.
bool fit_arguments(const Goal& goal, Symbols arguments, Sigma& sigma, SymbolTable& symbols) {
    std::fill(sigma.begin(), sigma.end(), std::nullopt);
    // The second round checks arithmetic whose variables a later argument binds.
    for (std::size_t at = 0; at < 2 * arguments.size(); ++at) {
        const std::size_t column = at % arguments.size();
        if (!fit_value(goal.atom.arguments[column], arguments[column], sigma, symbols)) return false;
    }
    return true;
}

} // namespace

Question read_question(Grounding& grounding, const std::string& text) {
    SymbolTable& symbols = grounding.symbols();
    Sources sources;
    Diagnostics diagnostics;
    std::vector<Name> variables;
    const std::string atom = text.substr(0, text.find_last_not_of(". \t\r\n") + 1);
    const std::optional<Term> term = parse_term({"<atom>", atom}, {sources, symbols, diagnostics}, variables);
    const std::string refusal = cited(text) + " is not an atom: ";
    if (!term)
        return {.error = refusal +
                         (diagnostics.all().empty() ? "it cannot be read" : diagnostics.all()[0].message)};

    Goal goal{unfolded(*term, symbols)};
    if (goal.atom.kind != Term::Kind::Pool &&
        (goal.atom.kind != Term::Kind::Function || goal.atom.name() == Name{}))
        return {.error = refusal + "an atom begins with a name in lower case, as p(a,1) does"};
    if (!fold_arguments(goal.atom, symbols))
        return {.error =
                    refusal +
                    "each argument must have one value, without intervals, pools and undefined operations"};
    goal.text = Printer{.symbols = symbols, .variables = variables, .most = goal_length}.to_string(goal.atom);
    if (const Grounder* grounder = grounding.grounder()) {
        const Program& program = grounder->program();
        goal.predicate = find_predicate(program, goal.atom.signature());
        if (goal.predicate != none && program.predicates[goal.predicate].kind == Predicate::Kind::Accu)
            reserve_names(goal.atom.arguments.back(), program.names, symbols);
    }
    return {std::move(goal)};
}

Goal goal_of(Model& model, std::uint32_t rule, std::uint32_t literal, const Sigma& sigma) {
    const BodyLiteral& part = model.program.rules[rule].body[literal];
    Goal goal{instantiate(part.literal->terms[0], sigma, model.symbols), part.predicate};
    fold_arguments(goal.atom, model.symbols);
    if (model.program.predicates[part.predicate].kind == Predicate::Kind::Some) {
        const std::uint32_t projection = model.catalogue.derivers(part.predicate)[0];
        Sigma parameters = model.unbound(projection);
        fit(*model.program.rules[projection].head[0].term, goal.atom, parameters, model.symbols);
        return goal_of(model, projection, 0, parameters);
    }
    goal.text = Speller(model.grounder, rule, {}, goal_length).term(goal.atom);
    return goal;
}

bool fit(const Term& pattern, const Term& wanted, Sigma& sigma, SymbolTable& symbols) {
    if (is_value(wanted)) return fit_value(pattern, wanted.symbol(), sigma, symbols);
    if (wanted.kind != Term::Kind::Function) return true;
    if (is_value(pattern)) {
        Sigma others = unbound_for(wanted);
        return fit_value(wanted, pattern.symbol(), others, symbols);
    }
    if (pattern.kind != Term::Kind::Function)
        return pattern.kind == Term::Kind::Variable || pattern.op == Operator::Minus;
    if (pattern.signature() != wanted.signature()) return false;
    for (std::size_t at = 0; at < pattern.arguments.size(); ++at) {
        if (!fit(pattern.arguments[at], wanted.arguments[at], sigma, symbols)) return false;
    }
    return true;
}

bool meets(const HeadAtom& head, const Sigma& sigma, const Goal& goal, SymbolTable& symbols) {
    const std::optional<Symbol> atom =
        head.predicate == goal.predicate ? evaluate(*head.term, sigma, symbols) : std::nullopt;
    if (!atom) return false;
    const std::vector<Symbol> arguments(symbols.arguments(*atom).begin(), symbols.arguments(*atom).end());
    Sigma others = unbound_for(goal.atom);
    return fit_arguments(goal, arguments, others, symbols);
}

std::optional<AtomRef> first_match(Atoms& atoms, const Goal& goal) {
    if (goal.predicate == none) return std::nullopt;
    Sigma sigma = unbound_for(goal.atom);
    if (sigma.empty()) return find_instance(atoms, goal.predicate, goal.atom, sigma);
    for (AtomRef atom{goal.predicate, 0}; atom.row < atoms[goal.predicate].size(); ++atom.row) {
        if (fit_arguments(goal, atoms.arguments(atom), sigma, atoms.symbols())) return atom;
    }
    return std::nullopt;
}

std::optional<AtomRef> find_instance(Atoms& atoms, std::uint32_t predicate, const Term& atom,
                                     const Sigma& sigma) {
    std::vector<Symbol> arguments;
    for (const Term& argument : atom.arguments) {
        const std::optional<Symbol> value = evaluate(argument, sigma, atoms.symbols());
        if (!value) return std::nullopt;
        arguments.push_back(*value);
    }
    return find_arguments(atoms, predicate, std::move(arguments));
}

std::optional<AtomRef> find_arguments(const Atoms& atoms, std::uint32_t predicate,
                                      std::vector<Symbol> arguments) {
    const Program& program = atoms.program();
    const bool is_accu = program.predicates[predicate].kind == Predicate::Kind::Accu;
    if (is_accu && atoms.symbols().has_signature(arguments.back(), {program.names.tuple, 1}))
        arguments.back() = atoms.symbols().arguments(arguments.back())[0];
    const std::uint32_t row = atoms[predicate].rows().find(arguments.data());
    return row == none ? std::nullopt : std::optional(AtomRef{predicate, row});
}

} // namespace groundling::trace
