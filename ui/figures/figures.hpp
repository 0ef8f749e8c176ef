#pragma once

#include "core/trace/trace.hpp"
#include "ui/figures/scene.hpp"

namespace groundling::figures {

struct GraphOptions {
    bool prepared = false;               ///< Show Prepare's copies, with their subscripts.
    std::uint32_t component = none;      ///< The current one.
    std::vector<std::uint32_t> lit{};    ///< Rules that stand out, with their edges.
    bool foldable = false;               ///< Offer to fold each component of several rules.
    std::vector<std::uint32_t> folded{}; ///< Components that are one box.
    float width = 820;                   ///< Rules wrap, and labels shrink, to come near it.
    std::uint32_t first_rule = 0;        ///< Rules outside this window are summed up in a line at each end.
    std::uint32_t rules = 600;
};

/// The paper's Figures 2, 3 and 6.
Scene dependency_graph(const trace::Trace& trace, const GraphOptions& options = {});

/// Rows of a table are this far apart.
inline constexpr float row_height = 30;

struct TableOptions {
    trace::Count first_step = 0; ///< The window begins at this step, or at the figure's first,
    trace::Count first_row = 0;  ///< and at this row of it.
    trace::Count rows = 300;
    bool ellipses = true;                     ///< Spend a row at each end on saying what is left out.
    std::optional<trace::Position> current{}; ///< It is lit, and what comes after it is faint,
    bool hide_later = false;                  ///< or is not drawn.
    bool atom_sets = true;
    bool labels = true; ///< The names of rules on the left, and of components and iterations on the right.
    std::vector<float> columns{}; ///< Least widths. Pass the last scene's, and scrolling stays calm.
};

/// Figure 4: one GroundRule call. Without ellipses, the window's rows begin at the scene's `header`.
Scene match_tree(const trace::Trace& trace, trace::Count step, const TableOptions& options = {});

/// Figures 5 and 7: the calls and Propagates among `steps`, such as those of a component.
Scene trace_table(const trace::Trace& trace, trace::StepRange steps, const TableOptions& options = {});

/// The bounds of one aggregate instance against its guards. Empty for a conditional literal.
Scene number_line(const trace::AggregateState& state, float width);

/// A Propagate step: the tuples, number line and verdict of each instance in the window.
Scene propagation(const trace::Trace& trace, trace::Count step, trace::Window window = {});

/// The notation of the figures, with what it means.
Scene legend(float width);

/// The figure that `--figure` names: "graph", "prepared", "trace", a component ("7.1"), an iteration
/// ("7.1/2"), a call ("7.1/2/1") or a Propagate ("3.1/4/propagate"). Throws Fatal if there is none.
Scene named_figure(const trace::Trace& trace, std::string_view name);

} // namespace groundling::figures
