#include "core/program/analyze.hpp"

#include "core/base/sorted.hpp"

#include <algorithm>
#include <utility>

namespace groundling {
namespace {

/// The rules are its first nodes. A pattern has a node of its own if it stands for several others.
Graph dependency_graph(const Program& program, const Analysis& analysis, bool positive_only) {
    auto size = static_cast<std::uint32_t>(program.rules.size());
    std::vector<Edge> edges;
    const auto join = [&](std::span<const std::uint32_t> nodes) {
        if (nodes.size() <= 1) return nodes.empty() ? none : nodes[0];
        for (const std::uint32_t node : nodes) edges.push_back({node, size});
        return size++;
    };
    std::vector<std::uint32_t> head_node(analysis.derivers.size());
    for (std::uint32_t pattern = 0; pattern < head_node.size(); ++pattern)
        head_node[pattern] = join(analysis.derivers[pattern]);
    std::vector<std::uint32_t> body_node(head_node.size());
    std::vector<std::uint32_t> heads;
    for (std::uint32_t pattern = 0; pattern < body_node.size(); ++pattern) {
        heads.clear();
        for (const std::uint32_t head : analysis.unifying_heads[pattern]) heads.push_back(head_node[head]);
        body_node[pattern] = join(heads);
    }
    for (std::uint32_t rule = 0; rule < program.rules.size(); ++rule) {
        const std::vector<BodyLiteral>& body = program.rules[rule].body;
        for (std::uint32_t at = 0; at < body.size(); ++at) {
            if (body[at].predicate == none || (positive_only && !body[at].is_positive_atom())) continue;
            const std::uint32_t from = body_node[analysis.body_pattern(rule, at)];
            if (from != none) edges.push_back({from, rule});
        }
    }
    return {size, edges};
}

/// The places of the rules' components, which keep the order of `outer` unless that is empty.
/// A node that is no rule must not hold back or hurry any.
std::vector<std::uint32_t> order_rules(const Graph& graph, std::size_t rules,
                                       std::span<const std::uint32_t> outer) {
    std::vector<std::uint64_t> ranks(rules);
    for (std::size_t rule = 0; rule < rules; ++rule)
        ranks[rule] = (std::uint64_t{outer.empty() ? 0 : outer[rule]} << 32U) + rule + 1;
    std::vector<std::uint32_t> component = strong_components(graph);
    std::vector<bool> has_rule(graph.size());
    for (std::size_t rule = 0; rule < rules; ++rule) has_rule[component[rule]] = true;
    for (std::size_t node = rules; node < graph.size(); ++node)
        ranks.push_back(has_rule[component[node]] ? UINT64_MAX : 0);
    std::vector<std::uint32_t> places = topological_places(graph, std::move(component), ranks);
    places.resize(rules);
    return places;
}

void number_components(const Program& program, std::span<const std::uint32_t> outer,
                       std::span<const std::uint32_t> inner, Analysis& analysis) {
    const std::size_t count = program.rules.size();
    // As in the paper's figures, a component lists its aggr rules first.
    std::vector<Edge> members;
    for (const bool aggr : {true, false}) {
        for (std::uint32_t rule = 0; rule < count; ++rule) {
            if ((program.rules[rule].role == Rule::Role::Aggr) == aggr)
                members.push_back({inner[rule], rule});
        }
    }
    const Graph by_place(count == 0 ? 0 : *std::max_element(inner.begin(), inner.end()) + 1, members);
    members.clear();
    analysis.component_of.resize(count);
    Component component;
    for (std::uint32_t place = 0; place < by_place.size(); ++place) {
        if (by_place[place].empty()) continue;
        const bool same_outer = !members.empty() && outer[members.back().to] == outer[by_place[place][0]];
        component =
            same_outer ? Component{component.outer, component.inner + 1} : Component{component.outer + 1, 1};
        for (const std::uint32_t rule : by_place[place]) {
            analysis.component_of[rule] = static_cast<std::uint32_t>(analysis.components.size());
            members.push_back({analysis.component_of[rule], rule});
        }
        analysis.components.push_back(component);
    }
    analysis.rules_of = Graph(analysis.components.size(), members);
}

/// An atom is recursive if a rule of its own or a later component may derive it.
void find_recursive_atoms(const Program& program, Analysis& analysis) {
    const std::uint32_t patterns = analysis.derivers.size();
    std::vector<std::uint32_t> derived_until(patterns);
    for (std::uint32_t head = 0; head < patterns; ++head) {
        for (const std::uint32_t rule : analysis.derivers[head])
            derived_until[head] = std::max(derived_until[head], analysis.component_of[rule] + 1);
    }
    std::vector<std::uint32_t> open_until(patterns);
    for (std::uint32_t body = 0; body < patterns; ++body) {
        for (const std::uint32_t head : analysis.unifying_heads[body])
            open_until[body] = std::max(open_until[body], derived_until[head]);
    }
    for (std::uint32_t rule = 0; rule < program.rules.size(); ++rule) {
        const std::vector<BodyLiteral>& body = program.rules[rule].body;
        const std::uint32_t component = analysis.component_of[rule];
        for (std::uint32_t at = 0; at < body.size(); ++at) {
            const bool recursive =
                body[at].predicate != none && open_until[analysis.body_pattern(rule, at)] > component;
            analysis.recursive_literals.push_back(recursive);
            if (recursive && body[at].is_positive_atom()) analysis.components[component].recursive = true;
        }
    }
}

bool keeps_rising(const Rule& accu_rule, Aggregate::Function function) {
    if (function == Aggregate::Function::Conjunction) return accu_rule.role == Rule::Role::Consequent;
    return aggregate_function(function).keeps_rising(accu_rule.head[0].term->arguments.back().arguments);
}

/// The paper's I and I_r.
void find_recursive_aggregates(const Program& program, Analysis& analysis) {
    analysis.aggregates.resize(program.aggregates.size());
    std::vector<Edge> members;
    for (std::uint32_t index = 0; index < program.rules.size(); ++index) {
        const Rule& rule = program.rules[index];
        if (rule.kind != Rule::Kind::Accu && rule.role != Rule::Role::Aggr) continue;
        const std::uint32_t number = program.predicates[rule.head[0].predicate].aggregate;
        AggregateAnalysis& aggregate = analysis.aggregates[number];
        if (rule.role == Rule::Role::Aggr) {
            aggregate.component = analysis.component_of[index];
            aggregate.rule = index;
            members.push_back({aggregate.component, number});
            continue;
        }
        for (std::uint32_t at = 0; at < rule.body.size(); ++at) {
            const BodyLiteral& literal = rule.body[at];
            if (literal.marked || !literal.is_positive_atom() || !analysis.is_recursive(index, at)) continue;
            const bool rising = keeps_rising(rule, program.aggregates[number].function);
            aggregate.outlook = std::max(aggregate.outlook, rising ? Outlook::Rising : Outlook::Open);
            aggregate.recursive_predicates.push_back(literal.predicate);
        }
    }
    for (AggregateAnalysis& aggregate : analysis.aggregates) sort_uniquely(aggregate.recursive_predicates);
    analysis.aggregates_of = Graph(analysis.components.size(), members);
}

} // namespace

Analyze::Analyze(const Program& program, const SymbolTable& symbols, Analysis& analysis)
    : program_(program), analysis_(analysis), patterns_(symbols) {
    analysis.first_literal.push_back(0);
}

void Analyze::add_patterns(std::uint32_t index, Budget& budget) {
    const Rule& rule = program_.rules[index];
    for (const HeadAtom& atom : rule.head) {
        if (rule.derives_head()) derives_.push_back({patterns_.add_head(atom, budget), index});
    }
    for (const BodyLiteral& literal : rule.body) {
        const HeadAtom atom{literal.literal->terms.data(), literal.predicate};
        analysis_.body_patterns.push_back(atom.predicate == none ? none : patterns_.add_body(atom, budget));
    }
    analysis_.first_literal.push_back(static_cast<std::uint32_t>(analysis_.body_patterns.size()));
}

bool Analyze::run(Budget& budget) {
    const std::size_t rules = program_.rules.size();
    Stages stages(progress_, budget);

    stages.repeat(rules, [&](std::uint32_t rule) { add_patterns(rule, budget); });
    stages.once([&] { patterns_.finish(); });
    stages.repeat(patterns_.size(),
                  [&](std::uint32_t body) { patterns_.link_to_heads(body, unifying_, budget); });
    stages.once([&] {
        analysis_.derivers = Graph(patterns_.size(), std::exchange(derives_, {}));
        analysis_.unifying_heads = Graph(patterns_.size(), std::exchange(unifying_, {}));
    });

    stages.once([&] { outer_ = order_rules(dependency_graph(program_, analysis_, false), rules, {}); });
    stages.once([&] { inner_ = order_rules(dependency_graph(program_, analysis_, true), rules, outer_); });
    stages.once([&] { number_components(program_, outer_, inner_, analysis_); });

    stages.once([&] {
        find_recursive_atoms(program_, analysis_);
        find_recursive_aggregates(program_, analysis_);
    });
    return stages.finished();
}

} // namespace groundling
