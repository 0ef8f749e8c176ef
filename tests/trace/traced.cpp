#include "tests/trace/traced.hpp"

#include "tests/catch.hpp"

#include <fstream>
#include <iterator>

namespace groundling::trace::testing {

std::string example(const std::string& name) {
    std::ifstream file(GROUNDLING_SOURCE_DIR "/assets/examples/" + name + ".lp");
    REQUIRE(file);
    return {std::istreambuf_iterator<char>(file), {}};
}

Trace traced(const std::string& program, Order order, Count max_instances) {
    Trace trace({.inputs = {{"test.lp", program}}, .order = order});
    REQUIRE(resume(trace, max_instances) != Status::Failed);
    return trace;
}

Status resume(Trace& trace, Count max_instances) {
    // No time at all gives the smallest slices.
    Status status = Status::Running;
    while (status == Status::Running) status = trace.run({0, max_instances});
    return status;
}

Count step_named(const Trace& trace, std::string_view name) {
    const std::optional<Position> position = trace.find(name);
    INFO(name);
    REQUIRE(position);
    return position->step;
}

Texts rows_of(const Trace& trace, std::string_view step) {
    Texts rows;
    for (const MatchRow& row : trace.match_tree(step_named(trace, step), everything).rows.entries) {
        std::string text;
        for (const Cell& cell : std::span(row.cells).subspan(row.branch)) {
            if (!text.empty()) text += ' ';
            switch (cell.kind) {
            case Cell::Kind::Stays: text += '[' + cell.text + ']'; break;
            case Cell::Kind::Dropped: text += '(' + cell.text + ')'; break;
            case Cell::Kind::Failed: text += 'x'; break;
            default: text += cell.text;
            }
        }
        rows.push_back(text);
    }
    return rows;
}

Texts texts_of(const Listing<GroundRuleText>& rules) {
    Texts texts;
    for (const GroundRuleText& rule : rules.entries) texts.push_back(rule.text);
    return texts;
}

std::string written(const Trace& trace, Notation notation) {
    std::string out = header(notation);
    for (Count step = 0; step < trace.step_count(); ++step) {
        StepWriter writer(trace, step, notation);
        for (bool more = true; more;) more = writer.write(out);
    }
    return out;
}

} // namespace groundling::trace::testing
