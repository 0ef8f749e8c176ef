#include "core/trace/catalogue.hpp"

namespace groundling::trace {
namespace {

Graph find_derivers(const Program& program) {
    std::vector<Edge> edges;
    std::vector<std::uint32_t> last_rule(program.predicates.size(), none);
    for (std::uint32_t rule = 0; rule < program.rules.size(); ++rule) {
        if (!program.rules[rule].derives_head()) continue;
        for (const HeadAtom& atom : program.rules[rule].head) {
            if (std::exchange(last_rule[atom.predicate], rule) != rule)
                edges.push_back({atom.predicate, rule});
        }
    }
    return {program.predicates.size(), edges};
}

} // namespace

Catalogue::Catalogue(const Program& program, const Analysis& analysis)
    : analysis_(analysis), numbers_(program.rules.size()), derivers_(find_derivers(program)) {
    for (std::uint32_t component = 0; component < analysis.components.size(); ++component) {
        for (const PreparedRule copy : prepare(program, analysis, component)) {
            if (rules_.empty() || rules_.back() != copy.rule) {
                numbers_[copy.rule] = static_cast<std::uint32_t>(rules_.size());
                rules_.push_back(copy.rule);
                first_copy_.push_back(static_cast<std::uint32_t>(prepared_.size()));
            }
            prepared_.push_back(copy);
        }
    }
    first_copy_.push_back(static_cast<std::uint32_t>(prepared_.size()));

    for (std::uint32_t rule = 0; rule < program.rules.size(); ++rule) {
        const Location location = program.statement_of(program.rules[rule]).location;
        if (sources_.empty() || is_made_up(program.rules[rule]) || sources_.back().location != location)
            sources_.push_back({location, rule, rule});
        ++sources_.back().end_rule;
        source_of_.push_back(static_cast<std::uint32_t>(sources_.size() - 1));
    }
}

std::span<const PreparedRule> Catalogue::prepared(std::uint32_t component) const {
    const std::span<const std::uint32_t> members = analysis_.rules_of[component];
    const std::uint32_t first = first_copy_[number(members.front())];
    return {prepared_.data() + first, first_copy_[number(members.back()) + 1] - first};
}

std::span<const PreparedRule> Catalogue::copies(std::uint32_t rule) const {
    const std::uint32_t first = first_copy_[number(rule)];
    return {prepared_.data() + first, first_copy_[number(rule) + 1] - first};
}

std::uint32_t Catalogue::place(std::uint32_t rule) const {
    return static_cast<std::uint32_t>(copies(rule).data() - prepared(analysis_.component_of[rule]).data());
}

} // namespace groundling::trace
