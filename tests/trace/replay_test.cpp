#include "core/grounding.hpp"
#include "tests/catch.hpp"
#include "tests/support/random_programs.hpp"
#include "tests/trace/traced.hpp"

#include <cstdlib>
#include <map>
#include <set>
#include <sstream>

namespace groundling::trace::testing {
namespace {

using groundling::testing::Language;

/// GROUNDLING_PROGRAMS asks for more of them.
void for_each_random_program(std::uint32_t count,
                             const std::function<void(const std::string&, Order)>& check) {
    if (const char* wanted = std::getenv("GROUNDLING_PROGRAMS"))
        count = static_cast<std::uint32_t>(std::stoul(wanted));
    for (std::uint32_t seed = 0; seed < count; ++seed) {
        const std::string program =
            groundling::testing::random_program(seed % 3 == 0 ? Language::Paper : Language::Whole, seed);
        for (const Order order : {Order::Written, Order::Optimised}) {
            INFO("seed " << seed << (order == Order::Written ? ", written\n" : ", optimised\n") << program);
            check(program, order);
        }
    }
}

Texts words_of(std::string rule) {
    std::replace_if(rule.begin(), rule.end(), [](char at) { return at == '{' || at == '}'; }, ' ');
    std::istringstream stream(rule);
    Texts words;
    for (std::string word; stream >> word;) {
        word.erase(word.find_last_not_of(",;.") + 1);
        if (!word.empty() && word != "(" && word != "|" && word != ")") words.push_back(word);
    }
    return words;
}

/// Only the text output has these, and only a trace has the facts of projections that no rule mentions.
bool is_one_sided(const std::string& rule) {
    const bool shows_signature = rule.starts_with("#show ") && rule.find('/') != std::string::npos &&
                                 rule.find('"') == std::string::npos;
    return rule == "#show." || shows_signature ||
           (rule.starts_with("some") && rule.find(":-") == std::string::npos);
}

/// The rules but for spacing and the order of their words, with the bodies of `cond` atoms in their place.
Texts comparable(const Texts& rules) {
    std::map<std::string, Texts> joined;
    for (const std::string& rule : rules) {
        const Texts words = words_of(rule);
        if (rule.starts_with("cond"))
            joined[words[0]].insert(joined[words[0]].end(), words.begin() + 2, words.end());
    }
    Texts all;
    for (const std::string& rule : rules) {
        if (is_one_sided(rule) || rule.starts_with("cond")) continue;
        std::multiset<std::string> words;
        for (const std::string& word : words_of(rule)) {
            const Texts parts = joined.contains(word) ? joined[word] : Texts{word};
            words.insert(parts.begin(), parts.end());
        }
        all.emplace_back(rule.starts_with('{') ? "choice" : "");
        for (const std::string& word : words) all.back() += ' ' + word;
    }
    std::sort(all.begin(), all.end());
    return all;
}

Texts output_of_plain_run(const std::string& program, Order order) {
    std::string output;
    const Write write = [&](std::string_view text) {
        output += text;
        return true;
    };
    REQUIRE(
        Grounding({{"test.lp", program}}, {.order = order, .format = Format::Text, .write = write}).run() ==
        groundling::Status::Done);
    std::istringstream stream(output);
    Texts lines;
    for (std::string line; std::getline(stream, line);) lines.push_back(line);
    return lines;
}

/// Checks each tree against the counts that the run kept, and gives the instances of all.
Texts instances_in_trees(const Trace& trace) {
    Texts instances;
    Count cells = 0;
    for (Count number = 0; number < trace.step_count(); ++number) {
        const Step step = trace.step(number);
        const std::size_t before = instances.size();
        const MatchTree tree = trace.match_tree(number, everything);
        for (const MatchRow& row : tree.rows.entries) {
            if (row.cells.back().kind == Cell::Kind::Emitted) instances.push_back(row.instance);
            if (!step.skipped)
                cells += row.cells.size() - row.branch - (row.cells.size() == tree.columns.size() ? 1 : 0);
        }
        REQUIRE(instances.size() - before == step.instances);
    }
    REQUIRE(cells <= trace.cost().matches);
    REQUIRE(instances.size() == trace.cost().instances);
    return instances;
}

void check_explanation(const Trace& trace, const Explanation& explanation) {
    REQUIRE(explanation.error.empty());
    REQUIRE((explanation.reasons.at(0).kind == Reason::Kind::Fails) != explanation.derived);
    for (const Reason& reason : explanation.reasons) {
        INFO(write(explanation, Notation::Text));
        for (const char* internal : {"accu", "aggr1", "aggr2", "disj1", "some1"})
            REQUIRE(reason.text.find(internal) == std::string::npos);
        if (reason.position) REQUIRE(trace.find(trace.name(*reason.position)) == reason.position);
        REQUIRE(reason.text.find("when its turn comes") == std::string::npos);
    }
}

} // namespace

TEST_CASE("The replayed match trees yield exactly the instances that the run emitted") {
    for_each_random_program(60, [](const std::string& program, Order order) {
        const Trace trace = traced(program, order);
        const Count facts = trace.ground_program({0}).total;
        const Count last = trace.step_count() - 1;
        REQUIRE(instances_in_trees(trace) ==
                texts_of(trace.ground_program({last - 1}, {facts, UINT64_MAX, SIZE_MAX})));
        REQUIRE(comparable(texts_of(trace.ground_program({last}, everything))) ==
                comparable(output_of_plain_run(program, order)));
    });
}

TEST_CASE("Stepping back retraces stepping forward, and each position has its name and its views") {
    for_each_random_program(12, [](const std::string& program, Order order) {
        const Trace trace = traced(program, order);
        std::optional<Position> previous;
        for (std::optional<Position> at = Position{}; at;
             at = trace.move(*at, Stride::Match, Direction::Forward)) {
            REQUIRE(trace.move(*at, Stride::Match, Direction::Backward) == std::exchange(previous, at));
            REQUIRE(trace.find(trace.name(*at)) == at);
            REQUIRE_FALSE(trace.sentence(*at).empty());
            REQUIRE(trace.pseudocode(*at).current < trace.pseudocode(*at).lines.size());
        }
        REQUIRE(previous->step + 1 == trace.step_count());
    });
}

TEST_CASE("Stopping, looking and going on changes nothing in a trace") {
    for_each_random_program(15, [](const std::string& program, Order order) {
        Trace trace({.inputs = {{"test.lp", program}}, .order = order});
        Count steps = 0;
        for (Count limit = 1; resume(trace, limit) == Status::AtLimit; limit += 3) {
            REQUIRE(trace.step_count() >= std::exchange(steps, trace.step_count()));
            REQUIRE(trace.ground_program({steps - 1}, {trace.ground_program({0}).total}).entries.size() ==
                    std::min<Count>(100, trace.cost().instances));
            REQUIRE_FALSE(trace.sentence({steps - 1}).empty());
            REQUIRE(trace.why_not("p(1)").error.empty());
        }
        REQUIRE(written(trace, Notation::Json) == written(traced(program, order), Notation::Json));
    });
}

TEST_CASE("Every atom of a random program has an explanation in the user's terms") {
    for_each_random_program(30, [](const std::string& program, Order order) {
        const Trace trace = traced(program, order);
        for (std::uint32_t rule = 0; rule < trace.rule_count(); ++rule) {
            const Piece head = trace.rule(rule).text.head;
            if (head.name.empty() || head.auxiliary) continue;
            for (const char* arguments : {"", "(1)", "(3)", "(a)", "(X)", "(1,2)", "(2,Y)"})
                check_explanation(trace, trace.why(head.name + arguments));
        }
    });
}

TEST_CASE("A window deep in a long call shows what a walk from its start does") {
    const Order order = GENERATE(Order::Written, Order::Optimised);
    const Trace trace = traced("n(1..300). p(X,Y) :- n(X), n(Y), (X+Y) \\ 7 = 0.", order);
    const Count step = step_named(trace, "2.1/1/1");
    REQUIRE(trace.step(step).rows == 90000);
    for (const Count row :
         {Count{89999}, Count{299}, Count{65400}, Count{32767}, Count{32768}, Count{65401}}) {
        const MatchRow shown = trace.match_tree(step, {row, 1}).rows.entries.at(0);
        CHECK(shown.cells[0].text == "n(" + std::to_string(row / 300 + 1) + ')');
        CHECK(shown.cells[1].text == "n(" + std::to_string(row % 300 + 1) + ')');
        CHECK(shown.branch == (row % 300 == 0 ? 0 : 1));
        CHECK(shown.instance.empty() == ((row / 300 + row % 300 + 2) % 7 != 0));
    }
    CHECK(trace.find_atom("p(299,2)") == Position{step, true, 298 * 300 + 1, 3});
}

} // namespace groundling::trace::testing
