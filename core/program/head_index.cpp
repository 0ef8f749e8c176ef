#include "core/program/head_index.hpp"

#include <algorithm>
#include <utility>

namespace groundling {
namespace {

std::uint32_t mix(std::uint32_t one, std::uint32_t other) {
    Hasher hasher;
    hasher.add(one);
    hasher.add(other);
    return hasher.finish();
}

// The keys for a position with anything, with a function term that has variables, and with one value.
std::uint32_t open_key(std::uint32_t position) { return mix(position, none); }
std::uint32_t partial_key(std::uint32_t position) { return mix(position, none - 1); }
std::uint32_t exact_key(std::uint32_t position, Symbol value) { return mix(~position, value.word); }

std::size_t count(const HeadIndex::Candidates& candidates) {
    std::size_t total = 0;
    for (const auto& list : candidates) total += list.size();
    return total;
}

} // namespace

HeadIndex::Position HeadIndex::column(std::uint32_t root, std::uint32_t at) { return {mix(root, at), 512}; }

// Terms that unify have the same arities on the way, so both are followed equally far.
template <class Visit>
void HeadIndex::for_each_part(const Term& term, Position position, const Visit& visit) const {
    constexpr std::uint32_t cost_of_a_level = 8;
    const bool written = term.kind == Term::Kind::Function;
    const Symbols values = is_value(term) ? symbols_.arguments(term.symbol()) : Symbols{};
    const auto arity = static_cast<std::uint32_t>(written ? term.arguments.size() : values.size());
    if (arity == 0 || position.share < std::max(arity, cost_of_a_level)) return;
    const Name name = written ? term.name() : symbols_.name_of(term.symbol());
    const std::uint32_t function = mix(position.hash, static_cast<std::uint32_t>(name));
    for (std::uint32_t at = 0; at < arity; ++at) {
        const Position part{mix(function, at), (position.share - cost_of_a_level) / arity};
        if (written) {
            visit(term.arguments[at], part);
        } else {
            visit(value_term(values[at]), part);
        }
    }
}

void HeadIndex::file(const Term& term, Position position) {
    if (is_value(term)) {
        file(exact_key(position.hash, term.symbol()));
    } else {
        file(term.kind == Term::Kind::Function ? partial_key(position.hash) : open_key(position.hash));
    }
    for_each_part(term, position, [&](const Term& part, Position at) { file(part, at); });
}

void HeadIndex::add(std::uint32_t pattern, const HeadAtom& atom) {
    const std::uint32_t root = mix(0, atom.predicate);
    const std::vector<Term>& arguments = atom.term->arguments;
    pattern_ = pattern;
    file(root);
    if (!has_only_values(*atom.term)) file(open_key(root));
    for (std::uint32_t at = 0; at < arguments.size(); ++at) file(arguments[at], column(root, at));
}

void HeadIndex::finish() {
    while (mask_ / 2 < entries_.size() && mask_ < INT32_MAX) mask_ = mask_ * 2 + 1;
    for (Edge& entry : entries_) entry.from &= mask_;
    buckets_ = Graph(mask_ + 1, std::exchange(entries_, {}));
}

void HeadIndex::narrow(const Term& term, Position position) {
    const std::size_t above = tried_.size();
    tried_.push_back(bucket(open_key(position.hash)));
    if (is_value(term)) {
        tried_.push_back(bucket(exact_key(position.hash, term.symbol())));
        tried_.push_back(bucket(partial_key(position.hash)));
        if (count(tried_) < count(best_)) best_ = tried_;
        tried_.resize(above + 1);
    }
    for_each_part(term, position, [&](const Term& part, Position at) { narrow(part, at); });
    tried_.resize(above);
}

const HeadIndex::Candidates& HeadIndex::candidates(const HeadAtom& atom) {
    const std::uint32_t root = mix(0, atom.predicate);
    const std::vector<Term>& arguments = atom.term->arguments;
    best_ = {bucket(has_only_values(*atom.term) ? open_key(root) : root)};
    for (std::uint32_t at = 0; at < arguments.size() && count(best_) > 1; ++at)
        narrow(arguments[at], column(root, at));
    return best_;
}

} // namespace groundling
