#include "core/trace/near_misses.hpp"

#include "core/syntax/print.hpp"
#include "core/syntax/slips.hpp"
#include "core/trace/phrases.hpp"
#include "core/trace/speller.hpp"

namespace groundling::trace {
namespace {

constexpr std::size_t suggestions = 3;
constexpr std::uint32_t searched_rows = 5000;

bool is_defined(const Model& model, std::uint32_t predicate) {
    return predicate != none &&
           (model.atoms[predicate].size() > 0 || !model.catalogue.derivers(predicate).empty());
}

std::vector<std::string> near_predicates(const Model& model, Signature wanted) {
    std::vector<std::string> near;
    for (std::uint32_t at = 0; at < model.program.predicates.size() && near.size() < suggestions; ++at) {
        const Predicate& predicate = model.program.predicates[at];
        if (predicate.kind != Predicate::Kind::User || !is_defined(model, at)) continue;
        const std::optional<std::size_t> distance =
            slips(model.symbols.text(wanted.name), model.symbols.text(predicate.signature.name));
        if (distance && (*distance == 0 || predicate.signature.arity == wanted.arity))
            near.push_back(to_string(predicate.signature, model.symbols));
    }
    return near;
}

/// Atoms that differ from the goal in one argument and agree with it in another.
std::vector<std::string> near_atoms(const Model& model, const Goal& goal) {
    std::vector<std::string> near;
    const Rows& rows = model.atoms[goal.predicate].rows();
    for (std::uint32_t row = 0; row < std::min(rows.size(), searched_rows) && near.size() < suggestions;
         ++row) {
        std::size_t same = 0;
        std::size_t different = 0;
        for (std::size_t at = 0; at < rows.width(); ++at) {
            const Term& argument = goal.atom.arguments[at];
            if (argument.kind == Term::Kind::Value) ++(argument.symbol() == rows[row][at] ? same : different);
        }
        if (different == 1 && same > 0)
            near.push_back(atom_text(model.atoms, {goal.predicate, row}, spoken_length));
    }
    return near;
}

} // namespace

std::string missing_fact_sentence(Model& model, const Goal& goal) {
    if (!is_defined(model, goal.predicate)) {
        const Signature signature = goal.atom.signature();
        return goal.text + " is not derived: no fact and no rule's head has the predicate " +
               to_string(signature, model.symbols) + '.' +
               optional_part(" Did you mean ", listed(near_predicates(model, signature), "or"), "?");
    }
    const bool has_rules = !model.catalogue.derivers(goal.predicate).empty();
    return "There is no fact " + goal.text +
           (has_rules ? ", and no rule's head fits it." : ", and no rule derives one.") +
           optional_part(" Closest: ", joined(near_atoms(model, goal), ", "), ".");
}

} // namespace groundling::trace
