#include "core/trace/phrases.hpp"
#include "core/trace/script.hpp"
#include "core/trace/table.hpp"

#include <algorithm>

namespace groundling::trace {
namespace {

std::string labelled(std::uint32_t rule, const RuleText& text) {
    return "    " + rule_label(rule) + "  " + text.text + '\n';
}

std::string text_source(const Trace& trace, std::uint32_t number) {
    const SourceRule source = trace.source(number);
    std::string text = source.rewritten ? "  " + source.text + '\n' : "";
    for (const std::uint32_t rule : source.rules) text += labelled(rule, trace.rule(rule).text);
    return text;
}

std::string text_component(const Trace& trace, std::uint32_t number) {
    const ComponentNode component = trace.component(number);
    std::string text =
        "  Component " + component.name +
        optional_part(", A_r = {", joined(trace.recursive_atoms(number, everything).entries, ", "), "}") +
        '\n';
    for (std::uint32_t rule = component.first_rule; rule < component.first_rule + component.rule_count;
         ++rule)
        text += labelled(rule, trace.rule(rule).text);
    return text;
}

std::string text_cell(const Cell& cell) {
    switch (cell.kind) {
    case Cell::Kind::Stays: return '[' + cell.text + ']';
    case Cell::Kind::Failed: return "×";
    case Cell::Kind::Dropped: return cell.text + " (dropped)";
    default: return cell.text;
    }
}

TableRow text_row(const MatchRow& row) {
    TableRow cells;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const char* link = column > row.branch ? "→ " : "  ";
        cells.push_back(column < row.branch ? "" : (column == 0 ? "" : link) + text_cell(row.cells[column]));
    }
    if (!row.instance.empty() && row.instance != row.cells.back().text + '.')
        cells.push_back("  " + row.instance);
    return cells;
}

/// Each window has a heading of its own, since it has its own widths.
Listing<std::string> text_tree(const Trace& trace, Count step, Window window) {
    const MatchTree tree = trace.match_tree(step, window);
    std::vector<TableRow> rows(1);
    for (const Piece& column : tree.columns)
        rows[0].push_back((rows[0].empty() ? "" : "  ") + column.annotated());
    for (const MatchRow& row : tree.rows.entries) rows.push_back(text_row(row));
    return {tree.rows.total, tabulate(rows, "    ")};
}

Section tree_section(const Trace& trace, Count step) {
    const Count columns = trace.match_tree(step, {.count = 0}).columns.size();
    return {.entries = [&trace, step](Window window) { return text_tree(trace, step, window); },
            .window = std::clamp<Count>(50'000 / columns, 1, 500)};
}

std::string text_state(const AggregateState& state) {
    const auto tuples = [](std::string_view name, const Listing<std::string>& listing) {
        return optional_part(name, joined(listing.entries, "; "),
                             listing.total > listing.entries.size() ? "; …\n" : "\n");
    };
    return "    " + state.sentence + '\n' + tuples("      certain: ", state.certain) +
           tuples("      possible: ", state.possible);
}

std::vector<Section> text_sections(const Trace& trace, Count number, const Step& step) {
    switch (step.kind) {
    case Step::Kind::Rewrite:
        return {numbered(trace.source_count(), [&](std::uint32_t at) { return text_source(trace, at); })};
    case Step::Kind::Analyze:
        return {
            numbered(trace.component_count(), [&](std::uint32_t at) { return text_component(trace, at); })};
    case Step::Kind::Prepare: return {copies_of(trace, step.component, labelled)};
    case Step::Kind::GroundRule: return {tree_section(trace, number)};
    case Step::Kind::Propagate:
        return {{[&trace, number](Window window) {
            return converted(trace.propagated(number, window), text_state);
        }}};
    case Step::Kind::Assemble: break;
    }
    const auto rebuilt = [](const AssembledAggregate& aggregate) {
        return "    " + aggregate.atom + " is " + aggregate.text + '\n';
    };
    const auto line = [](const GroundRuleText& rule) { return "    " + rule.text + '\n'; };
    return {
        {[=, &trace](Window window) { return converted(trace.assembled(number, window), rebuilt); }},
        {.entries =
             [=, &trace](Window window) { return converted(trace.ground_program({number}, window), line); },
         .before = "  The ground program:\n"}};
}

} // namespace

Script text_script(const Trace& trace, Count number) {
    const Step step = trace.step(number);
    std::string title = step.title;
    if (step.component != none) title += ", component " + trace.component(step.component).name;
    if (step.iteration != 0) title += ", iteration " + std::to_string(step.iteration);
    Script script{.sections = text_sections(trace, number, step), .early_ending = "  […]\n"};
    script.sections[0].before =
        "\nStep " + std::to_string(number) + ": " + title + "\n  " + trace.sentence({number}) + '\n';
    return script;
}

} // namespace groundling::trace
