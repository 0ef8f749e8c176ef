#include "ui/panels/list.hpp"
#include "ui/panels/rule_text.hpp"

namespace groundling::ui {
namespace {

using trace::GroundRuleText;

/// The ground program up to the current position.
class ProgramPanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        if (moment_.changes_to(context.moment())) follow(context);
        draw_heading(context, area);
        if (count_ == 0)
            draw_notice(context.canvas, area, "",
                        is_final(context) ? "The ground program is empty." : "No ground rules yet.");

        const List::Choice choice = list_.draw(context, area, count_, [&](Count index, Row& row) {
            const GroundRuleText& rule = rules_.get(index, [&](trace::Window window) {
                return context.trace.ground_program(context.position, window).entries;
            });
            row.source = context.session.source_of(rule.rule);
            row.current = rule.rule != none && rule.position.step == context.position.step &&
                          (!context.position.inside || rule.position.row == context.position.row);
            write(rule, context.docked, row.flow);
            if (row.selected) write_origin(context, whole(context, index), row);
        });
        if (choice.kind == List::Choice::Kind::None) return;
        const GroundRuleText& rule = whole(context, choice.row);
        context.session.highlight.select(context.session.source_of(rule.rule));
        if (choice.kind == List::Choice::Kind::Click) list_.reveal(choice.row);
        if (choice.kind == List::Choice::Kind::Open) context.go(rule.position);
        if (choice.kind == List::Choice::Kind::Why && can_ask_) context.session.ask({atom_of(rule)});
    }

private:
    static bool is_final(const Context& context) { return context.step.kind == trace::Step::Kind::Assemble; }

    void follow(const Context& context) {
        count_ = context.trace.ground_program(context.position, {0, 0}).total;
        rules_.clear();
        whole_.forget();
        if (!position_.changes_to(context.position)) return;
        list_.select(std::nullopt);
        if (count_ > 0) list_.reveal(count_ - 1);
    }

    void draw_heading(const Context& context, Rect& area) const {
        Rect heading = cut_heading(context, area);
        if (!context.docked) {
            Toolbar tools(context.canvas, heading, Align::Right);
            const bool done = context.session.run().state() == RunState::Done;
            tool(context, tools, Action::Save,
                 {"Save", Icon::None, "Save the whole ground program", Button::Look::Outlined, done});
            tool(context, tools, Action::Copy,
                 {"Copy", Icon::None, "Copy the whole ground program", Button::Look::Outlined, done});
            if (done && !is_final(context) && !context.narrow)
                tool(context, tools, Action::Last, {"Show all", Icon::None, "Go to the last step"});
        }
        draw_title(context, heading, "Ground program",
                   counted(count_, "rule") + (is_final(context) ? "" : " so far"));
    }

    /// With its terms all but unshortened.
    const GroundRuleText& whole(const Context& context, Count index) {
        return whole_.get(index, [&] {
            GroundRuleText rule =
                context.trace.ground_program(context.position, {index, 1, 4000}).entries.at(0);
            can_ask_ = !rule.auxiliary && context.session.views.allows(View::Why) &&
                       context.session.atom_error(atom_of(rule)).empty();
            return rule;
        });
    }

    static void write(const GroundRuleText& rule, bool docked, Flow& flow) {
        if (!docked) flow.trailing(rule.rule == none ? "input" : rule_label(rule.rule), styles::small);
        const Style style = styles::code.in(rule.auxiliary ? Tone::Muted : Tone::Text);
        flow.label(rule.text, style);
    }

    /// The instance before it was simplified, its substitution, and the ways on from it.
    void write_origin(const Context& context, const GroundRuleText& rule, Row& row) const {
        Flow& flow = row.flow.line(2).space(12).hang();
        write_unsimplified(flow, rule);
        if (rule.body.empty())
            flow.text(rule.rule == none ? " is an input fact" : " has no body", styles::muted);
        if (!rule.substitution.empty()) write_substitution(flow.line(2), rule.substitution);
        flow.paragraph(6).space(12);
        if (rule.rule != none &&
            row.button({"Show its match", Icon::None, "Go to where it is emitted  (Enter)"})) {
            context.go(rule.position);
            context.session.views.choose(View::Step);
        }
        if (can_ask_ && row.button({"Why?", Icon::None, "Explain its head  (w)"}))
            context.session.ask({atom_of(rule)});
        flow.line(6);
    }

    /// The atom of a normal head, or of a choice.
    static std::string atom_of(const GroundRuleText& rule) {
        return rule.head.starts_with('{') ? rule.head.substr(1, rule.head.size() - 2) : rule.head;
    }

    List list_{{.spacing = 1}};
    Count count_ = 0;
    Pages<GroundRuleText> rules_;
    Cached<Count, GroundRuleText> whole_;
    bool can_ask_ = false; ///< About the head of that rule.
    Watched<Context::Moment> moment_;
    Watched<Position> position_;
};

} // namespace

std::unique_ptr<Panel> make_program_panel() { return std::make_unique<ProgramPanel>(); }

} // namespace groundling::ui
