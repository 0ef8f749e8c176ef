#pragma once

#include "core/trace/model.hpp"
#include "core/trace/rules.hpp"

namespace groundling::trace {

/// `term` with the values of σ in place, and its arithmetic done as far as they allow.
Term instantiate(const Term& term, const Sigma& sigma, SymbolTable& symbols);

std::string atom_text(const Atoms& atoms, AtomRef atom, std::size_t longest);

/// The statement from which a rule stems, as the user wrote it.
std::string source_text(const Sources& sources, Grounder& grounder, std::uint32_t rule,
                        std::size_t most = SIZE_MAX);

/// Writes the parts of one rewritten rule in the user's variable names, with the values of σ in place.
class Speller {
public:
    Speller(Grounder& grounder, std::uint32_t rule, Sigma sigma = {}, std::size_t longest = SIZE_MAX);

    std::string term(const Term& term) const;
    /// A literal of the body.
    std::string literal(std::uint32_t index) const;
    /// That a literal which is no atom holds, or that it does not: "2 lies in 1..3", "8 < 5 is false".
    std::string claim(std::uint32_t index, bool holds) const;
    /// `#false` for a constraint.
    std::string head() const;
    /// The rule with that head and body.
    std::string rule(const std::string& head, const std::vector<std::string>& body) const;

    /// With its subscript if `copy` is given.
    Piece literal_piece(std::uint32_t index, const PreparedRule* copy) const;
    /// Empty for a constraint.
    Piece head_piece() const;
    RuleText rule_text(const PreparedRule* copy) const;

    /// The named variables that σ gives a value and `earlier` does not.
    Substitution assignments(const Sigma& earlier = {}) const;

private:
    Piece atom_piece(std::uint32_t predicate, const Term& atom) const;
    std::string weight() const;
    template <class Node>
    std::string printed(const Node& node) const;

    const Program& program_;
    const Analysis& analysis_;
    SymbolTable& symbols_;
    std::uint32_t index_;
    const Rule& rule_;
    const Statement& statement_;
    Sigma sigma_;
    std::size_t longest_;
};

} // namespace groundling::trace
