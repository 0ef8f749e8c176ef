#include "core/base/sorted.hpp"
#include "core/syntax/encoding.hpp"
#include "core/trace/json.hpp"
#include "core/trace/phrases.hpp"
#include "core/trace/table.hpp"
#include "core/trace/writing.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace groundling::trace {
namespace {

/// With three decimals, and without the weight of printf in WebAssembly.
std::string thousandths(double value) {
    const auto count = static_cast<Count>(value * 1000);
    return std::to_string(count / 1000) + '.' + std::to_string(1000 + count % 1000).substr(1);
}

std::string json_reason(const Reason& reason) {
    constexpr std::array<std::string_view, 4> kinds{"holds", "open", "fails", "note"};
    const auto if_any = [](const std::string& text) { return text.empty() ? text : json::string(text); };
    return json::object({{"kind", json::string(kinds[static_cast<std::size_t>(reason.kind)])},
                         {"depth", json::number(reason.depth)},
                         {"text", json::string(reason.text)},
                         {"rule", if_any(reason.rule)},
                         {"place", json::place(reason.place)},
                         {"step", reason.position ? json::number(reason.position->step) : ""},
                         {"atom", if_any(reason.atom)},
                         {"cut", json::boolean(reason.cut)}});
}

std::string json_profile(const RuleProfile& rule) {
    const auto literal = [](const LiteralProfile& at) {
        return json::object(
            {{"text", json::string(at.text)}, {"in", json::number(at.in)}, {"out", json::number(at.out)}});
    };
    return json::object({{"rule", json::string(rule.text)},
                         {"place", json::place(rule.place)},
                         {"instances", json::number(rule.instances)},
                         {"matches", json::number(rule.matches)},
                         {"seconds", thousandths(rule.seconds * 1000) + "e-3"},
                         {"literals", json::array(rule.literals, literal)}});
}

} // namespace

std::string write(const Explanation& explanation, Notation notation) {
    if (notation == Notation::Json) {
        return json::object({{"error", explanation.error.empty() ? "" : json::string(explanation.error)},
                             {"atom", json::string(explanation.atom)},
                             {"derived", json::boolean(explanation.derived)},
                             {"reasons", json::array(explanation.reasons, json_reason)}}) +
               '\n';
    }
    constexpr std::size_t deepest = 40;
    std::string text = optional_part("", explanation.error, "\n");
    std::set<std::string> shown;
    for (const Reason& reason : explanation.reasons) {
        std::string indent(2 * std::min<std::size_t>(reason.depth, deepest), ' ');
        if (reason.depth > deepest) indent += '(' + std::to_string(reason.depth) + ") ";
        text.append(indent).append(reason.text).append(reason.cut ? " […]\n" : "\n");
        if (reason.rule.empty() || !shown.insert(reason.rule).second) continue;
        text.append(indent).append("| ").append(reason.rule).append("\n");
    }
    return text;
}

std::string write(const std::vector<RuleProfile>& profile, Notation notation) {
    if (notation == Notation::Json) return json::array(profile, json_profile) + '\n';
    constexpr std::size_t longest_rule = 100;
    // By counts and not by time, so that every run gives the same order.
    const auto cost = [&](std::uint32_t at) { return profile[at].matches + profile[at].instances; };
    const auto costlier = [&](std::uint32_t one, std::uint32_t other) { return cost(one) > cost(other); };
    std::vector<TableRow> rows{{"instances", "matches", "ms", "in", "out", "rule and literals"}};
    for (const std::uint32_t at : sorted_places(profile.size(), costlier)) {
        const RuleProfile& rule = profile[at];
        rows.push_back({std::to_string(rule.instances), std::to_string(rule.matches),
                        thousandths(rule.seconds * 1000), "", "",
                        rule.place.file + ':' + std::to_string(rule.place.line) + ": " +
                            shortened(rule.text, longest_rule)});
        for (const LiteralProfile& literal : rule.literals)
            rows.push_back(
                {"", "", "", std::to_string(literal.in), std::to_string(literal.out), "  " + literal.text});
    }
    return joined(tabulate(rows, "", rows[0].size() - 1), "");
}

} // namespace groundling::trace
