#pragma once

// Rules and their parts, as several panels write them.

#include "core/trace/matches.hpp"
#include "ui/widgets/flow.hpp"

namespace groundling::ui {

/// A short label in a column of its own, to the left of what follows.
Flow& write_margin(Flow& flow, std::string_view label);
Flow& write_rule_name(Flow& flow, std::uint32_t rule);
/// A ground rule with what was simplified away, struck through.
void write_unsimplified(Flow& flow, const trace::GroundRuleText& rule);
/// σ, as a row of chips.
void write_substitution(Flow& flow, const trace::Substitution& substitution);

} // namespace groundling::ui
