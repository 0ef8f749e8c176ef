#include "core/program/graph.hpp"

#include "core/base/hash_table.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>

namespace groundling {

Graph::Graph(std::size_t size, std::span<const Edge> edges) : starts_(size + 2), targets_(edges.size()) {
    for (const Edge edge : edges) ++starts_[edge.from + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const Edge edge : edges) targets_[starts_[edge.from + 1]++] = edge.to;
    starts_.pop_back();
}

// Tarjan's algorithm, on a stack of its own because chains of rules are long.
std::vector<std::uint32_t> strong_components(const Graph& graph) {
    struct Visit {
        std::uint32_t node;
        std::uint32_t depth; ///< In `open`.
        std::uint32_t next;
    };
    std::vector<std::uint32_t> component(graph.size(), none);
    std::vector<std::uint32_t> lowest(graph.size(), none);
    std::vector<std::uint32_t> open;
    std::vector<Visit> path;
    std::uint32_t count = 0;
    const auto enter = [&](std::uint32_t node) {
        lowest[node] = static_cast<std::uint32_t>(open.size());
        path.push_back({node, lowest[node], 0});
        open.push_back(node);
    };
    for (std::uint32_t root = 0; root < graph.size(); ++root) {
        if (lowest[root] == none) enter(root);
        while (!path.empty()) {
            Visit& visit = path.back();
            if (visit.next < graph[visit.node].size()) {
                const std::uint32_t successor = graph[visit.node][visit.next];
                if (lowest[successor] == none) {
                    enter(successor);
                    continue;
                }
                if (component[successor] == none)
                    lowest[visit.node] = std::min(lowest[visit.node], lowest[successor]);
                ++visit.next;
                continue;
            }
            if (lowest[visit.node] == visit.depth) {
                for (; open.size() > visit.depth; open.pop_back()) component[open.back()] = count;
                ++count;
            }
            path.pop_back();
        }
    }
    return component;
}

std::vector<std::uint32_t> topological_places(const Graph& graph, std::vector<std::uint32_t> component,
                                              std::span<const std::uint64_t> ranks) {
    const std::uint32_t count =
        component.empty() ? 0 : *std::max_element(component.begin(), component.end()) + 1;
    std::vector<std::uint64_t> rank(count, UINT64_MAX);
    std::vector<std::uint32_t> waits_for(count);
    std::vector<Edge> edges;
    for (std::uint32_t node = 0; node < graph.size(); ++node) {
        rank[component[node]] = std::min(rank[component[node]], ranks[node]);
        for (const std::uint32_t successor : graph[node]) {
            if (component[successor] == component[node]) continue;
            edges.push_back({component[node], component[successor]});
            ++waits_for[component[successor]];
        }
    }
    const Graph condensed(count, edges);

    using Ready = std::pair<std::uint64_t, std::uint32_t>;
    std::priority_queue<Ready, std::vector<Ready>, std::greater<>> ready;
    for (std::uint32_t at = 0; at < count; ++at) {
        if (waits_for[at] == 0) ready.emplace(rank[at], at);
    }
    std::vector<std::uint32_t> place(count);
    for (std::uint32_t next = 0; !ready.empty(); ++next) {
        const std::uint32_t at = ready.top().second;
        ready.pop();
        place[at] = next;
        for (const std::uint32_t successor : condensed[at]) {
            if (--waits_for[successor] == 0) ready.emplace(rank[successor], successor);
        }
    }
    for (std::uint32_t& at : component) at = place[at];
    return component;
}

} // namespace groundling
