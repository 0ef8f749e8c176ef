#include "ui/panels/list.hpp"

#include <cmath>

namespace groundling::ui {
namespace {

/// The costs of the two body orders side by side, and that of naive instantiation.
class OrderPanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        Session& session = context.session;
        const Sides sides{&session.costs(Order::Written), &session.costs(Order::Optimised)};
        draw_heading(context, area, sides);
        const double naive =
            naive_.get(session.run().revision(), [&] { return context.trace.naive_instances(); });
        const std::size_t rules = std::min(sides[0]->rules.size(), sides[1]->rules.size());
        const List::Choice choice = list_.draw(context, area, rules + 2, [&](Count index, Row& row) {
            row.clickable = index >= 2;
            if (index == 0) return write_totals(context, sides, row.flow);
            if (index == 1) return write_naive(naive, sides, rules > 0, row.flow);
            write_rule(sides[0]->rules[index - 2], sides[1]->rules[index - 2], row);
        });
        if (choice.opens() && choice.row >= 2)
            session.highlight.select(sides[0]->rules[choice.row - 2].source);
    }

private:
    using Sides = std::array<const Costs*, 2>;
    static constexpr float order_column = 84;

    static void draw_heading(const Context& context, Rect& area, const Sides& sides) {
        Rect heading = cut_heading(context, area);
        Toolbar tools(context.canvas, heading, Align::Right);
        const auto traced = static_cast<std::size_t>(context.session.request().order);
        const std::string tooltip = with_key("The order that is traced", Action::SwitchOrder);
        if (tools.choice({"Written", "Optimised"}, traced, tooltip).value_or(traced) != traced)
            context.after_frame = Action::SwitchOrder;
        if (!context.narrow) context.canvas.label(tools.take(48), "Trace", styles::muted, Align::Right);
        // The controls below stop and continue only a traced run that is unfinished.
        const RunState other = sides.at(1 - traced)->state;
        if (sides.at(traced)->state == RunState::Done &&
            (other == RunState::Running || other == RunState::Stopped || other == RunState::Limit))
            tool(context, tools, Action::StopOrContinue,
                 {other == RunState::Running ? "Stop" : "Continue", Icon::None,
                  "The grounding in the other order"});
        draw_title(context, heading, "Body order");
    }

    static void write_totals(const Context& context, const Sides& sides, Flow& flow) {
        flow.prose(
                "The written order matches the new atom first and the rest as written. The optimised order "
                "tests early and takes the literal with the fewest matches next.",
                styles::muted)
            .line(12);
        const float gap = 10;
        const float width = std::min(340.0F, (flow.room() - gap) / 2);
        const Rect top = flow.take(0);
        flow.line(112);
        if (!flow.is_drawing()) return;
        const Count most = std::max<Count>({sides[0]->total.matches, sides[1]->total.matches, 1});
        for (std::size_t side = 0; side < sides.size(); ++side) {
            const float left = top.left + static_cast<float>(side) * (width + gap);
            draw_card(context, {left, top.top, left + width, top.top + 130}, static_cast<Order>(side),
                      *sides.at(side), most);
        }
    }

    static void draw_card(const Context& context, Rect card, Order order, const Costs& costs, Count most) {
        Canvas& canvas = context.canvas;
        const bool traced = order == context.session.request().order;
        canvas.fill(card, Tone::Panel, corner_radius);
        canvas.outline(card, traced ? Tone::Accent : Tone::Border, corner_radius);
        card = card.grown(-padding, -8);
        Rect title = cut_top(card, 22);
        cut_left(title,
                 canvas.label(title, order == Order::Written ? "Written" : "Optimised", styles::strong) + 6);
        const bool unfinished = costs.state != RunState::Done;
        const char* state = costs.state == RunState::Running ? "running" : "unfinished";
        canvas.label(title,
                     unfinished ? state
                     : traced   ? "traced"
                                : "",
                     styles::small.in(unfinished ? Tone::Open : Tone::Accent), Align::Right);

        Rect figure = cut_top(card, 34);
        const std::string matches =
            card.width() < 260 ? abbreviated(costs.total.matches) : grouped(costs.total.matches);
        cut_left(figure, canvas.label(figure, matches, {Face::SansBold, 22}) + 6);
        cut_top(figure, 6);
        canvas.label(figure, "matches", styles::muted);
        Rect bar = cut_top(card, 6);
        canvas.fill(bar, Tone::Track, 3);
        const float share = static_cast<float>(costs.total.matches) / static_cast<float>(most);
        canvas.fill(cut_left(bar, std::max(2.0F, bar.width() * share)), Tone::Accent, 3);
        cut_top(card, 10);
        canvas.label(cut_top(card, 20), counted(costs.total.instances, "instance"), styles::body);
        // A short run's time is mostly the browser compiling the grounder.
        const bool timed = most >= 100'000;
        canvas.label(cut_top(card, 20), timed ? duration(costs.total.seconds) : "too quick to time",
                     timed ? styles::body : styles::muted);
    }

    static void write_naive(double naive, const Sides& sides, bool with_header, Flow& flow) {
        flow.text("Naive instantiation, which tries every term for every variable, would make ",
                  styles::body);
        flow.text(std::isinf(naive) ? "infinitely many" : magnitude(naive), styles::strong);
        flow.text(naive == 1 ? " instance" : " instances", styles::body);
        flow.text(sides[0]->state == RunState::Done ? "." : " of the terms so far.", styles::body);
        if (!with_header) return;
        flow.line(18)
            .trailing("Optimised", styles::caption, order_column)
            .trailing("Written", styles::caption, order_column);
        flow.label("Matches by rule", styles::caption);
    }

    static void write_rule(const trace::RuleProfile& written, const trace::RuleProfile& optimised, Row& row) {
        const auto style = [](Count own, Count other) {
            return own < other ? styles::strong.in(Tone::Success) : styles::body;
        };
        row.source = written.source;
        row.flow.trailing(abbreviated(optimised.matches), style(optimised.matches, written.matches),
                          order_column);
        row.flow.trailing(abbreviated(written.matches), style(written.matches, optimised.matches),
                          order_column);
        row.flow.label(on_one_line(written.text), styles::code);
    }

    List list_{{.spacing = 4}};
    Cached<Count, double> naive_;
};

} // namespace

std::unique_ptr<Panel> make_order_panel() { return std::make_unique<OrderPanel>(); }

} // namespace groundling::ui
