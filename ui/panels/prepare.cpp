#include "ui/panels/list.hpp"
#include "ui/panels/rule_text.hpp"

namespace groundling::ui {
namespace {

/// Each rule of a component, and under it its prepared copies.
class PreparePanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        const trace::ComponentNode component = context.trace.component(context.step.component);
        if (component_.changes_to(context.step.component)) {
            list_.rewind();
            rules_.clear();
        }
        draw_title(context, cut_heading(context, area), "Prepare",
                   whereabouts(context.trace, context.step) + " · " + counted(component.rule_count, "rule") +
                       (component.recursive ? " · recursive" : ""));
        const auto fetch = [&](trace::Window window) {
            std::vector<trace::RuleNode> rules;
            for (Count index = window.first;
                 index < std::min<Count>(window.first + window.count, component.rule_count); ++index)
                rules.push_back(context.trace.rule(component.first_rule + static_cast<std::uint32_t>(index)));
            return rules;
        };
        const List::Choice choice =
            list_.draw(context, area, component.rule_count + 1, [&](Count index, Row& row) {
                if (index == component.rule_count) return write_key(row);
                write(component.first_rule + static_cast<std::uint32_t>(index), rules_.get(index, fetch),
                      row);
            });
        if (choice.opens() && choice.row < component.rule_count)
            context.session.highlight.select(rules_.get(choice.row, fetch).source);
    }

private:
    static void write(std::uint32_t number, const trace::RuleNode& rule, Row& row) {
        constexpr std::size_t most = 16;
        row.source = rule.source;
        write_rule_name(row.flow, number).rule(rule.text);
        for (std::size_t copy = 0; copy < std::min(most, rule.copies.size()); ++copy) {
            const std::string label = rule.copy_count == 1 ? "copy" : "copy " + std::to_string(copy + 1);
            write_margin(row.flow.paragraph(6), label).rule(rule.copies[copy]);
        }
        if (rule.copy_count > std::min(most, rule.copies.size()))
            row.flow.line(6).text("and " + grouped(rule.copy_count - std::min(most, rule.copies.size())) +
                                      " more",
                                  styles::muted);
    }

    static void write_key(Row& row) {
        row.clickable = false;
        row.flow.prose(
            "A subscript says which atoms a literal is matched against: n the new ones in A_n, o the old "
            "ones in A_o, and a all of them in A_a. Recursive atoms are bold.",
            styles::muted);
    }

    List list_{{.spacing = 9, .ruled = true}};
    Pages<trace::RuleNode> rules_;
    Watched<std::uint32_t> component_;
};

} // namespace

std::unique_ptr<Panel> make_prepare_panel() { return std::make_unique<PreparePanel>(); }

} // namespace groundling::ui
