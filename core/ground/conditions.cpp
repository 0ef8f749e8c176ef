#include "core/ground/conditions.hpp"

#include <algorithm>

namespace groundling {
namespace {

bool before(GroundBody one, GroundBody other) {
    return std::lexicographical_compare(
        one.begin(), one.end(), other.begin(), other.end(),
        [](GroundLiteral left, GroundLiteral right) { return left.word < right.word; });
}

} // namespace

// An entry is the rest of its list, the number of its literals, and those.
GroundBody Conditions::first(std::uint32_t list) const {
    return words_.slice(list + 2, words_[list + 1].word);
}

std::uint32_t Conditions::rest(std::uint32_t list) const { return words_[list].word; }

std::uint32_t Conditions::add(std::uint32_t list, GroundBody condition) {
    if (list != 0 && same_words(first(list), condition)) return list;
    const std::size_t longer = words_.size();
    if (longer > INT32_MAX) throw std::bad_alloc();
    words_.push_back({list});
    words_.push_back({static_cast<std::uint32_t>(condition.size())});
    words_.append(condition);
    return static_cast<std::uint32_t>(longer);
}

void Conditions::collect(std::uint32_t list, std::vector<GroundBody>& out) const {
    const auto start = static_cast<std::ptrdiff_t>(out.size());
    for (; list != 0; list = rest(list)) out.push_back(first(list));
    if (out.end() - out.begin() - start < 2) return;
    std::sort(out.begin() + start, out.end(), before);
    out.erase(std::unique(out.begin() + start, out.end(), same_words<GroundLiteral>), out.end());
}

} // namespace groundling
