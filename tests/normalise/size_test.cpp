#include "core/base/limits.hpp"
#include "tests/catch.hpp"
#include "tests/normalise/normalised.hpp"

#include <algorithm>

namespace groundling::testing {
namespace {

/// `pattern` for each number from 1 to `count`, with `$` as the number and `%` as the one before.
std::string numbered(std::string_view pattern, std::size_t count) {
    std::string out;
    for (std::size_t number = 1; number <= count; ++number) {
        for (const char c : pattern) {
            out += c == '$' || c == '%' ? std::to_string(c == '$' ? number : number - 1) : std::string(1, c);
        }
    }
    return out;
}

} // namespace

TEST_CASE("pools that multiply past the limit are refused") {
    const Normalised result = normalised("p(0" + numbered(",(a;$)", 70) + ").");
    CHECK(result.diagnostics.at(0).code == Code::Limit);
    CHECK_THAT(result.messages, ContainsSubstring("limit on pool expansion"));
}

TEST_CASE("a long statement reaches the limit with fewer copies") {
    const std::string program = "p(0" + numbered(";$", 5000) + ") :- q(0" + numbered(",$", 5000) + ").";
    CHECK_THAT(normalised(program).messages, ContainsSubstring("limit on pool expansion"));
}

TEST_CASE("negated chains multiply under the same limit") {
    const std::string program = "a :- q(X)" + numbered(", not 0 < X < $", 70) + ". q(1).";
    CHECK_THAT(normalised(program).messages, ContainsSubstring("limit on pool expansion"));
}

TEST_CASE("intervals count towards the length of a body") {
    const std::string program = "p(0" + numbered(",$..$", limits::body_literals + 1) + ").";
    CHECK_THAT(normalised(program).messages, ContainsSubstring("limit on body length"));
}

TEST_CASE("a long pool becomes facts") {
    const std::string text = normalised("p(0" + numbered(";$", 20'000) + ").").text;
    CHECK(text == "p(0)." + numbered(" p($).", 20'000));
}

TEST_CASE("constants may form a long chain, and a deep value") {
    const std::string text = normalised(numbered("#const c% = s(c$). ", 20'000) + "p(c0).").text;
    CHECK(std::count(text.begin(), text.end(), 's') == 20'000);
}

TEST_CASE("bounds pass along a chain in both directions") {
    const std::string text = normalised("p(X1) :- 0" + numbered(" < X$", 100) + " < 101.").text;
    CHECK_THAT(text, ContainsSubstring("X1 = 1..1,") && ContainsSubstring("X100 = 100..100"));
}

TEST_CASE("bounds that never settle leave a variable unsafe") {
    CHECK(normalised("a :- 0 < X, X < Y, Y < X.").diagnostics.at(0).code == Code::Unsafe);
}

} // namespace groundling::testing
