#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace groundling {

struct Edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
};

/// A directed graph over the numbers below its size. Successors keep the order of the edges.
class Graph {
public:
    Graph() = default;
    Graph(std::size_t size, std::span<const Edge> edges);

    std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
    std::span<const std::uint32_t> operator[](std::uint32_t node) const {
        return {targets_.data() + starts_[node], starts_[node + 1] - starts_[node]};
    }

private:
    std::vector<std::uint32_t> starts_{0};
    std::vector<std::uint32_t> targets_;
};

/// For each node the number of its strongly connected component.
std::vector<std::uint32_t> strong_components(const Graph& graph);

/// For each node the place of its strongly connected `component` in a topological order.
/// Among those that may come next, the component that has the least of the nodes' `ranks` does.
std::vector<std::uint32_t> topological_places(const Graph& graph, std::vector<std::uint32_t> component,
                                              std::span<const std::uint64_t> ranks);

} // namespace groundling
