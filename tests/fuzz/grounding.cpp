#include "core/grounding.hpp"
#include "core/trace/writing.hpp"
#include "tests/fuzz/require.hpp"

// Any program is grounded within a budget, in every format and order, then traced and explained,
// without a fault. Its text output reads back.

namespace groundling {
namespace {

constexpr Limits budget{.max_instances = 200, .seconds = 0.2};
constexpr trace::Count most_steps = 40;
constexpr trace::Window window{.count = 4};

struct Outcome {
    Status status = Status::Running;
    std::string output{};
    std::string diagnostics{};
};

Outcome ground(const std::string& program, Format format, Order order) {
    Outcome outcome;
    const auto write = [&](std::string_view text) {
        return outcome.output.append(text).size() < (1U << 20U);
    };
    Grounding grounding({{"input", program}},
                        {.order = order, .format = format, .profile = true, .write = write});
    outcome.status = grounding.run(budget);
    for (const Diagnostic& diagnostic : grounding.diagnostics().all())
        if (diagnostic.severity == Severity::Error)
            outcome.diagnostics += render(diagnostic, grounding.sources());
    if (outcome.status == Status::InstanceLimit || outcome.status == Status::TimeLimit)
        render(trace::runaway(grounding, "stopped"), grounding.sources());
    trace::write(trace::profile(grounding), trace::Notation::Text);
    return outcome;
}

void ask_about(const trace::Trace& traced, const std::string& atom) {
    constexpr std::size_t most_reasons = 20;
    trace::write(traced.why(atom, most_reasons), trace::Notation::Json);
    trace::write(traced.why_not(atom, most_reasons), trace::Notation::Text);
    traced.find_atom(atom);
}

void view(const trace::Trace& traced, trace::Position position) {
    require(!traced.sentence(position).empty(), "every position has a sentence", traced.name(position));
    require(traced.find(traced.name(position)) == position, "a position is found by its name",
            traced.name(position));
    traced.pseudocode(position);
    traced.substitution(position);
    traced.ground_program(position, window);
}

void walk(const trace::Trace& traced, trace::Count step) {
    std::optional<trace::Position> position = trace::Position{step};
    for (int moves = 0; moves < 4 && position; ++moves) {
        view(traced, *position);
        position = traced.move(*position, trace::Stride::Match, trace::Direction::Forward);
    }
    std::string text;
    trace::StepWriter writer(traced, step, step % 2 == 0 ? trace::Notation::Json : trace::Notation::Text);
    for (int parts = 0; parts < 6 && writer.write(text);) ++parts;
    for (const std::string& atom : traced.derived(step, {.count = 1}).entries) ask_about(traced, atom);
}

void explore(const std::string& program, Order order) {
    trace::Trace traced({.inputs = {{"input", program}}, .order = order});
    traced.run({budget.seconds, budget.max_instances});
    const trace::Count count = traced.step_count();
    if (count == 0) return;
    for (trace::Count step = 0; step < count; step += 1 + count / most_steps) walk(traced, step);
    walk(traced, count - 1);
    traced.naive_instances();
    // Heads as they are written, with their variables, and atoms that are mostly not derived.
    for (std::uint32_t source = 0; source < std::min(traced.source_count(), 4U); ++source) {
        const std::string text = traced.source(source).text;
        const std::string head = text.substr(0, text.find(":-"));
        ask_about(traced, head);
        ask_about(traced, head.substr(0, head.find('(')) + "(1)");
    }
}

} // namespace
} // namespace groundling

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace groundling;
    const std::string program(data, data + size);
    const Order order = size % 2 == 0 ? Order::Written : Order::Optimised;
    const Outcome text = ground(program, Format::Text, order);
    if (text.status == Status::Failed) return 0;
    if (text.status == Status::Done) {
        const Outcome again = ground(text.output, Format::None, order);
        require(again.status != Status::Failed, "text output reads back", again.diagnostics);
    }
    ground(program, Format::Aspif, order == Order::Written ? Order::Optimised : Order::Written);
    explore(program, order);
    return 0;
}
