#include "ui/figures/figures.hpp"
#include "ui/panels/figure_view.hpp"

#include <cmath>

namespace groundling::ui {
namespace {

class GraphPanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        const std::uint32_t rules = context.trace.rule_count();
        Rect heading = cut_heading(context, area);
        if (rules > 0) draw_tools(context, heading);
        draw_title(
            context, heading, context.narrow ? "Graph" : "Dependency graph",
            counted(rules, "rule") +
                (context.narrow ? "" : " in " + counted(context.trace.component_count(), "component")));
        if (rules == 0) {
            draw_notice(context.canvas, area, "No rules", "Facts are not nodes of the dependency graph.");
            return;
        }
        take_key(context);
        const bool moved = follow(context);
        const figures::Scene& scene = lay_out(context, area);
        view_.frame(context, area, extent_of(scene));
        if (moved) reveal(scene);
        if (const auto link = view_.show(context, scene)) open(*link);
    }

private:
    void draw_tools(const Context& context, Rect& heading) {
        view_.draw_tools(context, heading);
        Toolbar tools(context.canvas, heading, Align::Right);
        bool& prepared = context.session.graph_prepared;
        const auto toggle = [](bool on) { return on ? Button::Look::Chosen : Button::Look::Outlined; };
        if (context.trace.rule_count() > context.trace.component_count() &&
            view_tool(
                context, tools, Action::FoldAll,
                {"Fold", Icon::None, "Show each component as one box", toggle(!options_.folded.empty())}))
            fold_all(context.trace);
        if (view_tool(context, tools, Action::Prepared,
                      {"Prepared", Icon::None, "Show the rules as Prepare copies them", toggle(prepared)})) {
            prepared = !prepared;
            scene_.forget();
        }
        if (context.session.highlight.selected != none && heading.width() > 300)
            tool(context, tools, Action::NextCall,
                 {"Run to rule", Icon::None, "Go to the next call of the selected rule"});
    }

    void take_key(const Context& context) {
        const std::uint32_t last = context.trace.rule_count() - 1;
        if (context.action == Action::Up || context.action == Action::Down) {
            const bool up = context.action == Action::Up;
            cursor_ = cursor_ == none ? 0 : up ? std::max(cursor_, 1U) - 1 : std::min(cursor_ + 1, last);
            context.session.highlight.select(context.session.source_of(cursor_));
            selected_.changes_to(context.session.highlight.selected);
        }
        if (context.action == Action::Open) context.after_frame = Action::NextCall;
        if (context.action == Action::Fold && cursor_ != none) fold(context.trace.rule(cursor_).component);
    }

    /// Puts the cursor on the current rule or on one that is newly selected; true if it has moved.
    bool follow(const Context& context) {
        const std::uint32_t selected = context.session.highlight.selected;
        if (selected_.changes_to(selected) && selected != none &&
            selected != context.session.source_of(cursor_))
            for (const std::uint32_t rule : context.trace.source(selected).rules) cursor_ = rule;
        if (step_.changes_to(context.position.step) && context.step.component != none)
            cursor_ = context.step.rule != none ? context.step.rule
                                                : context.trace.component(context.step.component).first_rule;
        if (!shown_cursor_.changes_to(cursor_) || cursor_ == none) return false;
        if (cursor_ < options_.first_rule || cursor_ >= options_.first_rule + options_.rules)
            show_from(cursor_);
        return true;
    }

    const figures::Scene& lay_out(const Context& context, const Rect& area) {
        // A little zoom is better than wrapped rules. Steps of width spare most layouts during a resize.
        const float width = std::max(440.0F, 46 * std::floor(area.width() / 40));
        const std::uint32_t rule = context.lit == none ? context.step.rule : none;
        return scene_.get({context.lit, rule, context.step.component, width}, [&] {
            options_.prepared = context.session.graph_prepared;
            options_.width = width;
            options_.component = context.step.component;
            options_.lit.assign(rule == none ? 0 : 1, rule);
            if (context.lit != none) options_.lit = context.trace.source(context.lit).rules;
            return figures::dependency_graph(context.trace, options_);
        });
    }

    void reveal(const figures::Scene& scene) {
        Rect target = scene.focus;
        for (const figures::Region& region : scene.regions)
            if (region.link.kind == figures::Link::Kind::Rule && region.link.rule == cursor_)
                target = region.rect;
        if (target.height() > 0) view_.camera.reveal_down(target);
    }

    void open(const figures::Link& link) {
        if (link.kind == figures::Link::Kind::Fold) fold(link.component);
        if (link.kind == figures::Link::Kind::Rule || link.kind == figures::Link::Kind::More)
            cursor_ = link.rule;
    }

    void show_from(std::uint32_t rule) {
        options_.first_rule = rule - std::min(rule, options_.rules / 2);
        scene_.forget();
    }

    void fold(std::uint32_t component) {
        if (std::erase(options_.folded, component) == 0) options_.folded.push_back(component);
        scene_.forget();
    }

    void fold_all(const trace::Trace& trace) {
        const bool unfold = !options_.folded.empty();
        options_.folded.clear();
        for (std::uint32_t component = 0; !unfold && component < trace.component_count(); ++component)
            if (trace.component(component).rule_count > 1) options_.folded.push_back(component);
        scene_.forget();
    }

    FigureView view_;
    figures::GraphOptions options_{.foldable = true};
    Cached<std::tuple<std::uint32_t, std::uint32_t, std::uint32_t, float>, figures::Scene> scene_;
    std::uint32_t cursor_ = none; ///< The rule that keys act on, and that is kept in sight.
    Watched<std::uint32_t> shown_cursor_;
    Watched<std::uint32_t> selected_;
    Watched<Count> step_;
};

} // namespace

std::unique_ptr<Panel> make_graph_panel() { return std::make_unique<GraphPanel>(); }

} // namespace groundling::ui
