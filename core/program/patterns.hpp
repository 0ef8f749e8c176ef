#pragma once

#include "core/base/sequences.hpp"
#include "core/program/head_index.hpp"

namespace groundling {

/// Numbers atoms up to the names of their variables. Rules depend on each other through these patterns,
/// so that many rules with the same head and many with the same body atom need no edge for each pair.
class Patterns {
public:
    explicit Patterns(const SymbolTable& symbols) : symbols_(symbols), heads_(symbols) {}

    std::uint32_t size() const { return codes_.size(); }
    /// These give the atom's pattern. The atom must outlive this object.
    std::uint32_t add_head(const HeadAtom& atom, Budget& budget);
    std::uint32_t add_body(const HeadAtom& atom, Budget& budget);
    /// Comes after the last atom is added.
    void finish() { heads_.finish(); }

    /// If the pattern occurs in a body, adds an edge from it to each head pattern that unifies with it.
    void link_to_heads(std::uint32_t body, std::vector<Edge>& edges, Budget& budget);

private:
    struct Pattern {
        HeadAtom atom;
        std::uint32_t tried_for = none; ///< The last body pattern that it was unified with.
        bool in_head = false;
        bool in_body = false;
    };

    void encode(const Term& term);
    std::uint32_t number(const HeadAtom& atom, Budget& budget);

    const SymbolTable& symbols_;
    Sequences codes_;
    Buffer<Pattern> patterns_;
    HeadIndex heads_;
    std::vector<std::uint32_t> code_;
    Buffer<std::uint32_t> first_places_; ///< For each variable of the atom at hand, in `code_`; else 0.
};

} // namespace groundling
