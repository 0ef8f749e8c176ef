#include "tests/figures/scenes.hpp"
#include "tests/support/random_programs.hpp"

#include <cmath>
#include <map>
#include <set>

namespace groundling::figures {
namespace {

using Edges = std::set<std::tuple<std::uint32_t, std::uint32_t, bool>>;

/// Follows the lines of a graph as a reader would.
Edges drawn_edges(const Scene& scene) {
    const auto spot = [](float x, float y) { return std::pair(std::lround(x * 4), std::lround(y * 4)); };
    std::map<std::pair<long, long>, float> above;
    for (const Path& path : scene.paths)
        if (path.points[0].x == path.points[1].x)
            above[spot(path.points[1].x, path.points[1].y)] = path.points[0].y;

    std::map<std::pair<long, long>, std::vector<std::tuple<std::uint32_t, bool, bool>>> trunks;
    const std::vector<Region> rules = regions(scene, Link::Kind::Rule);
    for (const Path& path : scene.paths) {
        if (path.style == Path::Style::Filled || path.points[0].y != path.points[1].y) continue;
        const Point near = path.points[0];
        Point top = path.points[1];
        top.x += top.x < near.x ? path.thickness / 2 : -path.thickness / 2;
        while (above.contains(spot(top.x, top.y))) top.y = above[spot(top.x, top.y)];
        for (const Region& rule : rules) {
            if (!rule.rect.grown(8, 0).contains(near)) continue;
            const bool arrow = !rule.rect.grown(1, 0).contains(near);
            trunks[spot(top.x, top.y)].emplace_back(rule.link.rule, arrow, path.style == Path::Style::Solid);
        }
    }

    Edges edges;
    for (const auto& trunk : trunks)
        for (const auto& [from, from_arrow, solid] : trunk.second)
            for (const auto& [to, to_arrow, also_solid] : trunk.second)
                if (!from_arrow && to_arrow && solid == also_solid) edges.emplace(from, to, solid);
    return edges;
}

Edges true_edges(const trace::Trace& trace) {
    Edges edges;
    for (std::uint32_t rule = 0; rule < trace.rule_count(); ++rule)
        for (const auto edge : trace.dependencies(rule)) edges.emplace(edge.from, edge.to, edge.positive);
    return edges;
}

int crossed_boxes(const Scene& scene) {
    int count = 0;
    for (const Box& box : scene.boxes) {
        if (box.stroke == Ink::None) continue;
        const Rect inside = box.rect.grown(-0.01F, -0.01F);
        for (const Path& path : scene.paths)
            count += spanned(path.points[0], path.points[1]).overlaps(inside) ? 1 : 0;
    }
    return count;
}

std::string tangle(int rules) {
    std::string program = "p0(1).";
    for (int i = 1; i <= rules; ++i)
        program += "p" + std::to_string(i) + "(X) :- p" + std::to_string(i / 2) + "(X), not p" +
                   std::to_string(i * 37 % rules + 1) + "(X).\n";
    return program;
}

TEST_CASE("the Hamiltonian cycle gives Figures 2 and 3") {
    const auto trace = example("hamiltonian_cycle");
    const Scene graph = named_figure(trace, "graph");
    CHECK(regions(graph, Link::Kind::Component).size() == 9);
    CHECK(occurrences(graph, "Component_1.2:") == 1);
    CHECK(occurrences(graph, "omit(X,Y)←edge(X,Y)∧∼*path(X,Y)*") == 1);
    CHECK(occurrences(graph, "←node(X)∧∼reach(X)") == 1);
    CHECK(drawn_edges(graph) == Edges{{0, 1, false},
                                      {1, 0, false},
                                      {1, 2, true},
                                      {1, 3, true},
                                      {1, 4, true},
                                      {1, 7, true},
                                      {4, 5, false},
                                      {6, 7, true},
                                      {7, 7, true},
                                      {6, 8, false},
                                      {7, 8, false}});
    CHECK(occurrences(named_figure(trace, "prepared"), "reach(Y)←*reach*_n*(X)*∧path_a(X,Y)") == 1);
}

TEST_CASE("company controls gives Figure 6") {
    const Scene graph = dependency_graph(example("company_controls"), {.prepared = true, .width = 2000});
    CHECK(drawn_edges(graph) == Edges{{0, 2, true}, {1, 2, true}, {4, 2, true}, {2, 3, true}, {3, 4, true}});
    CHECK(occurrences(graph, "aggr_1(X,Y)←*accu*_1n*(X,Y,_)*∧⊥") == 1);
    CHECK(occurrences(graph, "accu_1(X,Y,tuple(S))←owns_n(X,Y,S)∧company_n^†(X)∧company_n^†(Y)∧X≠Y") == 1);
}

TEST_CASE("graphs of random programs are clear and show exactly the dependencies") {
    for (std::uint32_t seed = 0; seed < 120; ++seed) {
        const std::string program = testing::random_program(
            seed % 2 == 0 ? testing::Language::Paper : testing::Language::Whole, seed);
        INFO(program);
        const auto trace = traced(program);
        GraphOptions options{.prepared = seed % 3 == 0,
                             .component = seed % 5,
                             .lit = {seed % 7},
                             .foldable = true,
                             .width = seed % 4 == 0 ? 360.0F : 820.0F};
        const Scene graph = dependency_graph(trace, options);
        check_geometry(graph);
        CHECK(crossed_boxes(graph) == 0);
        CHECK(drawn_edges(graph) == true_edges(trace));

        for (const Region& fold : regions(graph, Link::Kind::Fold))
            options.folded.push_back(fold.link.component);
        const Scene folded = dependency_graph(trace, options);
        check_geometry(folded);
        CHECK(crossed_boxes(folded) == 0);
    }
}

TEST_CASE("a folded component is one box") {
    const Scene graph = dependency_graph(example("company_controls"), {.foldable = true, .folded = {2}});
    CHECK(regions(graph, Link::Kind::Rule).size() == 2);
    CHECK(occurrences(graph, "3 rules: aggr_1(X,Y)←…") == 1);
}

TEST_CASE("a lit rule is the focus and can be pointed at") {
    const Scene graph = dependency_graph(example("hamiltonian_cycle"), {.lit = {7}});
    const Region* region = graph.region_at(graph.focus.centre());
    REQUIRE(region != nullptr);
    CHECK(region->link.rule == 7);
    const auto is_lit_arrow = [](const Path& path) {
        return path.style == Path::Style::Filled && path.ink == Ink::Accent;
    };
    CHECK(std::count_if(graph.paths.begin(), graph.paths.end(), is_lit_arrow) == 3);
}

TEST_CASE("figures of enormous rules end early, and say so") {
    std::string body = "p(0)";
    for (int at = 1; at < 300; ++at) body += ", p(" + std::to_string(at) + ")";
    std::string program = "p(0..299).";
    for (int rule = 0; rule < 300; ++rule) program += "a(" + std::to_string(rule) + ") :- " + body + ".";
    const trace::Trace trace = traced(program);
    CHECK(texts(named_figure(trace, "trace")).back().ends_with(" more steps"));
    CHECK(texts(dependency_graph(trace, {.width = 300})).back().ends_with(" later rules"));
}

TEST_CASE("500 tangled rules are drawn whole, and more in a window") {
    const auto trace = traced(tangle(500));
    const Scene graph = dependency_graph(trace);
    CHECK(crossed_boxes(graph) == 0);
    check_geometry(graph);
    CHECK(drawn_edges(graph) == true_edges(trace));

    const Scene window = dependency_graph(trace, {.first_rule = 100, .rules = 50});
    CHECK(regions(window, Link::Kind::Rule).size() == 50);
    CHECK(occurrences(window, "… 100 earlier rules") == 1);
    CHECK(regions(window, Link::Kind::More).back().link.rule == 150);
}

TEST_CASE("a program of facts has a graph that says so") {
    CHECK_THAT(texts(dependency_graph(traced("a."))).at(0), StartsWith("No rules"));
}

} // namespace
} // namespace groundling::figures
