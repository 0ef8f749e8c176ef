#include "tests/figures/scenes.hpp"

namespace groundling::figures {
namespace {

trace::Value number(std::int64_t value) { return {std::to_string(value), value}; }

Scene line_of(trace::Value least, trace::Value greatest, std::vector<trace::GuardValue> guards) {
    return number_line(
        {.least = std::move(least), .greatest = std::move(greatest), .guards = std::move(guards)}, 300);
}

std::vector<Rect> filled(const Scene& scene, Ink ink) {
    std::vector<Rect> rects;
    for (const Box& box : scene.boxes)
        if (box.fill == ink) rects.push_back(box.rect);
    return rects;
}

TEST_CASE("the bounds meet the shaded part exactly if a value between them satisfies the guard") {
    for (const Comparison comparison : {Comparison::Less, Comparison::Greater, Comparison::NotEqual}) {
        for (const std::int64_t least : {-1000000, 49, 50, 51}) {
            for (const std::int64_t greatest : {least, least + 1, least + 4000000000}) {
                const Scene line =
                    line_of(number(least), number(greatest), {{comparison, number(50), "? 50"}});
                const Rect bounds = filled(line, Ink::Accent).at(0);
                bool meets = false;
                for (const Rect shade : filled(line, Ink::SuccessWash)) meets |= shade.overlaps(bounds);
                INFO(least << " to " << greatest);
                CHECK(meets == (holds(comparison, least < 50 ? -1 : least > 50) ||
                                holds(comparison, greatest < 50 ? -1 : greatest > 50)));
                check_geometry(line);
            }
        }
    }
}

TEST_CASE("a guard's own value is a full dot only if it satisfies the guard") {
    CHECK(
        filled(line_of(number(0), number(3), {{Comparison::Greater, number(2), "> 2"}}), Ink::Paper).size() ==
        1);
    CHECK(filled(line_of(number(0), number(3), {{Comparison::GreaterEqual, number(2), ">= 2"}}), Ink::Paper)
              .empty());
}

TEST_CASE("#inf and #sup are the ends of the line, and other terms have no place on it") {
    const Scene line = line_of({"#inf"}, {"#sup"}, {{Comparison::Equal, number(0), "= 0"}});
    CHECK(filled(line, Ink::Accent).at(0).width() > 250);
    check_geometry(line);
    CHECK(line_of({"a"}, {"b"}, {}).size == Point{});
}

TEST_CASE("a Propagate shows tuples and verdicts in words") {
    const Scene figure = named_figure(example("company_controls"), "3.1/4/propagate");
    CHECK(occurrences(figure, "certain={(20),(35,c2)}") == 1);
    CHECK(occurrences(figure, "value 55") == 1);
    CHECK(occurrences(figure, "a fact (new)") == 1);
}

} // namespace
} // namespace groundling::figures
