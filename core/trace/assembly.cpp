#include "core/trace/assembly.hpp"

#include "core/output/print_ground.hpp"
#include "core/syntax/spelling.hpp"
#include "core/trace/goal.hpp"

namespace groundling::trace {

std::string assembled_text(Model& model, AtomRef atom, std::size_t longest) {
    // An aggregate may be as long as several terms.
    constexpr std::size_t terms = 8;
    Assemble assemble(model.atoms, model.grounder.aggregates());
    const GroundAggregate& aggregate = assemble.rebuild(atom);
    std::string text;
    print_aggregate(text, model.atoms, aggregate, assemble.guards(),
                    longest > SIZE_MAX / terms ? SIZE_MAX : longest * terms);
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
