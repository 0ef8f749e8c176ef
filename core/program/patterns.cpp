#include "core/program/patterns.hpp"

#include "core/program/unify.hpp"

#include <algorithm>

namespace groundling {
namespace {

using Candidates = std::vector<std::span<const std::uint32_t>>;

bool is_value(const Term& term) { return term.kind == Term::Kind::Value; }

/// Finds the heads that may unify with an atom by what they have at one position, the most telling one.
/// Positions and their contents are hashed; a collision only adds candidates.
class HeadIndex {
public:
    HeadIndex(const SymbolTable& symbols, std::size_t heads) : symbols_(symbols) {
        while (mask_ < heads * 8) mask_ = mask_ * 2 + 1;
    }

    void add(std::uint32_t pattern, const HeadAtom& atom) {
        const std::uint32_t root = mix(0, atom.predicate);
        pattern_ = pattern;
        file(root);
        const auto& arguments = atom.term->arguments;
        if (!std::all_of(arguments.begin(), arguments.end(), is_value)) file(open(root));
        for (std::uint32_t at = 0; at < arguments.size(); ++at) add(arguments[at], mix(root, at), 1);
    }

    void finish() { buckets_ = Graph(mask_ + 1, entries_); }

    /// Leaves out a ground head that is the ground atom itself.
    const Candidates& candidates(const HeadAtom& atom) {
        const std::uint32_t root = mix(0, atom.predicate);
        const auto& arguments = atom.term->arguments;
        best_ = {bucket(std::all_of(arguments.begin(), arguments.end(), is_value) ? open(root) : root)};
        for (std::uint32_t at = 0; at < arguments.size() && count(best_) > 1; ++at)
            narrow(arguments[at], mix(root, at), 1);
        return best_;
    }

private:
    static constexpr int deepest = 4;

    static std::uint32_t mix(std::uint32_t one, std::uint32_t other) {
        Hasher hasher;
        hasher.add(one);
        hasher.add(other);
        return hasher.finish();
    }
    static std::uint32_t open(std::uint32_t position) { return mix(position, none); }
    static std::uint32_t partial(std::uint32_t position) { return mix(position, none - 1); }
    static std::uint32_t exact(std::uint32_t position, Symbol value) { return mix(~position, value.word); }
    static std::uint32_t inside(std::uint32_t position, Name name, std::uint32_t at) {
        return mix(mix(position, static_cast<std::uint32_t>(name)), at);
    }
    static std::size_t count(const Candidates& candidates) {
        std::size_t total = 0;
        for (const auto& list : candidates) total += list.size();
        return total;
    }

    void file(std::uint32_t key) { entries_.push_back({key & mask_, pattern_}); }
    std::span<const std::uint32_t> bucket(std::uint32_t key) const { return buckets_[key & mask_]; }

    template <class Visit>
    void for_each_part(const Term& term, std::uint32_t position, int depth, const Visit& visit) const {
        if (depth == deepest) return;
        if (term.kind == Term::Kind::Function) {
            for (std::uint32_t at = 0; at < term.arguments.size(); ++at)
                visit(term.arguments[at], inside(position, term.name(), at));
        } else if (is_value(term)) {
            const Symbols parts = symbols_.arguments(term.symbol());
            for (std::uint32_t at = 0; at < parts.size(); ++at)
                visit(value_term(parts[at]), inside(position, symbols_.name_of(term.symbol()), at));
        }
    }

    void add(const Term& term, std::uint32_t position, int depth) {
        if (is_value(term)) {
            file(exact(position, term.symbol()));
        } else {
            file(term.kind == Term::Kind::Function ? partial(position) : open(position));
        }
        for_each_part(term, position, depth,
                      [&](const Term& part, std::uint32_t at) { add(part, at, depth + 1); });
    }

    void narrow(const Term& term, std::uint32_t position, int depth) {
        const std::size_t above = tried_.size();
        tried_.push_back(bucket(open(position)));
        if (is_value(term)) {
            tried_.push_back(bucket(exact(position, term.symbol())));
            tried_.push_back(bucket(partial(position)));
            if (count(tried_) < count(best_)) best_ = tried_;
            tried_.resize(above + 1);
        }
        for_each_part(term, position, depth,
                      [&](const Term& part, std::uint32_t at) { narrow(part, at, depth + 1); });
        tried_.resize(above);
    }

    const SymbolTable& symbols_;
    std::uint32_t mask_ = 63;
    std::uint32_t pattern_ = 0;
    std::vector<Edge> entries_;
    Graph buckets_;
    Candidates best_;
    Candidates tried_;
};

} // namespace

void Patterns::encode(const Term& term) {
    code_.push_back(static_cast<std::uint32_t>(term.kind) | (term.negative ? 8U : 0U) |
                    (static_cast<std::uint32_t>(term.op) << 4U) |
                    (static_cast<std::uint32_t>(term.arguments.size()) << 8U));
    if (term.kind == Term::Kind::Variable) {
        const auto known = std::find(variables_.begin(), variables_.end(), term.variable());
        code_.push_back(static_cast<std::uint32_t>(known - variables_.begin()));
        if (known == variables_.end()) variables_.push_back(term.variable());
    } else {
        code_.push_back(term.payload);
    }
    for (const Term& argument : term.arguments) encode(argument);
}

std::uint32_t Patterns::number(std::uint32_t predicate, const Term& atom) {
    code_.assign(1, predicate);
    variables_.clear();
    for (const Term& argument : atom.arguments) encode(argument);
    const std::uint32_t pattern = codes_.number(code_);
    if (pattern == atoms_.size()) atoms_.push_back({&atom, predicate});
    return pattern;
}

std::vector<Edge> Patterns::unifying(const SymbolTable& symbols, std::span<const std::uint32_t> heads,
                                     std::span<const std::uint32_t> bodies) const {
    HeadIndex index(symbols, heads.size());
    std::vector<bool> is_head(size());
    for (const std::uint32_t head : heads) {
        index.add(head, atoms_[head]);
        is_head[head] = true;
    }
    index.finish();

    std::vector<Edge> edges;
    std::vector<std::uint32_t> tried_for(size(), none);
    for (const std::uint32_t body : bodies) {
        if (is_head[body]) edges.push_back({body, body});
        tried_for[body] = body;
        for (const auto& list : index.candidates(atoms_[body])) {
            for (const std::uint32_t head : list) {
                if (std::exchange(tried_for[head], body) == body ||
                    atoms_[head].predicate != atoms_[body].predicate)
                    continue;
                if (unifies(symbols, *atoms_[head].term, *atoms_[body].term)) edges.push_back({head, body});
            }
        }
    }
    return edges;
}

} // namespace groundling
