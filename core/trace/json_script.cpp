#include "core/trace/json.hpp"
#include "core/trace/script.hpp"

#include <array>

namespace groundling::trace {
namespace {

template <class Enum, std::size_t Size>
std::string json_name(Enum value, const std::array<std::string_view, Size>& names) {
    return json::string(names[static_cast<std::size_t>(value)]);
}

constexpr std::array<std::string_view, 6> step_kinds{"rewrite",     "analyze",   "prepare",
                                                     "ground_rule", "propagate", "assemble"};
constexpr std::array<std::string_view, 5> cell_kinds{"simplified", "stays", "failed", "emitted", "dropped"};
constexpr std::array<std::string_view, 3> verdicts{"unreached", "possible", "fact"};

std::string json_copy(std::uint32_t /*rule*/, const RuleText& copy) { return json::string(copy.text); }

std::string json_source(const Trace& trace, std::uint32_t source) {
    std::string texts;
    for (const std::uint32_t rule : trace.source(source).rules)
        texts.append(texts.empty() ? "" : ",").append(json::string(trace.rule(rule).text.text));
    return texts;
}

std::string json_component(const Trace& trace, std::uint32_t number) {
    const ComponentNode component = trace.component(number);
    std::vector<std::string> rules;
    rules.reserve(component.rule_count);
    for (std::uint32_t at = 0; at < component.rule_count; ++at)
        rules.push_back(trace.rule(component.first_rule + at).text.text);
    const Listing<std::string> recursive = trace.recursive_atoms(number, everything);
    return json::object({{"id", json::string(component.name)},
                         {"rules", json::strings(rules)},
                         {"recursive", json::strings(recursive.entries)},
                         {"fixpoint", json::boolean(component.recursive)}});
}

std::string json_row(const MatchRow& row) {
    const auto cell = [](const Cell& at) {
        return json::object({{"kind", json_name(at.kind, cell_kinds)}, {"text", json::string(at.text)}});
    };
    return json::object({{"branch", json::number(row.branch)}, {"cells", json::array(row.cells, cell)}});
}

std::string json_state(const AggregateState& state) {
    const auto tuples = [](const Listing<std::string>& listing) {
        return json::object(
            {{"count", json::number(listing.total)}, {"tuples", json::strings(listing.entries)}});
    };
    return json::object(
        {{"atom", json::string(state.atom)},
         {"function", json::string(state.function)},
         {"certain", tuples(state.certain)},
         {"possible", tuples(state.possible)},
         {"least", json::string(state.least.text)},
         {"greatest", json::string(state.greatest.text)},
         {"guards",
          json::array(state.guards, [](const GuardValue& guard) { return json::string(guard.text); })},
         {"verdict", json_name(state.verdict, verdicts)}});
}

class JsonStep {
public:
    JsonStep(const Trace& trace, Count number) : trace_(trace), number_(number), step_(trace.step(number)) {
        pending_ =
            '{' + json::members(
                      {{"kind", json_name(step_.kind, step_kinds)},
                       {"step", json::number(number)},
                       {"name", json::string(step_.name)},
                       {"component",
                        step_.component == none ? "" : json::string(trace.component(step_.component).name)},
                       {"iteration", step_.iteration == 0 ? "" : json::number(step_.iteration)},
                       {"sentence", json::string(trace.sentence({number}))}});
    }

    Script script() {
        const Trace& trace = trace_;
        switch (step_.kind) {
        case Step::Kind::Rewrite:
            list("rules",
                 numbered(trace.source_count(), [&](std::uint32_t at) { return json_source(trace, at); }));
            break;
        case Step::Kind::Analyze:
            list("components", numbered(trace.component_count(),
                                        [&](std::uint32_t at) { return json_component(trace, at); }));
            break;
        case Step::Kind::Prepare: list("rules", copies_of(trace, step_.component, json_copy)); break;
        case Step::Kind::GroundRule: ground_rule(); break;
        case Step::Kind::Propagate: propagate(); break;
        case Step::Kind::Assemble: assemble(); break;
        }
        return {std::move(sections_), ",", pending_ + "}\n", pending_ + ",\"cut\":true}\n"};
    }

private:
    void member(json::Member member) { pending_ += ',' + json::members({std::move(member)}); }

    void list(std::string_view key, Section section) {
        member({key, "["});
        section.before = std::exchange(pending_, "]");
        sections_.push_back(std::move(section));
    }

    void list(std::string_view key, std::function<Listing<std::string>(Window)> entries) {
        list(key, Section{std::move(entries)});
    }

    void atoms() {
        list("atoms", [&trace = trace_, step = number_](Window window) {
            return converted(trace.derived(step, window), json::string);
        });
    }

    void ground_rule() {
        std::vector<Piece> columns = trace_.match_tree(number_, {.count = 0}).columns;
        columns.pop_back();
        member({"rule", json::string(trace_.copy(step_.rule, step_.copy).text)});
        member({"order",
                json::array(columns, [](const Piece& piece) { return json::string(piece.annotated()); })});
        list("tree", [&trace = trace_, step = number_](Window window) {
            return converted(trace.match_tree(step, window).rows, json_row);
        });
        list("instances", [&trace = trace_, step = number_](Window window) {
            return converted(trace.emitted(step, window),
                             [](const GroundRuleText& rule) { return json::string(rule.text); });
        });
        atoms();
    }

    void propagate() {
        atoms();
        list("aggregates", [&trace = trace_, step = number_](Window window) {
            return converted(trace.propagated(step, window), json_state);
        });
    }

    void assemble() {
        list("aggregates", [&trace = trace_, step = number_](Window window) {
            return converted(trace.assembled(step, window), [](const AssembledAggregate& at) {
                return json::object({{"atom", json::string(at.atom)}, {"text", json::string(at.text)}});
            });
        });
        list("rules", [&trace = trace_, step = number_](Window window) {
            return converted(trace.ground_program({step}, window),
                             [](const GroundRuleText& rule) { return json::string(rule.text); });
        });
    }

    const Trace& trace_;
    Count number_;
    Step step_;
    std::string pending_;
    std::vector<Section> sections_;
};

} // namespace

Script json_script(const Trace& trace, Count number) { return JsonStep(trace, number).script(); }

} // namespace groundling::trace
