#pragma once

#include "core/syntax/ast.hpp"

#include <functional>
#include <vector>

namespace groundling {

/// A place in a syntax tree, and what may stand there.
template <class Node>
struct Alternatives {
    Node* place = nullptr;
    std::vector<Node> nodes;
};

using EmitStatement = std::function<void(Statement&&)>;

template <class Node>
auto append_to(std::vector<Node>& nodes) {
    return [&nodes](Node&& node) { nodes.push_back(std::move(node)); };
}

/// Copies a part of one statement for each choice among alternatives, up to the limit for pools.
class Expansion {
public:
    explicit Expansion(Location statement) : statement_(statement) {}

    /// Gives `emit` a copy of `whole` for each way to fill the places of `choices`, which lie within it.
    template <class Whole, class Node>
    void multiply(Whole& whole, const std::vector<Alternatives<Node>>& choices, const auto& emit) {
        if (choices.empty()) {
            emit(std::move(whole));
            return;
        }
        std::vector<std::size_t> sizes;
        double excess = 0; // Of the average copy over the first.
        for (const Alternatives<Node>& choice : choices) {
            sizes.push_back(choice.nodes.size());
            *choice.place = choice.nodes[0];
            double sum = 0;
            for (const Node& node : choice.nodes) sum += static_cast<double>(weight(node));
            excess += sum / static_cast<double>(sizes.back()) - static_cast<double>(weight(choice.nodes[0]));
        }
        std::vector<std::size_t> picks(choices.size());
        for (std::size_t left = admit(sizes, static_cast<double>(weight(whole)) + excess); left > 0; --left) {
            emit(Whole(whole));
            for (std::size_t at = picks.size(); at-- > 0;) {
                picks[at] = (picks[at] + 1) % sizes[at];
                *choices[at].place = choices[at].nodes[picks[at]];
                if (picks[at] != 0) break;
            }
        }
    }

    /// Those of all copies so far.
    std::uint64_t nodes() const { return static_cast<std::uint64_t>(nodes_); }

private:
    static std::size_t weight(const Term& term);
    static std::size_t weight(const Literal& literal);
    static std::size_t weight(const Consequent& consequent);
    static std::size_t weight(const Element& element);
    static std::size_t weight(const Statement& statement);

    std::size_t admit(const std::vector<std::size_t>& sizes, double nodes_of_a_copy);

    Location statement_;
    double nodes_ = 0;
};

} // namespace groundling
