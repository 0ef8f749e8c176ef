#include "core/trace/assembly.hpp"

#include "core/output/print_ground.hpp"
#include "core/syntax/spelling.hpp"
#include "core/trace/goal.hpp"

namespace groundling::trace {
namespace {

/// The text output needs a further atom for this, which a trace has no rules for.
std::string alternatives(const Atoms& atoms, std::span<const GroundBody> conditions, std::size_t most) {
    std::string text;
    for (const GroundBody condition : conditions) {
        std::string_view separator = text.empty() ? "( " : " | ";
        if (text.size() > most) return text + " | … )";
        for (const GroundLiteral literal : condition)
            print_literal(text += std::exchange(separator, ", "), atoms, literal, most);
    }
    return text + " )";
}

} // namespace

std::string assembled_text(Model& model, AtomRef atom, std::size_t longest) {
    // An aggregate may be as long as several terms.
    constexpr std::size_t terms = 8;
    Assemble assemble(model.atoms, model.grounder.aggregates());
    const GroundAggregate& aggregate = assemble.rebuild(atom);
    std::string text;
    const std::size_t most = longest > SIZE_MAX / terms ? SIZE_MAX : longest * terms;
    print_aggregate(
        text, model.atoms, aggregate, assemble.guards(), most,
        [&](std::span<const GroundBody> conditions) { return alternatives(model.atoms, conditions, most); });
    return text;
}

void assemble_literal(Model& model, const BodyLiteral& literal, const Sigma& sigma, std::size_t longest,
                      std::string& text) {
    if (kind_of(model.program, literal) != Predicate::Kind::Aggr) return;
    const std::optional<AtomRef> atom =
        find_instance(model.atoms, literal.predicate, literal.literal->terms[0], sigma);
    text = spelling(literal.literal->sign);
    if (!atom)
        text += "#false";
    else
        text +=
            model.atoms[atom->predicate].is_fact(atom->row) ? "#true" : assembled_text(model, *atom, longest);
}

void assemble_head(Model& model, const HeadAtom& head, const Sigma& sigma, std::size_t longest,
                   std::string& text) {
    if (model.program.predicates[head.predicate].kind != Predicate::Kind::Disj) return;
    if (const std::optional<AtomRef> atom = find_instance(model.atoms, head.predicate, *head.term, sigma))
        text = assembled_text(model, *atom, longest);
}

} // namespace groundling::trace
