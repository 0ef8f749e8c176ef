#include "core/base/operators.hpp"
#include "core/base/packed_records.hpp"
#include "core/base/sequences.hpp"
#include "core/base/sorted.hpp"
#include "core/base/symbols.hpp"
#include "tests/catch.hpp"

#include <random>

using namespace groundling;

TEST_CASE("sort_stably agrees with std::stable_sort") {
    const auto by_last_digit = [](int one, int other) { return one % 10 < other % 10; };
    std::vector<int> numbers;
    for (int count = 0; count < 100; ++count) {
        std::vector<int> ours = numbers;
        std::vector<int> theirs = numbers;
        sort_stably(ours, by_last_digit);
        std::stable_sort(theirs.begin(), theirs.end(), by_last_digit);
        CHECK(ours == theirs);
        numbers.push_back(count * count * 37 % 1009);
    }
}

TEST_CASE("Numbers are written as the standard library writes them") {
    std::vector<std::int64_t> numbers{0, INT32_MAX, INT32_MIN};
    for (std::int64_t power = 1; power < 100'000'000'000; power *= 10)
        numbers.insert(numbers.end(), {power - 1, power, -power, power + 1});
    for (std::int64_t fours = 0; fours < 10'000; ++fours) numbers.push_back(fours * 10'001);
    std::string written;
    std::string expected;
    for (const std::int64_t number : numbers) {
        std::array<char, number_room> room{};
        written.append(room.data(), put_number(room.data(), number)) += ' ';
        expected += std::to_string(number) + ' ';
    }
    CHECK(written == expected);
}

TEST_CASE("Terms are in gringo's order") {
    SymbolTable symbols;
    const auto function = [&](std::string_view name, const std::vector<Symbol>& arguments = {},
                              bool negative = false) {
        return symbols.function(symbols.name(name), arguments, negative);
    };
    const Symbol one = symbols.number(1);
    const std::vector<Symbol> ascending{Symbol::infimum(),
                                        symbols.number(INT32_MIN),
                                        one,
                                        symbols.number(INT32_MAX),
                                        function("z"),
                                        function("a", {}, true),
                                        symbols.string("a"),
                                        function("z", {one}),
                                        function("a", {one, one}),
                                        function("a", {one, function("b")}),
                                        Symbol::supremum()};
    for (std::size_t left = 0; left < ascending.size(); ++left) {
        for (std::size_t right = 0; right < ascending.size(); ++right)
            CHECK((symbols.compare(ascending[left], ascending[right]) < 0) == (left < right));
    }
}

TEST_CASE("Equal terms are equal words, however often the table grows") {
    SymbolTable symbols;
    const auto make = [&](int number) {
        const Name name = symbols.name("c" + std::to_string(number));
        return symbols.function(name,
                                std::array{symbols.function(name), symbols.string(std::to_string(number)),
                                           symbols.number(INT32_MAX - number)});
    };
    std::vector<Symbol> first;
    std::vector<Symbol> again;
    for (auto* made : {&first, &again}) {
        for (int number = 0; number < 2000; ++number) made->push_back(make(number));
    }
    CHECK((first == again));
    CHECK(symbols.to_string(first[7]) == "c7(c7,\"7\",2147483640)");
}

TEST_CASE("Terms are printed in gringo's syntax") {
    SymbolTable symbols;
    const Symbol empty = symbols.function({});
    const Symbol single = symbols.function({}, std::array{empty});
    const Symbol term =
        symbols.function(symbols.name("a_name_of_more_than_16_bytes"),
                         std::array{single, symbols.string("\"\\\n"), Symbol::infimum()}, true);
    CHECK(symbols.to_string(term) == R"(-a_name_of_more_than_16_bytes(((),),"\"\\\n",#inf))");
    CHECK(symbols.to_string(term, 5) == "-a_nam…");
    CHECK(symbols.to_string(term, 30) == "-a_name_of_more_than_16_bytes(…");
    CHECK(symbols.to_string(symbols.string("ééé"), 3) == "\"é…");
}

TEST_CASE("Operations wrap at 32 bits and say so") {
    const auto shown = [](std::optional<IntegerResult> result) {
        return result ? std::to_string(result->value) + (result->overflowed ? " wrapped" : "") : "undefined";
    };
    CHECK(shown(calculate(Operator::Divide, INT32_MIN, -1)) == "-2147483648 wrapped");
    CHECK(shown(calculate(Operator::Modulo, INT32_MIN, -1)) == "0");
    CHECK(shown(calculate(Operator::Divide, 1, 0)) == "undefined");
    CHECK(shown(calculate(Operator::Power, -2, 31)) == "-2147483648");
    CHECK(shown(calculate(Operator::Power, 2, INT32_MAX)) == "0 wrapped");
    CHECK(shown(calculate(Operator::Power, 2, -1)) == "0");
}

TEST_CASE("Packed records come back as they went in") {
    std::mt19937_64 random(1);
    std::vector<std::array<std::uint64_t, 3>> plain;
    PackedRecords<3> packed;
    for (std::uint64_t at = 0; at < 200; ++at)
        packed.push_back(plain.emplace_back(std::array<std::uint64_t, 3>{at, random(), random() % 3}));
    for (std::size_t at = 0; at < plain.size(); ++at) CHECK(packed[at] == plain[at]);
}

TEST_CASE("Sequences that differ only in length get different numbers") {
    Sequences sequences;
    for (int round = 0; round < 2; ++round) {
        for (std::uint32_t length = 0; length < 100; ++length)
            CHECK(sequences.number(std::vector<std::uint32_t>(length)) == length);
    }
}
