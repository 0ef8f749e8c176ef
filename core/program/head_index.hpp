#pragma once

#include "core/program/graph.hpp"
#include "core/program/rules.hpp"

namespace groundling {

/// Finds the heads that may unify with an atom by what they have at one position, the most telling one.
/// Positions and their contents are hashed; a collision only adds candidates.
class HeadIndex {
public:
    using Candidates = std::vector<std::span<const std::uint32_t>>;

    explicit HeadIndex(const SymbolTable& symbols) : symbols_(symbols) {}

    void add(std::uint32_t pattern, const HeadAtom& atom);
    /// Comes after the last `add`.
    void finish();
    /// Leaves out a ground head that is the ground atom itself.
    const Candidates& candidates(const HeadAtom& atom);

private:
    struct Position {
        std::uint32_t hash = 0;
        std::uint32_t share = 0; ///< About how many positions may be visited below this one.
    };

    static Position column(std::uint32_t root, std::uint32_t at);
    template <class Visit>
    void for_each_part(const Term& term, Position position, const Visit& visit) const;
    void file(std::uint32_t key) { entries_.push_back({key, pattern_}); }
    void file(const Term& term, Position position);
    std::span<const std::uint32_t> bucket(std::uint32_t key) const { return buckets_[key & mask_]; }
    void narrow(const Term& term, Position position);

    const SymbolTable& symbols_;
    std::uint32_t pattern_ = 0;
    std::vector<Edge> entries_;
    std::uint32_t mask_ = 63;
    Graph buckets_;
    Candidates best_;
    Candidates tried_;
};

} // namespace groundling
