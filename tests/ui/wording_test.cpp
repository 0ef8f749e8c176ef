#include "ui/model/wording.hpp"

#include "tests/catch.hpp"

#include <limits>

namespace groundling::ui {

TEST_CASE("numbers are written for people") {
    CHECK(grouped(999) == "999");
    CHECK(grouped(1234567) == "1,234,567");
    CHECK(counted(1, "match") == "1 match");
    CHECK(counted(1000, "match") == "1,000 matches");
    CHECK(abbreviated(9999) == "9,999");
    CHECK(abbreviated(12345) == "12.3k");
    CHECK(abbreviated(999'999) == "999k");
    CHECK(abbreviated(UINT64_MAX) == "18.4E");
    CHECK(magnitude(64) == "64");
    CHECK(magnitude(3.15e24) == "3.1e24");
    CHECK(magnitude(std::numeric_limits<double>::infinity()) == "infinite");
    CHECK(duration(0) == "<0.1 ms");
    CHECK(duration(0.0125) == "12 ms");
    CHECK(duration(1.5) == "1.5 s");
}

TEST_CASE("a rule is put on one line") {
    CHECK(on_one_line("a :- b,\n\n\t  c(\"x  y\").") == "a :- b, c(\"x  y\").");
}

} // namespace groundling::ui
