#include "ui/figures/figures.hpp"
#include "ui/panels/list.hpp"

namespace groundling::ui {
namespace {

using trace::AggregateState;

/// For each aggregate instance its tuples, its bounds against the guards, and the verdict.
class PropagatePanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        const Position at = context.position;
        if (growth_.changes_to(context.whole_step())) states_.clear();
        if (position_.changes_to(at)) {
            list_.select(at.inside ? std::optional(at.row) : std::nullopt);
            list_.reveal(at.inside ? at.row : first_new(context.trace, at.step));
        }
        draw_title(context, cut_heading(context, area), "Propagate",
                   whereabouts(context.trace, context.step) + " · " +
                       counted(context.step.new_atoms, "new atom"));
        if (context.step.rows == 0) {
            draw_notice(context.canvas, area, "Nothing to propagate",
                        "No aggregate has gained a tuple since the last Propagate.");
            return;
        }
        const auto fetch = [&](trace::Window window) {
            return context.trace.propagated(at.step, window).entries;
        };
        const List::Choice choice = list_.draw(context, area, context.step.rows, [&](Count index, Row& row) {
            const AggregateState& state = states_.get(index, fetch);
            row.current = at.inside && at.row == index;
            write(state, row.flow);
        });
        if (!choice.opens()) return;
        context.go({at.step, true, choice.row});
        context.session.highlight.select(states_.get(choice.row, fetch).source);
    }

private:
    /// Among the first few instances; else 0.
    static Count first_new(const trace::Trace& trace, Count step) {
        const std::vector<AggregateState> states = trace.propagated(step, {0, 16}).entries;
        const auto found = std::find_if(states.begin(), states.end(),
                                        [](const AggregateState& state) { return state.is_new; });
        return found == states.end() ? 0 : static_cast<Count>(found - states.begin());
    }

    static void write(const AggregateState& state, Flow& flow) {
        constexpr float line_width = 280;
        const bool beside = flow.room() >= 2 * line_width;
        const figures::Scene line =
            figures::number_line(state, beside ? line_width : std::min(440.0F, flow.room()));
        const Rect side = flow.take_column(beside ? line_width + 12 : 0);
        if (beside && flow.is_drawing()) flow.canvas().paint(line, {side.left + 12, side.top});

        flow.formula(figures::typeset(state.atom)).space(10);
        write_verdict(state, flow);
        write_tuples("certain", state.certain, flow.line(4));
        write_tuples("possible", state.possible, flow.paragraph());
        if (!beside) flow.paragraph(6).scene(line);
        flow.paragraph(2).prose(state.sentence, styles::muted).line();
        if (beside) flow.line(std::max(0.0F, line.size.y - flow.size().y));
    }

    static void write_verdict(const AggregateState& state, Flow& flow) {
        const std::string when = state.is_new ? "new: " : "";
        switch (state.verdict) {
        case AggregateState::Verdict::Fact:
            flow.chip(when + "a fact", styles::caption.in(Tone::Success), Tone::SuccessWash);
            return;
        case AggregateState::Verdict::Possible:
            flow.chip(when + "possible", styles::caption.in(Tone::Open), Tone::OpenWash);
            return;
        case AggregateState::Verdict::Unreached:
            flow.chip("not reached", styles::caption, Tone::Hover);
            return;
        }
    }

    static void write_tuples(std::string_view label, const trace::Listing<std::string>& tuples, Flow& flow) {
        const std::size_t shown = std::min<std::size_t>(tuples.entries.size(), 24);
        flow.label(label, styles::small).space(58 - flow.canvas().width(label, styles::small)).hang();
        for (std::size_t index = 0; index < shown; ++index)
            flow.chip(tuples.entries[index], styles::code, Tone::Hover);
        if (tuples.total == 0) flow.text("none", styles::small);
        if (tuples.total > shown) flow.text("and " + grouped(tuples.total - shown) + " more", styles::small);
    }

    List list_{{.spacing = 9, .line_height = 22, .ruled = true}};
    Pages<AggregateState> states_;
    Watched<Context::Moment> growth_;
    Watched<Position> position_;
};

} // namespace

std::unique_ptr<Panel> make_propagate_panel() { return std::make_unique<PropagatePanel>(); }

} // namespace groundling::ui
