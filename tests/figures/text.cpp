#include "tests/figures/scenes.hpp"
#include "ui/figures/notation.hpp"
#include "ui/painters/export.hpp"

#include <cmath>

namespace groundling::figures {
namespace {

std::string set(const std::string& text, std::size_t longest = 100) {
    return spelled(typeset(text, longest).at({}));
}

Scene scene_of(const std::string& text) {
    Scene scene;
    scene.title = text;
    scene.size = {400, 30};
    scene.texts.push_back(Formula(text).at({0, 20}));
    return scene;
}

double luminance(std::uint32_t rgb) {
    const auto linear = [rgb](unsigned shift) {
        const double value = (rgb >> shift & 255U) / 255.0;
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0);
}

TEST_CASE("the check of geometry finds each kind of fault") {
    Scene scene = scene_of("one");
    check_geometry(scene);
    scene.texts.push_back(Formula("two").at({20, 35}));
    scene.paths.push_back({{{5, 0}, {5, 30}}});
    CHECK(faults(scene) == Strings{"one overlaps two", "two is outside", "a line crosses one"});
}

TEST_CASE("literals are set in the paper's notation, and strings as they are") {
    CHECK(set("not aggr12(X)") == "∼aggr_12(X)");
    CHECK(set("aggregate1(X)") == "aggregate1(X)");
    CHECK(set("X != Y-1") == "X≠Y−1");
    CHECK(set(R"(p("not  a != \"b,  (c"))") == R"(p("not  a != \"b,  (c"))");
}

TEST_CASE("a long term is cut between characters and closed") {
    CHECK(set("p(f(a),g(b,c))", 10) == "p(f(a),g(b…))");
    CHECK(set("p(\"ééééé\")", 5) == "p(\"éé…\")");
    CHECK(set("p(abc)", 5) == "p(abc)");
    CHECK(typeset("p" + std::string(100000, '(')).width() < 30);
}

TEST_CASE("a shortened term is whole in its tooltip") {
    const std::string atom = "p(" + std::string(100, 'a') + ")";
    const Scene tree = named_figure(traced(atom + ". q :- p(X)."), "1.1/1/1");
    CHECK(occurrences(tree, atom) == 0);
    CHECK(std::any_of(tree.regions.begin(), tree.regions.end(),
                      [&](const Region& region) { return region.tooltip.starts_with(atom); }));
}

TEST_CASE("SVG holds hostile text as text") {
    const std::string svg = to_svg(scene_of("</text><script>a&b</script>]]>"), Theme::Light);
    CHECK_THAT(svg, !ContainsSubstring("<script"));
    CHECK_THAT(svg,
               ContainsSubstring("<tspan>&lt;/text&gt;&lt;script&gt;a&amp;b&lt;/script&gt;]]&gt;</tspan>"));
    CHECK_THAT(to_svg(scene_of("a\x01\xff\xed\xa0\x80\xef\xbf\xbfz"), Theme::Light),
               ContainsSubstring("<title>a������z</title>"));
}

TEST_CASE("TikZ holds hostile text as text") {
    const auto tex = [](const std::string& text) { return to_tikz(scene_of(text), Theme::Light); };
    CHECK_THAT(tex("\\input{x}"), ContainsSubstring(R"(${\backslash}$input${\{}$x${\}}$)"));
    CHECK_THAT(tex("%#$&_"), ContainsSubstring(R"(\%{}\#{}\ascii{36}\&{}\_{})"));
    CHECK_THAT(tex("^^5c~"), ContainsSubstring(R"(\ascii{94}\ascii{94}5c\ascii{126})"));
    CHECK_THAT(tex("Müßig çÿ"), ContainsSubstring(R"(M\"{u}\ss{}ig\ \c{c}\"{y})"));

    std::string all = "漢😀";
    for (int byte = 0; byte < 256; ++byte) all += static_cast<char>(byte);
    const std::string document = tex(all);
    CHECK_THAT(document, ContainsSubstring("[U+6F22]"));
    CHECK(std::all_of(document.begin(), document.end(),
                      [](char c) { return c == '\n' || (c >= ' ' && c <= '~'); }));
    CHECK(std::count(document.begin(), document.end(), '{') ==
          std::count(document.begin(), document.end(), '}'));
}

TEST_CASE("a string in a program reaches each figure as text") {
    const auto trace = traced(R"(p("<b>\\def"). q(X,"<i>\\end") :- p(X), #count{Y : p(Y)} > 0.)");
    for (const char* name : {"graph", "prepared", "trace"}) {
        const Scene scene = named_figure(trace, name);
        CHECK_THAT(to_svg(scene, Theme::Dark),
                   ContainsSubstring("&lt;i&gt;") && !ContainsSubstring("<i>") && !ContainsSubstring("<b>"));
        CHECK_THAT(to_tikz(scene, Theme::Dark), ContainsSubstring("${\\backslash}$end"));
    }
}

TEST_CASE("text has a contrast of 4.5 on every background in both themes") {
    for (const Theme theme : {Theme::Light, Theme::Dark}) {
        for (const Ink ink : {Ink::Text, Ink::Muted, Ink::Accent, Ink::Success, Ink::Failure, Ink::Open}) {
            for (const Ink background : {Ink::Paper, Ink::Surface, Ink::AccentWash}) {
                const double ratio =
                    (luminance(colour(ink, theme)) + 0.05) / (luminance(colour(background, theme)) + 0.05);
                CHECK(std::max(ratio, 1 / ratio) >= 4.5);
            }
        }
    }
}

} // namespace
} // namespace groundling::figures
