#pragma once

#include "core/trace/rules.hpp"
#include "ui/figures/scene.hpp"

#include <array>

namespace groundling::figures {

/// Routes edges beside a column of boxes whose left sides are in line. As in the paper, boxes with the
/// same successors share one vertical trunk: each box that feeds a trunk has an edge to each box that
/// the trunk points at. A trunk runs outside all the boxes that it passes, so it crosses none.
class Routing {
public:
    /// The ends of `edges` index `widths`, from the top.
    Routing(std::vector<trace::Dependency> edges, const std::vector<float>& widths);

    /// What a box needs for the edges that meet it.
    float least_height(std::uint32_t box) const;
    /// How far trunks reach to either side of the boxes' left sides.
    float left_reach() const { return reach_[Left]; }
    float right_reach() const { return reach_[Right]; }

    /// The edges of lit boxes stand out.
    void draw(Scene& scene, const std::vector<Rect>& boxes, const std::vector<bool>& lit) const;

private:
    enum Side : std::uint8_t { Left, Right };

    /// Where a trunk meets a box.
    struct Port {
        std::uint32_t box = 0;
        bool incoming = false;
        std::uint32_t slot = 0; ///< Among the ports on its side of the box, from the top.
    };

    struct Trunk {
        std::vector<Port> ports{}; ///< From the top.
        bool positive = true;
        Side side = Left;
        float distance = 0; ///< From the boxes' left sides.

        /// Each box has three levels: for trunks that end there, that pass it, and that begin there.
        std::uint32_t level(std::uint32_t box) const;
        std::uint32_t top() const { return level(ports.front().box); }
        std::uint32_t bottom() const { return level(ports.back().box); }
    };

    void bundle(std::vector<trace::Dependency> edges);
    void choose_sides();
    void choose_lanes(const std::vector<float>& widths);
    void choose_slots();
    void draw(Scene& scene, const Trunk& trunk, const std::vector<Rect>& boxes,
              const std::vector<bool>& lit) const;

    std::vector<Trunk> trunks_;                       ///< The shortest first.
    std::vector<std::array<std::uint32_t, 2>> slots_; ///< For each box and side.
    std::array<float, 2> reach_{};
};

} // namespace groundling::figures
