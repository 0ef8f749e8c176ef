#include "ui/figures/match_rows.hpp"

#include "ui/figures/notation.hpp"

namespace groundling::figures {
namespace {

using CellKind = trace::Cell::Kind;

std::string describe(const trace::Step& call, const trace::MatchRow& row, const trace::Cell& cell) {
    switch (cell.kind) {
    case CellKind::Simplified: return cell.text + "\nholds, and is left out of the body";
    case CellKind::Stays: return cell.text + "\nstays in the body";
    case CellKind::Failed:
        return call.skipped ? "There are no new atoms to match" : cell.text + "\nhas no match";
    case CellKind::Emitted: return row.instance;
    case CellKind::Dropped: return cell.text + "\nThis instance is dropped";
    }
    return {};
}

TableCell table_cell(const trace::Cell& cell, std::uint32_t column) {
    TableCell result{.column = column,
                     .formula = cell.kind == CellKind::Failed ? Formula("×") : typeset(cell.text),
                     .has_next = cell.has_next};
    switch (cell.kind) {
    case CellKind::Simplified: break;
    case CellKind::Stays:
        result.ink = Ink::Open;
        result.mark = TableCell::Mark::Underlined;
        break;
    case CellKind::Failed: result.ink = Ink::Failure; break;
    case CellKind::Emitted:
        result.ink = Ink::Success;
        result.column = TableCell::last_column;
        break;
    case CellKind::Dropped:
        result.ink = Ink::Muted;
        result.mark = TableCell::Mark::Struck;
        result.column = TableCell::last_column;
        break;
    }
    return result;
}

/// Lights the current cell and the path to it, which runs up through earlier rows.
void light_path(std::vector<TableRow>& rows, trace::Position current) {
    std::uint32_t below = current.column + 1;
    for (std::size_t i = rows.size(); i-- > 0;) {
        TableRow& row = rows[i];
        if (row.cells.empty() || row.cells.front().link.position.row > current.row) continue;
        for (TableCell& cell : row.cells)
            if (cell.link.position.column < below)
                cell.light = cell.link.position.column == current.column ? TableCell::Light::Current
                                                                         : TableCell::Light::Ancestor;
        below = std::min(below, row.cells.front().link.position.column);
    }
}

} // namespace

Tense tense_of(trace::Position position, const TableOptions& options) {
    if (!options.current) return Tense::Past;
    const trace::Position now = *options.current;
    const bool later = position.step == now.step ? now.inside && std::pair(position.row, position.column) >
                                                                     std::pair(now.row, now.column)
                                                 : position.step > now.step;
    if (!later) return Tense::Past;
    return options.hide_later ? Tense::Hidden : Tense::Future;
}

TableRow heading_row(const trace::Step& call, const std::vector<trace::Piece>& columns) {
    TableRow row{.kind = TableRow::Kind::Heading, .name = rule_name(call.rule)};
    for (const trace::Piece& piece : columns) {
        const bool head = &piece == &columns.back();
        const std::string text = piece.text();
        row.cells.push_back(
            {.column = head ? TableCell::last_column : static_cast<std::uint32_t>(row.cells.size()),
             .formula = text.empty() ? Formula("⊥") : typeset(piece),
             .link = {Link::Kind::Rule, call.rule, call.component},
             .tooltip = text});
    }
    return row;
}

std::vector<TableRow> match_rows(const trace::Step& call, const trace::MatchTree& tree, trace::Position start,
                                 const TableOptions& options) {
    std::vector<TableRow> rows;
    for (const trace::MatchRow& match : tree.rows.entries) {
        trace::Position position{start.step, true, start.row + rows.size(), match.branch};
        TableRow row{.tense = tense_of(position, options)};
        // The first row of a window repeats the cells that it shares with rows out of sight.
        for (position.column = rows.empty() ? 0 : match.branch; position.column < match.cells.size();
             ++position.column) {
            const trace::Cell& source = match.cells[position.column];
            TableCell& cell = row.cells.emplace_back(table_cell(source, position.column));
            cell.tense = tense_of(position, options);
            cell.has_previous = position.column == match.branch;
            cell.link = {Link::Kind::Position, call.rule, call.component, position};
            cell.tooltip = describe(call, match, source);
        }
        if (match.cells.size() > 1 && match.cells.back().kind == CellKind::Failed)
            row.remark = typeset(match.cells.back().text);
        rows.push_back(std::move(row));
    }
    const std::optional<trace::Position>& now = options.current;
    if (now && now->inside && now->step == start.step && now->row - start.row < rows.size())
        light_path(rows, *now);
    return rows;
}

} // namespace groundling::figures
