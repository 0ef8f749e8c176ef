#include "tests/figures/scenes.hpp"
#include "tests/support/random_programs.hpp"

namespace groundling::figures {
namespace {

Strings lined(const Scene& scene, float share) {
    Strings result;
    for (const Text& text : scene.texts)
        for (const Path& path : scene.paths)
            if (runs_along(path, text, share)) result.push_back(spelled(text));
    return result;
}

Strings underlined(const Scene& scene) { return lined(scene, 1); }
Strings struck(const Scene& scene) { return lined(scene, 0.5F); }

std::ptrdiff_t sibling_lines(const Scene& scene) {
    return std::count_if(scene.paths.begin(), scene.paths.end(), [](const Path& path) {
        return path.points.size() == 2 && path.points[0].x == path.points[1].x;
    });
}

TEST_CASE("the first call of the Hamiltonian cycle gives Figure 4") {
    const Scene tree = named_figure(example("hamiltonian_cycle"), "1.1/1/1");
    CHECK(underlined(tree) == Strings{"∼path(a,b)", "∼path(a,c)", "∼path(b,c)", "∼path(b,d)", "∼path(c,a)",
                                      "∼path(c,d)", "∼path(d,a)"});
    CHECK(texts(tree, Ink::Success).size() == 7);
    CHECK(sibling_lines(tree) == 6);
    for (const char* text : {"edge_n(X,Y)", "A_r={path(X,Y)}", "A_o=∅", "A_n=A_f", "A_a=A_n"}) {
        INFO(text);
        CHECK(occurrences(tree, text) == 1);
    }
}

TEST_CASE("a tree without labels is narrower") {
    const auto trace = example("grandparents");
    const trace::Count step = at(trace, "1.1/1/1").step;
    const Scene bare = match_tree(trace, step, {.labels = false});
    CHECK(occurrences(bare, "r_1") + occurrences(bare, "*1.1/1*") == 0);
    CHECK(bare.size.x < match_tree(trace, step).size.x - 50);
    check_geometry(bare);
}

TEST_CASE("component 7.1 gives Figure 5") {
    const Scene table = named_figure(example("hamiltonian_cycle"), "7.1");
    CHECK(texts(table, Ink::Success) == Strings{"reach(b)", "reach(c)", "reach(c)", "reach(d)", "reach(d)"});
    CHECK(struck(table) == Strings{"reach(a)", "reach(a)"});
    CHECK(underlined(table).size() == 10);
    CHECK(sibling_lines(table) == 4);
    for (const char* text :
         {"*7.1/3*", "A_f^2=A_f^1", "A_o^2=A_a^1", "A_n^2={reach(b),reach(c)}", "A_n^3={reach(d)}"}) {
        INFO(text);
        CHECK(occurrences(table, text) == 1);
    }
}

TEST_CASE("company controls gives Figure 7") {
    const Scene table = named_figure(example("company_controls"), "trace");
    Strings propagated = texts(table);
    std::erase_if(propagated, [](const std::string& text) { return !text.starts_with("Propagate"); });
    CHECK(propagated == Strings{"Propagate:{aggr_1(c1,c2),aggr_1(c3,c4)}", "Propagate:{aggr_1(c1,c3)}",
                                "Propagate:{aggr_1(c1,c4)}", "Propagate:∅"});
    CHECK(occurrences(table, "*3.1/9*") == 1);
    CHECK(texts(table, Ink::Success).size() == 10);
    CHECK(underlined(table).empty());
}

TEST_CASE("the current match is lit, and later ones are faint or hidden") {
    const auto trace = example("grandparents");
    const trace::Position now = at(trace, "1.1/1/1:2.2");
    TableOptions options{.current = now, .atom_sets = false};
    const Scene faint = match_tree(trace, now.step, options);
    const Region* region = faint.region_at(faint.focus.centre());
    REQUIRE(region != nullptr);
    CHECK(region->link.position == now);
    CHECK(texts(faint, Ink::Success) == Strings{"grandparent(ada,dia)"});
    CHECK(texts(faint, Ink::Faint).at(0) == "grandparent(ada,eli)");
    CHECK(faint.boxes.size() == 2); // The match, and the one above it that it continues.

    options.hide_later = true;
    const Scene hidden = match_tree(trace, now.step, options);
    CHECK(texts(hidden, Ink::Faint).empty());
    CHECK(hidden.texts.size() == faint.texts.size() - texts(faint, Ink::Faint).size());
    CHECK(hidden.size == faint.size);
}

TEST_CASE("a window of a large tree repeats its ancestors and says what it leaves out") {
    const auto trace = traced("n(1). n(2). n(3). m(1..100). p(X,Y) :- n(X), m(Y).");
    const trace::Count step = trace.find_atom("p(1,1)")->step;
    TableOptions options{.first_row = 150, .rows = 2, .atom_sets = false};
    const Scene window = match_tree(trace, step, options);
    CHECK(texts(window, Ink::Success) == Strings{"p(2,51)", "p(2,52)"});
    CHECK(occurrences(window, "n(2)") == 1);
    CHECK(occurrences(window, "… 150 earlier rows") == 1);
    CHECK(occurrences(window, "… 148 more rows") == 1);
    CHECK(regions(window, Link::Kind::More).back().link.position.row == 152);

    options.ellipses = false;
    const Scene bare = match_tree(trace, step, options);
    CHECK(bare.region_at({regions(bare, Link::Kind::Position).back().rect.centre().x,
                          bare.header + 1.5F * row_height})
              ->link.position.row == 151);
}

TEST_CASE("following the ellipses of a table shows each instance once") {
    const auto trace = example("transitive_closure");
    const trace::StepRange all{0, trace.step_count()};
    Strings paged;
    TableOptions options{.rows = 3};
    for (bool more = true; more;) {
        const Scene page = trace_table(trace, all, options);
        for (const std::string& head : texts(page, Ink::Success)) paged.push_back(head);
        const Region& last = page.regions.back();
        more = last.link.kind == Link::Kind::More;
        options.first_step = last.link.position.step;
        options.first_row = last.link.position.row;
    }
    CHECK(paged == texts(trace_table(trace, all), Ink::Success));
    CHECK(paged.size() >= 10);
}

TEST_CASE("tables of random programs are clear") {
    for (std::uint32_t seed = 0; seed < 80; ++seed) {
        const std::string program = testing::random_program(
            seed % 2 == 0 ? testing::Language::Paper : testing::Language::Whole, seed);
        INFO(program);
        const auto trace = traced(program, seed % 3 == 0 ? Order::Optimised : Order::Written);
        const trace::StepRange all{0, trace.step_count()};
        check_geometry(trace_table(trace, all, {.rows = 80}));
        const trace::Position now{seed % all.count, true, 1, 1};
        check_geometry(
            trace_table(trace, all, {.first_step = now.step, .first_row = 1, .rows = 20, .current = now}));
        for (trace::Count step = 0; step < all.count; ++step)
            if (trace.step(step).kind == trace::Step::Kind::Propagate)
                check_geometry(propagation(trace, step, {.count = 5}));
    }
}

TEST_CASE("a name that is no figure is refused") {
    const auto trace = example("birds");
    for (const char* name : {"", "grph", "99.1", "1.1/7", "rewrite"})
        CHECK_THROWS_WITH(named_figure(trace, name), ContainsSubstring("no figure"));
}

TEST_CASE("the legend fits narrow and wide panes") {
    for (const float width : {260.0F, 390.0F, 900.0F}) check_geometry(legend(width));
}

} // namespace
} // namespace groundling::figures
