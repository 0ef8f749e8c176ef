#include "ui/panels/figure_view.hpp"

namespace groundling::ui {
namespace {

/// All calls of the current component, as in the paper's Figures 5 and 7. Outside components, those of all.
class ComponentPanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        Rect heading = cut_heading(context, area);
        view_.draw_tools(context, heading);
        trace::StepRange steps{0, context.trace.step_count()};
        if (context.step.component == none) {
            draw_title(context, heading, "All components");
        } else {
            const trace::ComponentNode component = context.trace.component(context.step.component);
            draw_title(context, heading, "Component " + component.name,
                       counted(component.iterations, "iteration"));
            steps = component.steps;
        }
        if (context.trace.component_count() == 0) {
            draw_notice(context.canvas, area, "No components", "The program has no rules.");
            return;
        }
        if (component_.changes_to(context.step.component)) show_from({});

        const bool moved = position_.changes_to(context.position) && context.step.iteration > 0;
        if (lay_out(context, steps, area).focus.height() == 0 && moved) show_from(context.position);
        const figures::Scene& scene = lay_out(context, steps, area);
        view_.frame(context, area, extent_of(scene));
        if (moved) view_.reveal(scene, context.position.inside);
        const auto link = view_.show(context, scene);
        if (link && link->kind == figures::Link::Kind::More) show_from(link->position);
        if (context.action == Action::Up)
            context.session.navigation.move(context.trace, Stride::Step, Direction::Backward);
        if (context.action == Action::Down)
            context.session.navigation.move(context.trace, Stride::Step, Direction::Forward);
    }

private:
    void show_from(Position first) {
        first_ = first;
        table_ = {};
        view_.camera.rewind();
    }

    const figures::Scene& lay_out(const Context& context, trace::StepRange steps, const Rect& area) {
        const bool in_quiz = context.session.navigation.hold().has_value();
        return scene_.get({context.moment(), first_, steps.count, in_quiz, area.width()}, [&] {
            figures::TableOptions options{.first_step = first_.step, .first_row = first_.row, .rows = 120};
            if (context.step.component != none || in_quiz) options.current = context.position;
            options.hide_later = in_quiz;
            // The sets of many iterations would take longer to lay out than a frame has.
            const float room = steps.count <= 48 ? area.width() : 0;
            return table_.lay_out(options, room, [&](const figures::TableOptions& chosen) {
                return figures::trace_table(context.trace, steps, chosen);
            });
        });
    }

    FigureView view_;
    Position first_{};
    SteadyTable table_;
    Cached<std::tuple<Context::Moment, Position, Count, bool, float>, figures::Scene> scene_;
    Watched<std::uint32_t> component_;
    Watched<Position> position_;
};

} // namespace

std::unique_ptr<Panel> make_component_panel() { return std::make_unique<ComponentPanel>(); }

} // namespace groundling::ui
