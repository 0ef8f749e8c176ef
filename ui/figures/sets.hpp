#pragma once

#include "core/trace/trace.hpp"
#include "ui/figures/table.hpp"

namespace groundling::figures {

/// `{a, b, …}` on one line of about `width` ems, or ∅.
Formula inline_set(const trace::Listing<std::string>& set, float width);

/// A_r at a step.
Scene recursive_atoms(const trace::Trace& trace, trace::Count step);

/// A_f, A_o, A_n and A_a at the start of a step. If the iteration before is in sight, from step
/// `previous` on, they are given in terms of its sets.
Scene atom_sets(const trace::Trace& trace, trace::Count step, std::optional<trace::Count> previous,
                Tense tense);

} // namespace groundling::figures
