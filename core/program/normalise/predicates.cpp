#include "core/program/normalise/predicates.hpp"

#include "core/base/sorted.hpp"
#include "core/program/normalise/walk.hpp"
#include "core/syntax/encoding.hpp"
#include "core/syntax/print.hpp"
#include "core/syntax/slips.hpp"

#include <algorithm>

namespace groundling {
namespace {

constexpr std::size_t most_suggestions = 3;

void for_each_alternative(const Term& atom, const auto& visit) {
    if (atom.kind != Term::Kind::Pool) return visit(SignatureUse{atom.signature(), atom.location});
    for (const Term& alternative : atom.arguments) for_each_alternative(alternative, visit);
}

/// Calls `visit` with each atom that the statement can derive or, if not `derived`, with each other one.
void for_each_atom(const Statement& statement, bool derived, const auto& visit) {
    const auto visit_in = [&](Site::Part deriving) {
        return [&, deriving](const Term& term, Site site) {
            if (!site.is_atom()) return;
            const bool derives = site.part == deriving && site.literal->sign == Sign::Positive;
            if (derives == derived) for_each_alternative(term, visit);
        };
    };
    // No atom is in a Tuple.
    const bool has_head =
        statement.kind == Statement::Kind::Rule || statement.kind == Statement::Kind::External;
    for_each_global_term(statement, visit_in(has_head ? Site::Part::Head : Site::Part::Tuple));
    for_each_aggregate(statement, [&](const Aggregate& aggregate) {
        const bool in_head = &aggregate == statement.head_aggregate.data();
        for (const Element& element : aggregate.elements) {
            for_each_element_term(element, visit_in(in_head ? Site::Part::Consequent : Site::Part::Tuple));
        }
    });
}

/// How unlike two predicates are, if one may have been written for the other.
std::optional<std::size_t> distance(Signature written, Signature meant, const SymbolTable& symbols) {
    const std::optional<std::size_t> typed = slips(symbols.text(written.name), symbols.text(meant.name));
    if (!typed || (*typed > 0 && written.arity != meant.arity)) return std::nullopt;
    return *typed * 2 + (written.arity != meant.arity ? 1 : 0);
}

std::optional<Fix> renaming(SignatureUse use, Signature meant, SyntaxContext context) {
    if (meant.name == use.signature.name || meant.negative != use.signature.negative) return std::nullopt;
    const std::string_view written = context.symbols.text(use.signature.name);
    const std::size_t offset = context.sources.text(use.location).rfind(written, 1);
    if (offset == std::string_view::npos) return std::nullopt;
    const auto begin = static_cast<std::uint32_t>(use.location.begin + offset);
    return Fix{{begin, static_cast<std::uint32_t>(begin + written.size())},
               std::string(context.symbols.text(meant.name))};
}

} // namespace

void DefinedPredicates::add(Signature signature) {
    if (numbers_.number(signature.key()) == signatures_.size()) signatures_.push_back(signature);
}

void DefinedPredicates::add_heads(const Statement& statement) {
    for_each_atom(statement, true, [&](SignatureUse use) { add(use.signature); });
}

void DefinedPredicates::check(SignatureUse use) {
    const std::uint32_t known = numbers_.size();
    if (numbers_.number(use.signature.key()) == known) report(use);
}

void DefinedPredicates::check(const Statement& statement) {
    for_each_atom(statement, false, [&](SignatureUse use) { check(use); });
}

void DefinedPredicates::report(SignatureUse use) const {
    if (!context_.diagnostics.wants(Code::AtomUndefined, use.location)) return;
    const auto name = [&](Signature signature) { return cited(to_string(signature, context_.symbols)); };
    Diagnostic diagnostic{Severity::Info, Code::AtomUndefined, use.location,
                          name(use.signature) + " occurs in no rule head, so its atoms are false"};
    std::vector<std::pair<std::size_t, std::size_t>> near;
    for (std::size_t at = 0; at < signatures_.size(); ++at) {
        if (const auto unlike = distance(use.signature, signatures_[at], context_.symbols))
            near.emplace_back(*unlike, at);
    }
    sort_stably(near, std::less());
    near.resize(std::min(near.size(), most_suggestions));
    std::string names;
    for (const auto& [unlike, at] : near) names += (names.empty() ? "" : " or ") + name(signatures_[at]);
    if (near.empty()) {
        diagnostic.notes.push_back({"if that is meant, say so with " +
                                    cited("#defined " + to_string(use.signature, context_.symbols) + ".")});
    } else {
        diagnostic.notes.push_back({"did you mean " + names + "?"});
        diagnostic.fix = renaming(use, signatures_[near[0].second], context_);
    }
    context_.diagnostics.report(std::move(diagnostic));
}

} // namespace groundling
