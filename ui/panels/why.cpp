#include "ui/panels/list.hpp"

namespace groundling::ui {
namespace {

using trace::Reason;

/// The tree of reasons for which an atom is derived, or is not.
class WhyPanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        const trace::Explanation* answer = context.session.answer();
        if (answer == nullptr) return draw_invitation(context, area);
        if (question_.changes_to({answer->atom, answer->reasons.size()})) {
            list_.rewind();
            folded_.assign(answer->reasons.size(), false);
        }
        const std::vector<Reason>& reasons = answer->reasons;
        const bool back = draw_heading(context, area, *answer);

        const std::vector<std::size_t> shown = unfolded(reasons);
        const List::Choice choice = list_.draw(context, area, shown.size(), [&](Count index, Row& row) {
            write(context, reasons, shown[index], row);
        });
        if (context.action == Action::Fold && list_.selected()) folded_[shown[*list_.selected()]].flip();
        if (context.action == Action::FoldAll) fold_all(reasons);
        if (choice.kind != List::Choice::Kind::None) open(context, reasons[shown[choice.row]], choice);
        // A new question replaces the answer, so it comes last.
        if (!to_ask_.empty()) context.session.ask({std::exchange(to_ask_, ""), !answer->derived});
        if (back) context.session.unask();
    }

private:
    static void draw_invitation(const Context& context, const Rect& area) {
        if (!context.session.questions().empty()) {
            draw_notice(context.canvas, area, "Grounding…",
                        "The answer follows when grounding ends or is stopped.");
        } else if (draw_notice(
                       context.canvas, area, "Why, or why not?",
                       "Name an atom to see how it is derived, down to the input facts, or where each rule "
                       "that could derive it fails. You can also pick one from the ground program or from an "
                       "atom set.",
                       {"Ask about an atom", Icon::None, "", Button::Look::Primary})) {
            context.after_frame = Action::Ask;
        }
    }

    /// True if the user wants the question before.
    static bool draw_heading(const Context& context, Rect& area, const trace::Explanation& answer) {
        Rect heading = cut_heading(context, area);
        Toolbar tools(context.canvas, heading, Align::Right);
        tool(context, tools, Action::Ask, {"Ask", Icon::None, "Ask about another atom"});
        const bool back =
            context.session.questions().size() > 1 &&
            view_tool(context, tools, Action::Return, {"", Icon::Return, "The question before"});
        draw_title(context, heading, (answer.derived ? "Why " : "Why not ") + answer.atom + "?");
        return back;
    }

    static bool has_children(const std::vector<Reason>& reasons, std::size_t index) {
        return index + 1 < reasons.size() && reasons[index + 1].depth > reasons[index].depth;
    }

    static bool is_first_with_its_rule(const std::vector<Reason>& reasons, std::size_t index) {
        return std::none_of(reasons.data(), &reasons[index],
                            [&](const Reason& earlier) { return earlier.rule == reasons[index].rule; });
    }

    std::vector<std::size_t> unfolded(const std::vector<Reason>& reasons) const {
        std::vector<std::size_t> shown;
        for (std::size_t index = 0; index < reasons.size(); ++index)
            if (shown.empty() || !folded_[shown.back()] ||
                reasons[index].depth <= reasons[shown.back()].depth)
                shown.push_back(index);
        return shown;
    }

    void fold_all(const std::vector<Reason>& reasons) {
        const bool fold = std::find(folded_.begin(), folded_.end(), true) == folded_.end();
        for (std::size_t index = 0; index < reasons.size(); ++index)
            folded_[index] = fold && reasons[index].depth > 0;
    }

    void write(const Context& context, const std::vector<Reason>& reasons, std::size_t index, Row& row) {
        constexpr std::array<std::pair<Icon, Tone>, 4> marks{{{Icon::Check, Tone::Success},
                                                              {Icon::Ring, Tone::Open},
                                                              {Icon::Cross, Tone::Failure},
                                                              {Icon::Dot, Tone::Muted}}};
        const Reason& reason = reasons[index];
        Flow& flow = row.flow;
        row.current = row.selected && reason.position == context.position;
        row.clickable = reason.position || reason.place.line != 0;

        // Indentation slows down with depth, so that a long chain leaves room for its text.
        const float most = flow.room() * 0.5F;
        const float linear = static_cast<float>(reason.depth) * (context.narrow ? 12.0F : 20.0F);
        flow.space(linear < most / 2 ? linear : most - most * most / (4 * linear));
        const Rect handle = flow.take(16);
        if (has_children(reasons, index) && flow.is_drawing()) {
            const Press press = context.canvas.press(handle.grown(6, 3), "fold");
            draw_icon(context.canvas, folded_[index] ? Icon::Closed : Icon::Opened, handle.centre(),
                      press.hovered ? Tone::Text : Tone::Muted);
            if (press.clicked) folded_[index].flip();
        }
        const auto [icon, tone] = marks.at(static_cast<std::size_t>(reason.kind));
        flow.icon(icon, tone).space(2).hang().prose(reason.text, styles::body).space(8);
        if (reason.cut && row.button({"Go on", Icon::Next, "Ask about " + reason.atom + "  (w)"}))
            to_ask_ = reason.atom;
        if (!reason.rule.empty() && (row.selected || is_first_with_its_rule(reasons, index)))
            flow.line().text(on_one_line(reason.rule), {Face::Mono, 12, Tone::Muted});
        if (!row.selected || !reason.position || !context.session.views.allows(View::Step)) return;
        if (flow.line(5);
            row.button({"Show this step", Icon::Next, "Leave for the view of the step  (Enter)"}))
            open(context, reason, {List::Choice::Kind::Open});
        flow.line(3);
    }

    void open(const Context& context, const Reason& reason, List::Choice choice) {
        if (choice.kind == List::Choice::Kind::Why) {
            to_ask_ = reason.atom;
            return;
        }
        if (reason.place.line != 0)
            context.session.highlight.select(context.trace.source_at(reason.place.line, reason.place.column));
        if (!reason.position) return;
        context.go(*reason.position);
        if (choice.kind == List::Choice::Kind::Open) context.session.views.choose(View::Step);
    }

    List list_{{.spacing = 3}};
    std::vector<bool> folded_;
    std::string to_ask_;
    Watched<std::pair<std::string, std::size_t>> question_;
};

} // namespace

std::unique_ptr<Panel> make_why_panel() { return std::make_unique<WhyPanel>(); }

} // namespace groundling::ui
