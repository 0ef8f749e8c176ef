#include "ui/panels/rule_text.hpp"

#include "ui/model/wording.hpp"

#include <utility>

namespace groundling::ui {

Flow& write_margin(Flow& flow, std::string_view label) {
    return flow.label(label, styles::small)
        .space(std::max(8.0F, 52 - flow.canvas().width(label, styles::small)));
}

Flow& write_rule_name(Flow& flow, std::uint32_t rule) { return write_margin(flow, rule_label(rule)); }

void write_unsimplified(Flow& flow, const trace::GroundRuleText& rule) {
    const Style faded = styles::code.in(Tone::Muted);
    flow.text(rule.head, styles::code);
    const char* separator = rule.head.empty() ? ":- " : " :- ";
    for (const trace::GroundPiece& piece : rule.body) {
        flow.text(std::exchange(separator, ", "), faded);
        flow.text(piece.text, piece.simplified ? faded : styles::code, piece.simplified);
    }
}

void write_substitution(Flow& flow, const trace::Substitution& substitution) {
    flow.text("σ", styles::code.in(Tone::Muted)).space(8).hang();
    if (substitution.empty()) flow.text("is empty", styles::muted);
    for (const trace::Assignment& assignment : substitution)
        flow.chip(assignment.variable + " ↦ " + assignment.value, styles::code, Tone::Hover);
}

} // namespace groundling::ui
