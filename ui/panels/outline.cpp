#include "ui/model/outline.hpp"

#include "ui/panels/list.hpp"

namespace groundling::ui {
namespace {

class OutlinePanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        const Outline outline(context.trace, context.position.step);
        if (!context.docked) draw_title(context, cut_heading(context, area), "Outline");

        if (step_.changes_to(context.position.step)) {
            list_.select(outline.current());
            list_.reveal(outline.current());
        }
        const List::Choice choice = list_.draw(context, area, outline.size(), [&](Count index, Row& row) {
            row.current = index == outline.current();
            write(context, outline.row(index), row);
        });
        if (choice.opens()) context.go({outline.row(choice.row).step});
    }

private:
    void write(const Context& context, const OutlineRow& entry, Row& row) {
        const Style style = row.current ? styles::strong : styles::body;
        const Icon fold = entry.open ? Icon::Opened : Icon::Closed;
        Flow& flow = row.flow;
        switch (entry.kind) {
        case OutlineRow::Kind::Phase:
            flow.space(2).label(context.trace.step(entry.step).title, style);
            return;
        case OutlineRow::Kind::Component: return write_component(context, entry, row);
        case OutlineRow::Kind::Prepare: flow.space(26).label("Prepare", style); return;
        case OutlineRow::Kind::Iteration:
            flow.space(8).icon(fold, Tone::Muted).label("Iteration " + grouped(entry.iteration), style);
            return;
        case OutlineRow::Kind::Call: return write_call(context, entry.step, style, row);
        }
    }

    void write_component(const Context& context, const OutlineRow& entry, Row& row) {
        const trace::ComponentNode component = context.trace.component(entry.component);
        if (component.rule_count == 1 && !entry.open)
            row.source = context.session.source_of(component.first_rule);
        const Head& derived = subject(context, component);
        if (row.flow.room() > 180 && derived.line != 0)
            row.flow.trailing("line " + std::to_string(derived.line), {Face::Sans, 11, Tone::Muted}, 46);
        if (component.recursive) {
            const Rect rect = row.flow.take_trailing(16);
            if (row.flow.is_drawing()) {
                draw_icon(context.canvas, Icon::Cycle, rect.centre(), Tone::Muted);
                context.canvas.tooltip(rect, "Recursive: grounded until nothing is new");
            }
        }
        row.flow.space(-3).icon(entry.open ? Icon::Opened : Icon::Closed, Tone::Muted);
        row.flow.label(component.name, entry.open ? styles::strong : styles::body).space(7);
        row.flow.label(derived.name, styles::muted);
    }

    void write_call(const Context& context, Count number, Style style, Row& row) {
        const trace::Step step = context.trace.step(number);
        row.source = context.session.source_of(step.rule);
        // A quiz must not give its answer away.
        if (number < context.session.navigation.hold().value_or(UINT64_MAX))
            row.flow.trailing(step.new_atoms > 0 ? "+" + abbreviated(step.new_atoms)
                              : step.skipped     ? "×"
                                                 : "",
                              styles::small.in(step.new_atoms > 0 ? Tone::Success : Tone::Muted));
        row.flow.space(34);
        if (step.rule == none) {
            row.flow.label("Propagate", style);
        } else {
            row.flow.label(rule_label(step.rule), style)
                .space(6)
                .label(head(context, step.rule).name, styles::muted);
        }
    }

    struct Head {
        std::string name;
        bool auxiliary = false;
        std::uint32_t line = 0;
    };

    /// The name alone, also of a choice such as `{p(X)}`.
    static std::string name_of(const trace::Piece& head) {
        if (!head.name.empty()) return head.name;
        const std::string text = head.text();
        const std::string name = text.substr(0, text.find_first_of("( }"));
        return text.empty() ? "constraint" : text.starts_with('{') ? name + "}" : name;
    }

    const Head& head(const Context& context, std::uint32_t rule) {
        const auto [entry, is_new] = heads_.try_emplace(rule);
        if (is_new) {
            const trace::RuleNode node = context.trace.rule(rule);
            entry->second = {name_of(node.text.head), node.text.head.auxiliary,
                             context.trace.source(node.source).place.line};
        }
        return entry->second;
    }

    /// What a component derives, by the user's own name if one of its first rules has it.
    const Head& subject(const Context& context, const trace::ComponentNode& component) {
        for (std::uint32_t offset = 0; offset < std::min(component.rule_count, 32U); ++offset)
            if (const Head& found = head(context, component.first_rule + offset); !found.auxiliary)
                return found;
        return head(context, component.first_rule);
    }

    List list_{{.spacing = 3, .margin = 5}};
    Watched<Count> step_;
    std::map<std::uint32_t, Head> heads_;
};

} // namespace

std::unique_ptr<Panel> make_outline_panel() { return std::make_unique<OutlinePanel>(); }

} // namespace groundling::ui
