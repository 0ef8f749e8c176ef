#include "ui/figures/routing.hpp"

#include "core/base/sorted.hpp"
#include "ui/figures/drawing.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace groundling::figures {
namespace {

constexpr float clearance = 18;
constexpr float lane_gap = 9;
constexpr float port_gap = 8;
/// More would part the components' labels from their rules.
constexpr std::uint32_t most_on_the_left = 4;

/// The stretches of a lane that are taken, from bottom to top.
using Lane = std::map<std::uint32_t, std::uint32_t>;

bool take(Lane& lane, std::uint32_t top, std::uint32_t bottom) {
    const auto next = lane.lower_bound(top);
    if (next != lane.end() && next->second <= bottom) return false;
    lane.emplace(bottom, top);
    return true;
}

} // namespace

Routing::Routing(std::vector<trace::Dependency> edges, const std::vector<float>& widths)
    : slots_(widths.size()) {
    bundle(std::move(edges));
    choose_sides();
    choose_lanes(widths);
    choose_slots();
}

std::uint32_t Routing::Trunk::level(std::uint32_t box) const {
    return 3 * box + (box > ports.front().box ? 0 : 1) + (box < ports.back().box ? 1 : 0);
}

void Routing::bundle(std::vector<trace::Dependency> edges) {
    const auto key = [](const trace::Dependency& edge) {
        return std::tuple(edge.from, edge.positive, edge.to);
    };
    sort_stably(edges, [&](const auto& a, const auto& b) { return key(a) < key(b); });

    std::map<std::pair<bool, std::vector<std::uint32_t>>, std::size_t> trunk_to;
    for (auto edge = edges.begin(); edge != edges.end();) {
        const trace::Dependency first = *edge;
        std::vector<std::uint32_t> targets;
        for (; edge != edges.end() && edge->from == first.from && edge->positive == first.positive; ++edge)
            if (targets.empty() || targets.back() != edge->to) targets.push_back(edge->to);
        const auto [entry, added] = trunk_to.try_emplace({first.positive, targets}, trunks_.size());
        if (added) {
            trunks_.push_back({.positive = first.positive});
            for (const std::uint32_t target : targets) trunks_.back().ports.push_back({target, true});
        }
        trunks_[entry->second].ports.push_back({first.from, false});
    }

    for (Trunk& trunk : trunks_)
        sort_stably(trunk.ports, [](Port a, Port b) {
            return std::pair(a.box, !a.incoming) < std::pair(b.box, !b.incoming);
        });
    sort_stably(trunks_,
                [](const Trunk& a, const Trunk& b) { return a.bottom() - a.top() < b.bottom() - b.top(); });
}

/// The longest trunks choose first, and take the emptier side.
void Routing::choose_sides() {
    std::array<std::vector<std::uint32_t>, 2> load;
    load.fill(std::vector<std::uint32_t>(3 * slots_.size()));
    for (std::size_t i = trunks_.size(); i-- > 0;) {
        Trunk& trunk = trunks_[i];
        const auto most = [&](Side side) {
            return *std::max_element(load[side].begin() + trunk.top(),
                                     load[side].begin() + trunk.bottom() + 1);
        };
        const std::uint32_t left = most(Left);
        const std::uint32_t right = most(Right);
        trunk.side =
            left < most_on_the_left && (left < right || (left == right && trunk.positive)) ? Left : Right;
        for (std::uint32_t level = trunk.top(); level <= trunk.bottom(); ++level) ++load[trunk.side][level];
    }
}

/// The shortest trunks choose first, and take the innermost lane that is free, so that they nest.
void Routing::choose_lanes(const std::vector<float>& widths) {
    std::array<std::map<int, Lane>, 2> lanes;
    for (Trunk& trunk : trunks_) {
        const float widest = *std::max_element(widths.begin() + trunk.ports.front().box,
                                               widths.begin() + trunk.ports.back().box + 1);
        auto lane = static_cast<int>(std::ceil((clearance + (trunk.side == Right ? widest : 0)) / lane_gap));
        while (!take(lanes[trunk.side][lane], trunk.top(), trunk.bottom())) ++lane;
        trunk.distance = static_cast<float>(lane) * lane_gap;
        reach_[trunk.side] = std::max(reach_[trunk.side], trunk.distance);
    }
}

/// Orders the ports of a box so that nested trunks do not cross.
void Routing::choose_slots() {
    struct Claim {
        std::pair<std::uint32_t, float> rank;
        Side side;
        Port* port;
    };
    std::vector<Claim> claims;
    for (Trunk& trunk : trunks_) {
        for (Port& port : trunk.ports) {
            const std::uint32_t level = trunk.level(port.box);
            claims.push_back({{level, level % 3 == 2 ? -trunk.distance : trunk.distance}, trunk.side, &port});
        }
    }
    sort_stably(claims, [](const Claim& a, const Claim& b) { return a.rank < b.rank; });
    for (const Claim& claim : claims) claim.port->slot = slots_[claim.port->box][claim.side]++;
}

float Routing::least_height(std::uint32_t box) const {
    return port_gap * static_cast<float>(std::max(slots_[box][Left], slots_[box][Right])) + 4;
}

void Routing::draw(Scene& scene, const std::vector<Rect>& boxes, const std::vector<bool>& lit) const {
    for (const Trunk& trunk : trunks_) draw(scene, trunk, boxes, lit);
    std::stable_partition(scene.paths.begin(), scene.paths.end(),
                          [](const Path& path) { return path.ink != Ink::Accent; });
}

void Routing::draw(Scene& scene, const Trunk& trunk, const std::vector<Rect>& boxes,
                   const std::vector<bool>& lit) const {
    std::array<bool, 2> any_lit{};
    for (const Port port : trunk.ports) any_lit[port.incoming ? 1 : 0] |= lit[port.box];
    const auto is_lit = [&](Port port) { return lit[port.box] || any_lit[port.incoming ? 0 : 1]; };
    const auto pen = [&](bool stands_out) {
        return Pen{stands_out ? Ink::Accent : Ink::Line,
                   trunk.positive ? Path::Style::Solid : Path::Style::Dashed, stands_out ? 1.8F : 1};
    };

    const float sense = trunk.side == Left ? -1 : 1;
    const float x = boxes.front().left + sense * trunk.distance;
    const auto lit_ports = std::count_if(trunk.ports.begin(), trunk.ports.end(), is_lit);
    std::ptrdiff_t lit_above = 0;
    float above = 0;
    for (const Port& port : trunk.ports) {
        const Rect box = boxes[port.box];
        const float middle = static_cast<float>(slots_[port.box][trunk.side] - 1) / 2;
        const float y = box.centre().y + port_gap * (static_cast<float>(port.slot) - middle);
        const float side = trunk.side == Left ? box.left : box.right;
        const Pen stub = pen(is_lit(port));
        const Point corner{x + sense * stub.thickness / 2, y};
        if (port.incoming) {
            draw_arrow(scene, corner, side, stub);
        } else {
            draw_line(scene, {side, y}, corner, stub);
        }
        if (&port != &trunk.ports.front()) {
            draw_line(scene, {x, above}, {x, y}, pen(0 < lit_above && lit_above < lit_ports));
            if (&port != &trunk.ports.back()) draw_dot(scene, {x, y}, stub.ink);
        }
        lit_above += is_lit(port) ? 1 : 0;
        above = y;
    }
}

} // namespace groundling::figures
