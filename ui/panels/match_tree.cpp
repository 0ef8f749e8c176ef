#include "ui/panels/figure_view.hpp"
#include "ui/panels/list.hpp"
#include "ui/panels/rule_text.hpp"

namespace groundling::ui {
namespace {

using figures::row_height;

/// One GroundRule call. Only the rows near the window are laid out.
class MatchTreePanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        if (step_.changes_to(context.position.step)) {
            view_.camera.rewind();
            window_ = {0, 0};
            table_ = {};
        }
        Rect heading = cut_heading(context, area);
        view_.draw_tools(context, heading);
        draw_title(context, heading, context.step.title, whereabouts(context.trace, context.step));
        draw_footer(context, area);

        const bool moved = position_.changes_to(context.position);
        const figures::Scene& scene = moved ? lay_out(context, context.position.row, area) : scene_.last();
        const double height = scene.header + static_cast<double>(context.step.rows) * row_height + 4;
        const Extent extent{scene.size.x, std::max<double>(height, scene.size.y - 10)};
        view_.frame(context, area, extent);
        if (moved && context.position.inside) view_.reveal(scene, true, shift());
        lay_out(context, static_cast<Count>(view_.camera.top() / row_height), area);
        view_.show(context, scene_.last(), shift());
        cut_top(area, static_cast<float>(extent.height) * view_.camera.zoom() + 12);
        if (area.height() >= 72) draw_emitted(context, area);
        take_key(context);
    }

private:
    double shift() const { return static_cast<double>(window_.first) * row_height; }

    /// A scene that has a screenful of rows from `first` on.
    const figures::Scene& lay_out(const Context& context, Count first, const Rect& area) {
        const auto visible = static_cast<Count>(area.height() / view_.camera.zoom() / row_height) + 2;
        if (first < window_.first || first + visible > window_.first + window_.count)
            window_ = {first - std::min(first, visible), 3 * visible};
        const bool with_sets =
            !context.has_atoms_pane && window_.first == 0 && context.step.rows <= window_.count;
        const float room = with_sets ? area.width() : 0;
        return scene_.get({context.moment(), window_.first, window_.count, room}, [&] {
            figures::TableOptions options{
                .first_row = window_.first, .rows = window_.count, .ellipses = false};
            options.labels = false;
            if (context.position.inside) options.current = context.position;
            return table_.lay_out(options, room, [&](const figures::TableOptions& chosen) {
                return figures::match_tree(context.trace, context.position.step, chosen);
            });
        });
    }

    /// What the call has emitted so far, in the room that a small tree leaves.
    void draw_emitted(Context context, Rect area) {
        const std::vector<trace::GroundRuleText>& rules = emitted_.get(context.moment(), [&] {
            const Count before = context.trace.ground_program({context.position.step - 1}, {0, 0}).total;
            return context.trace.ground_program(context.position, {before, 200}).entries;
        });
        if (rules.empty()) return;
        cut_bottom(area, 10);
        context.canvas.label(cut_top(area, 24).grown(-padding, 0),
                             "Emitted, with what is simplified away struck through", styles::small);
        if (emitted_count_.changes_to(rules.size()))
            list_.reveal(context.position.inside ? rules.size() - 1 : 0);
        context.action = Action::None;
        const List::Choice choice = list_.draw(context, area, rules.size(), [&](Count index, Row& row) {
            row.current = context.position.inside && rules[index].position.row == context.position.row;
            write_unsimplified(row.flow.hang(24), rules[index]);
        });
        if (choice.opens()) context.go(rules[choice.row].position);
    }

    /// Inside the call σ, and outside it the sum of what it did.
    void draw_footer(const Context& context, Rect& area) {
        const trace::Substitution& sigma =
            sigma_.get(context.moment(), [&] { return context.trace.substitution(context.position); });
        Rect measured = area.grown(-padding, 0);
        const Button button = context.position.inside
                                  ? Button{"Step out", Icon::None, "Show the call as a whole"}
                                  : Button{"Step into", Icon::None, "Go one match at a time"};
        cut_right(measured, width_of(context.canvas, button) + 8);
        const auto write = [&](const Rect& rect, bool drawing) {
            Flow flow(context.canvas, rect, drawing, 24);
            if (context.position.inside) {
                write_substitution(flow, sigma);
            } else {
                flow.label(summary(context.step), styles::muted);
            }
            return flow.size().y;
        };
        Rect footer = cut_bottom(area, std::min(write(measured, false), 72.0F) + 12);
        context.canvas.rule_above(footer.grown(-padding, 0));
        write({measured.left, footer.top + 6, measured.right, footer.bottom}, true);
        footer = cut_top(footer, 36).grown(-padding + 4, 0);
        if (has_matches(context.step) && Toolbar(context.canvas, footer, Align::Right, 26).button(button))
            toggle_inside(context);
    }

    static bool has_matches(const trace::Step& step) { return step.rows > 0 && !step.skipped; }

    static std::string summary(const trace::Step& step) {
        if (!has_matches(step))
            return step.complete ? "Nothing can match" : "Grounding has only begun this call";
        return counted(step.instances, "instance") + " · " + counted(step.new_atoms, "new atom") +
               (step.complete ? "" : " so far");
    }

    static void toggle_inside(const Context& context) {
        context.go({context.position.step, !context.position.inside});
    }

    static void take_key(const Context& context) {
        const Position at = context.position;
        if (!has_matches(context.step)) return;
        if (context.action == (at.inside ? Action::Return : Action::Open)) return toggle_inside(context);
        if (context.action != Action::Up && context.action != Action::Down) return;
        const bool up = context.action == Action::Up;
        if (up && at.row == 0) return context.go({at.step});
        const Count row = up ? at.row - 1 : std::min(at.row + (at.inside ? 1 : 0), context.step.rows - 1);
        const trace::MatchTree tree = context.trace.match_tree(at.step, {row, 1});
        for (const trace::MatchRow& match : tree.rows.entries)
            context.go({at.step, true, row, static_cast<std::uint32_t>(match.cells.size() - 1)});
    }

    FigureView view_;
    trace::StepRange window_{}; ///< Of rows.
    SteadyTable table_;
    Cached<std::tuple<Context::Moment, Count, Count, float>, figures::Scene> scene_;
    Cached<Context::Moment, trace::Substitution> sigma_;
    List list_{{.spacing = 1}};
    Cached<Context::Moment, std::vector<trace::GroundRuleText>> emitted_;
    Watched<std::size_t> emitted_count_;
    Watched<Count> step_;
    Watched<Position> position_;
};

} // namespace

std::unique_ptr<Panel> make_match_tree_panel() { return std::make_unique<MatchTreePanel>(); }

} // namespace groundling::ui
