#include "core/trace/speller.hpp"

#include "core/syntax/print.hpp"
#include "core/syntax/spelling.hpp"
#include "core/trace/phrases.hpp"

namespace groundling::trace {
namespace {

void apply(Term& term, const Sigma& sigma, SymbolTable& symbols) {
    bool known = term.kind != Term::Kind::Function && term.kind != Term::Kind::Value;
    for (Term& argument : term.arguments) {
        apply(argument, sigma, symbols);
        known = known && argument.kind == Term::Kind::Value;
    }
    if (!known) return;
    if (const std::optional<Symbol> value = evaluate(term, sigma, symbols))
        term = value_term(*value, term.location);
}

char letter_of(Subscript subscript) {
    if (subscript == Subscript::New) return 'n';
    return subscript == Subscript::Old ? 'o' : 'a';
}

} // namespace

std::string Piece::annotated() const {
    return before + name + (marked ? "†" : "") + (subscript == 0 ? "" : std::string{'_', subscript}) + after;
}

Term instantiate(const Term& term, const Sigma& sigma, SymbolTable& symbols) {
    Term instance = term;
    if (!sigma.empty()) apply(instance, sigma, symbols);
    return instance;
}

std::string atom_text(const Atoms& atoms, AtomRef atom, std::size_t longest) {
    std::string text;
    atoms.print(text, atom.predicate, atoms.arguments(atom), longest);
    return text;
}

std::string source_text(const Sources& sources, Grounder& grounder, std::uint32_t rule, std::size_t most) {
    const Program& program = grounder.program();
    if (is_made_up(program.rules[rule])) return Speller(grounder, rule).rule_text(nullptr).text;
    return quoted(sources, program.statement_of(program.rules[rule]).location, most);
}

Speller::Speller(Grounder& grounder, std::uint32_t rule, Sigma sigma, std::size_t longest)
    : program_(grounder.program()), analysis_(grounder.analysis()), symbols_(grounder.atoms().symbols()),
      index_(rule), rule_(program_.rules[rule]), statement_(program_.statement_of(rule_)),
      sigma_(std::move(sigma)), longest_(longest) {}

template <class Node>
std::string Speller::printed(const Node& node) const {
    return Printer{.symbols = symbols_, .variables = statement_.variables, .most = longest_}.to_string(node);
}

std::string Speller::term(const Term& term) const { return printed(instantiate(term, sigma_, symbols_)); }

std::string Speller::literal(std::uint32_t index) const {
    Literal instance = *rule_.body[index].literal;
    for (Term& side : instance.terms) {
        if (!sigma_.empty()) apply(side, sigma_, symbols_);
    }
    return printed(instance);
}

std::string Speller::claim(std::uint32_t index, bool holds) const {
    const Literal& test = *rule_.body[index].literal;
    bool ground = true;
    for (const Term& side : test.terms)
        for_each_variable(side, [&](const Term& variable) {
            ground = ground && !sigma_.empty() && sigma_[variable.variable()];
        });
    if (test.kind != Literal::Kind::Range)
        return literal(index) + (holds ? "" : ground ? " is false" : " has no solution");
    const std::string interval = term(test.terms[1]) + ".." + term(test.terms[2]);
    return ground ? term(test.terms[0]) + (holds ? " lies in " : " does not lie in ") + interval
                  : interval + " is empty";
}

std::string Speller::weight() const {
    std::string text = '[' + term(statement_.terms[0]) + '@' + term(statement_.terms[1]);
    for (const Term& rest : std::span(statement_.terms).subspan(2)) text.append(",").append(term(rest));
    return text + ']';
}

std::string Speller::head() const {
    std::vector<std::string> atoms;
    atoms.reserve(rule_.head.size());
    for (const HeadAtom& atom : rule_.head) atoms.push_back(term(*atom.term));
    const std::vector<Term>& terms = statement_.terms;
    switch (rule_.kind) {
    case Rule::Kind::Choice: return '{' + joined(atoms, "; ") + '}';
    case Rule::Kind::Disjunct: return atoms[0] + " & {" + atoms[1] + '}';
    case Rule::Kind::Minimize: return weight();
    case Rule::Kind::Show: return "#show " + term(terms[0]);
    case Rule::Kind::External: return "#external " + atoms[0];
    case Rule::Kind::Project: return "#project " + atoms[0];
    case Rule::Kind::Heuristic: return "#heuristic " + atoms[0];
    case Rule::Kind::Edge: return "#edge (" + term(terms[0]) + ',' + term(terms[1]) + ')';
    default: return atoms.empty() ? "#false" : joined(atoms, "; ");
    }
}

std::string Speller::rule(const std::string& head, const std::vector<std::string>& body) const {
    std::string literals;
    bool has_condition = false;
    for (const std::string& literal : body) {
        // After a condition, a comma would continue it.
        if (!literals.empty()) literals += has_condition ? "; " : ", ";
        has_condition = literal.find(" : ") != std::string::npos && literal.find('{') == std::string::npos;
        literals += literal;
    }
    std::string directive = head + optional_part(" : ", literals) + '.';
    switch (rule_.kind) {
    case Rule::Kind::Constraint: return ":- " + (body.empty() ? "#true" : literals) + '.';
    case Rule::Kind::Minimize: return ":~ " + (body.empty() ? "#true" : literals) + ". " + head;
    case Rule::Kind::External: return directive + " [" + term(statement_.terms[0]) + ']';
    case Rule::Kind::Heuristic: return directive + ' ' + weight();
    case Rule::Kind::Show:
    case Rule::Kind::Project:
    case Rule::Kind::Edge: return directive;
    default: return head + optional_part(" :- ", literals) + '.';
    }
}

Piece Speller::atom_piece(std::uint32_t predicate, const Term& atom) const {
    const std::string text = term(atom);
    const std::size_t name_end = std::min(text.find('('), text.size());
    return {.name = text.substr(0, name_end),
            .after = text.substr(name_end),
            .auxiliary = program_.predicates[predicate].kind != Predicate::Kind::User};
}

Piece Speller::literal_piece(std::uint32_t index, const PreparedRule* copy) const {
    const BodyLiteral& part = rule_.body[index];
    if (part.predicate == none) return {.after = literal(index)};
    Piece piece = atom_piece(part.predicate, part.literal->terms[0]);
    piece.before = spelling(part.literal->sign);
    piece.recursive = analysis_.is_recursive(index_, index);
    piece.marked = part.marked;
    if (copy != nullptr && part.is_positive_atom())
        piece.subscript = letter_of(copy->subscript(analysis_, index));
    return piece;
}

Piece Speller::head_piece() const {
    if (rule_.kind == Rule::Kind::Constraint) return {};
    const bool plain =
        rule_.head.size() == 1 && (rule_.kind == Rule::Kind::Normal || rule_.kind == Rule::Kind::Accu);
    return plain ? atom_piece(rule_.head[0].predicate, *rule_.head[0].term) : Piece{.after = head()};
}

RuleText Speller::rule_text(const PreparedRule* copy) const {
    RuleText text{.head = head_piece()};
    std::vector<std::string> body;
    for (std::uint32_t index = 0; index < rule_.body.size(); ++index) {
        text.body.push_back(literal_piece(index, copy));
        body.push_back(text.body.back().annotated());
    }
    text.text = rule(head(), body);
    return text;
}

Substitution Speller::assignments(const Sigma& earlier) const {
    Substitution found;
    for (std::uint32_t variable = 0; variable < sigma_.size(); ++variable) {
        const std::optional<Symbol> value = sigma_[variable];
        const std::string_view name = symbols_.text(statement_.variables[variable]);
        if (!value || name == "_" || (variable < earlier.size() && earlier[variable])) continue;
        found.push_back({std::string(name), symbols_.to_string(*value, longest_)});
    }
    return found;
}

} // namespace groundling::trace
