#pragma once

// What the page takes out of a trace to show or save by itself.

#include "ui/figures/scene.hpp"
#include "ui/model/run.hpp"

namespace groundling::ui {

/// The "graph", "prepared" graph, "tree" or "component" at a step; nothing if the step has none.
std::optional<figures::Scene> figure_at(const trace::Trace& trace, Count step, std::string_view kind);

/// A step as `--trace` writes it, up to a length that a page can show.
std::string text_of(const trace::Trace& trace, Count step);

/// Compares a guess with the atoms that a step derives, or all steps of its iteration.
trace::Marking mark(const trace::Trace& trace, Count step, bool whole_iteration, const std::string& guess);

} // namespace groundling::ui
