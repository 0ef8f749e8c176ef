#include "core/trace/reason_tree.hpp"

#include "core/trace/phrases.hpp"

#include <iterator>
#include <set>

namespace groundling::trace {
namespace {

/// The atoms from the nearest ancestor that is about the same atom as `reason` down to its parent.
std::vector<std::string> cycle_of(const Reason& reason, const std::vector<Reason>& earlier) {
    std::vector<std::string> atoms;
    std::uint32_t depth = reason.depth;
    for (auto above = earlier.rbegin(); above != earlier.rend() && reason.kind == Reason::Kind::Fails;
         ++above) {
        if (above->depth >= depth) continue;
        depth = above->depth;
        if (!above->atom.empty()) atoms.push_back(above->atom);
        if (above->atom == reason.atom) return {atoms.rbegin(), atoms.rend()};
    }
    return {};
}

std::string cycle_sentence(std::vector<std::string> atoms) {
    constexpr std::size_t longest = 8;
    const std::string first = atoms[0];
    if (atoms.size() == 1) return first + " needs itself here: an unsupported cycle derives nothing.";
    if (atoms.size() > longest) {
        atoms.erase(atoms.begin() + longest - 2, atoms.end() - 2);
        atoms[longest - 2] = "…";
    }
    atoms.erase(atoms.begin());
    return first + " closes an unsupported cycle: it needs " + joined(atoms, ", which needs ") +
           ", which needs " + first + '.';
}

} // namespace

std::vector<Reason> flatten(ReasonNodes roots, std::size_t most) {
    std::vector<Reason> reasons;
    std::set<std::pair<Reason::Kind, std::string>> explained;
    ReasonNodes pending;
    const auto push = [&](ReasonNodes nodes, std::uint32_t depth) {
        for (ReasonNode& node : nodes) node.reason.depth = depth;
        pending.insert(pending.end(), std::make_move_iterator(nodes.rbegin()),
                       std::make_move_iterator(nodes.rend()));
    };
    push(std::move(roots), 0);
    while (!pending.empty()) {
        ReasonNode node = std::move(pending.back());
        pending.pop_back();
        Reason& reason = node.reason;
        if (node.expand && explained.contains({reason.kind, reason.atom})) {
            const std::vector<std::string> cycle = cycle_of(reason, reasons);
            reason.text = cycle.empty() ? reason.text + " See above." : cycle_sentence(cycle);
            reason.rule.clear();
        } else if (node.expand && reasons.size() + pending.size() >= most) {
            reason.cut = true;
        } else if (node.expand) {
            if (!reason.atom.empty()) explained.emplace(reason.kind, reason.atom);
            push(node.expand(), reason.depth + 1);
        }
        reasons.push_back(std::move(reason));
    }
    return reasons;
}

} // namespace groundling::trace
