#include "ui/panels/list.hpp"

namespace groundling::ui {
namespace {

/// Each auxiliary atom, and the aggregate that takes its place.
class AssemblePanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        const Position at = context.position;
        if (growth_.changes_to(context.whole_step())) aggregates_.clear();
        if (position_.changes_to(at)) list_.reveal(at.row);
        const Count count = context.step.rows;
        draw_title(context, cut_heading(context, area), "Assemble",
                   count == 0 ? "" : counted(count, "aggregate") + " rebuilt");
        if (count == 0) return draw_ending(context, area);

        const auto fetch = [&](trace::Window window) {
            window.longest = 600;
            return context.trace.assembled(at.step, window).entries;
        };
        const List::Choice choice = list_.draw(context, area, count, [&](Count index, Row& row) {
            const trace::AssembledAggregate& aggregate = aggregates_.get(index, fetch);
            row.current = at.inside && at.row == index;
            row.source = aggregate.source;
            row.flow.formula(figures::typeset(aggregate.atom))
                .space(10)
                .text("becomes", styles::small)
                .space(10);
            row.flow.hang().text(aggregate.text, styles::code);
        });
        if (choice.opens()) context.go({at.step, true, choice.row});
    }

private:
    static void draw_ending(const Context& context, const Rect& area) {
        Views& views = context.session.views;
        const Button button{views.allows(View::Program) ? "Show the ground program" : ""};
        if (draw_notice(context.canvas, area, "Grounding is complete",
                        "No aggregate is left in the ground rules, so none has to be rebuilt.", button))
            views.choose(View::Program);
    }

    List list_{{.spacing = 8, .ruled = true}};
    Pages<trace::AssembledAggregate> aggregates_;
    Watched<Context::Moment> growth_;
    Watched<Position> position_;
};

} // namespace

std::unique_ptr<Panel> make_assemble_panel() { return std::make_unique<AssemblePanel>(); }

} // namespace groundling::ui
