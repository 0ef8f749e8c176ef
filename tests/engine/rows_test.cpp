#include "core/ground/index.hpp"
#include "core/ground/times.hpp"
#include "tests/catch.hpp"

#include <map>
#include <random>

using namespace groundling;

namespace {

/// Words that are dense, sparse, drifting either way, of both sorts, or at the ends of their range.
Symbol draw_symbol(std::mt19937& random, int shape, std::uint32_t step) {
    const auto word = static_cast<std::uint32_t>(random());
    switch (shape) {
    case 0: return {word % 40 * 2};
    case 1: return {word};
    case 2: return {(step / 8 + word % 3) * 2 + 1};
    case 3: return {(word % 2 == 0 ? step / 16 : 0 - step / 16) * 2};
    case 4: return {word % 20};
    default: return {0x7fffffe0U + word % 32 * 2};
    }
}

} // namespace

TEST_CASE("Rows agree with a map, whichever directory they choose") {
    const int first_shape = GENERATE(0, 1, 2, 3, 4, 5);
    const int second_shape = GENERATE(0, 3);
    std::mt19937 random(7);
    Rows rows(2);
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> model;
    std::uint32_t disagreements = 0;
    for (std::uint32_t step = 0; step < 3000; ++step) {
        const std::array key{draw_symbol(random, first_shape, step), draw_symbol(random, second_shape, step)};
        const auto known = model.find({key[0].word, key[1].word});
        const std::uint32_t expected = known == model.end() ? none : known->second;
        if (random() % 3 == 0) {
            disagreements += rows.find(key.data()) == expected ? 0 : 1;
            continue;
        }
        const std::uint32_t next = rows.size();
        const std::uint32_t row =
            expected == none && step / 300 % 2 == 0 ? rows.append(key.data()) : rows.insert(key.data()).row;
        disagreements += row == std::min(expected, next) ? 0 : 1;
        model.emplace(std::pair(key[0].word, key[1].word), next);
    }
    CHECK(disagreements == 0);
    CHECK(rows.size() == model.size());
}

TEST_CASE("An index lists each group's rows in order as the relation grows") {
    const SymbolTable symbols;
    std::mt19937 random(3);
    Rows rows(2);
    Index index({Path{0}});
    std::map<std::int32_t, std::vector<std::uint32_t>> model;
    for (std::int32_t row = 0; row < 2000; ++row) {
        const auto group = static_cast<std::int32_t>(random() % 30);
        model[group].push_back(rows.append(std::array{Symbol::small(group), Symbol::small(row)}.data()));
        if (row > 100 && random() % 7 == 0) index.update(rows, rows.size(), symbols);
    }
    index.update(rows, rows.size(), symbols);
    for (const auto& [group, members] : model) {
        const Symbol key = Symbol::small(group);
        const Index::Group found = index.find(&key);
        CHECK(std::vector(index.entries() + found.begin, index.entries() + found.end) == members);
    }
}

TEST_CASE("Times are kept across their first gap") {
    const std::vector<Time> plain{4, 5, 6, 9, 10, 20};
    Times times;
    for (const Time time : plain) times.push_back(time);
    for (std::uint32_t at = 0; at < plain.size(); ++at) {
        CHECK(times[at] == plain[at]);
        CHECK(times.count_before(plain[at]) == at);
        CHECK(times.count_before(plain[at] + 1) == at + 1);
    }
    CHECK(times.count_before(1) == 0);
}
