#pragma once

#include "core/base/sequences.hpp"
#include "core/program/graph.hpp"
#include "core/program/rules.hpp"

namespace groundling {

/// Numbers atoms up to the names of their variables. Rules depend on each other through these patterns,
/// so that many rules with the same head and many with the same body atom need no edge for each pair.
class Patterns {
public:
    /// `atom` must outlive this object.
    std::uint32_t number(std::uint32_t predicate, const Term& atom);
    std::uint32_t size() const { return codes_.size(); }

    /// An edge from each of `heads` to each of `bodies` that unifies with it.
    std::vector<Edge> unifying(const SymbolTable& symbols, std::span<const std::uint32_t> heads,
                               std::span<const std::uint32_t> bodies) const;

private:
    void encode(const Term& term);

    Sequences codes_;
    std::vector<HeadAtom> atoms_;
    std::vector<std::uint32_t> code_;
    std::vector<std::uint32_t> variables_;
};

} // namespace groundling
