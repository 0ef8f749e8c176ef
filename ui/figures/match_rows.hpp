#pragma once

#include "ui/figures/figures.hpp"
#include "ui/figures/table.hpp"

namespace groundling::figures {

/// Whether `position` lies after the current one. A whole step shows all that happens in it.
Tense tense_of(trace::Position position, const TableOptions& options);

/// The literals of a call's rule, each above its column.
TableRow heading_row(const trace::Step& call, const std::vector<trace::Piece>& columns);

/// The rows of `tree`, a window that begins at `start`.
std::vector<TableRow> match_rows(const trace::Step& call, const trace::MatchTree& tree, trace::Position start,
                                 const TableOptions& options);

} // namespace groundling::figures
