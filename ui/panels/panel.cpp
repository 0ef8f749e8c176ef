#include "ui/panels/panel.hpp"

namespace groundling::ui {

Rect cut_heading(const Context& context, Rect& area) {
    Rect heading = cut_top(area, context.docked ? 32 : 44).grown(-padding, 0);
    // The corner of a docked pane may hold the button that folds the dock.
    heading.right += context.docked ? -24 : 4;
    return heading;
}

void draw_title(const Context& context, Rect heading, std::string_view title, std::string_view detail) {
    Style style = context.docked ? styles::caption : styles::title;
    if (context.docked && context.focused) style.tone = Tone::Accent;
    cut_left(heading, context.canvas.label(heading, title, style) + 10);
    heading.top += context.docked ? 0 : 1.5F;
    if (heading.width() > 56)
        context.canvas.label(heading, detail, context.docked ? styles::small : styles::muted);
}

void tool(const Context& context, Toolbar& toolbar, Action action, Button button) {
    button.tooltip = with_key(button.tooltip, action);
    if (toolbar.button(button)) context.after_frame = action;
}

bool view_tool(const Context& context, Toolbar& toolbar, Action action, Button button) {
    button.tooltip = with_key(button.tooltip, action);
    return toolbar.button(button) || context.action == action;
}

bool draw_notice(Canvas& canvas, const Rect& area, std::string_view title, std::string_view text,
                 const Button& button) {
    const float width = std::min(400.0F, area.width() - 4 * padding);
    const Point size = Flow(canvas, {0, 0, width, 0}, false).prose(text, styles::muted).size();
    const float title_height = title.empty() ? 0 : 28;
    Rect rest = centred(area, std::max(size.x + 1, canvas.width(title, styles::title) + 1),
                        title_height + size.y + (button.label.empty() ? 0 : 44));
    canvas.label(cut_top(rest, title_height), title, styles::title);
    Flow(canvas, cut_top(rest, size.y + 12), true).prose(text, styles::muted);
    return !button.label.empty() && Toolbar(canvas, rest, Align::Left, 32).button(button);
}

Point panning(Action action) {
    const auto along = [action](Action less, Action more) {
        return 80 * static_cast<float>(static_cast<int>(action == more) - static_cast<int>(action == less));
    };
    return {along(Action::PanLeft, Action::PanRight), along(Action::PanUp, Action::PanDown)};
}

std::string whereabouts(const trace::Trace& trace, const trace::Step& step) {
    if (step.component == none) return "";
    const std::string component = "Component " + trace.component(step.component).name;
    return step.iteration == 0 ? component : component + " · iteration " + grouped(step.iteration);
}

} // namespace groundling::ui
