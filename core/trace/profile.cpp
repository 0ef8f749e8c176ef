#include "core/trace/profile.hpp"

#include "core/trace/speller.hpp"

#include <map>

namespace groundling::trace {
namespace {

std::span<const LiteralCounts> literal_counts(const Grounder& grounder, std::uint32_t rule) {
    return {grounder.profile().literals.data() + grounder.analysis().first_literal[rule],
            grounder.program().rules[rule].body.size()};
}

RuleProfile profile_source(const Sources& sources, Grounder& grounder, const Catalogue::Source& source) {
    RuleProfile total{.place = sources.place(source.location),
                      .text = source_text(sources, grounder, source.first_rule)};
    std::map<std::string, std::size_t> places; // The copies of a literal count as one.
    for (std::uint32_t rule = source.first_rule; rule < source.end_rule; ++rule) {
        total.instances += grounder.profile().rules[rule].instances;
        total.seconds += grounder.profile().rules[rule].seconds;
        total.matches += matches_tried(grounder, rule);
        if (grounder.program().rules[rule].role == Rule::Role::Aggr) continue;
        const Speller speller(grounder, rule, {}, Window{}.longest);
        const std::span<const LiteralCounts> counts = literal_counts(grounder, rule);
        for (std::uint32_t literal = 0; literal < counts.size(); ++literal) {
            const auto [place, is_new] = places.emplace(speller.literal(literal), total.literals.size());
            if (is_new) total.literals.push_back({place->first});
            total.literals[place->second].in += counts[literal].in;
            total.literals[place->second].out += counts[literal].out;
        }
    }
    return total;
}

} // namespace

Count matches_tried(const Grounder& grounder, std::uint32_t rule) {
    const RuleCounts& counts = grounder.profile().rules[rule];
    Count matches = counts.leaves - counts.instances - counts.dropped;
    for (const LiteralCounts& literal : literal_counts(grounder, rule)) matches += literal.out;
    return matches;
}

std::vector<RuleProfile> profile(Grounding& grounding) {
    std::vector<RuleProfile> rules;
    Grounder* grounder = grounding.grounder();
    if (grounder == nullptr || grounder->profile().rules.empty()) return rules;
    const Catalogue catalogue(grounder->program(), grounder->analysis());
    for (const Catalogue::Source& source : catalogue.sources()) {
        rules.push_back(profile_source(grounding.sources(), *grounder, source));
        rules.back().source = static_cast<std::uint32_t>(rules.size() - 1);
    }
    return rules;
}

} // namespace groundling::trace
