#include "ui/panels/panel.hpp"

namespace groundling::ui {
namespace {

void draw_transport(const Context& context, Toolbar& tools) {
    const Navigation& navigation = context.session.navigation;
    const bool at_start = context.position == Position{};
    const bool at_last_step = context.position.step + 1 == context.trace.step_count();
    const bool at_end =
        at_last_step && !context.trace.move(context.position, navigation.stride, Direction::Forward);
    const auto plain = Button::Look::Plain;
    const auto outlined = Button::Look::Outlined;
    if (!context.narrow)
        tool(context, tools, Action::First, {"", Icon::First, "First step", plain, !at_start});
    tool(context, tools, Action::Back,
         {context.narrow ? "" : "Back", Icon::Back, "Back", outlined, !at_start});
    tool(context, tools, Action::Next, {"Next", Icon::Next, "Forward", Button::Look::Primary, !at_end});
    if (!context.narrow)
        tool(context, tools, Action::Last, {"", Icon::Last, "Last step", plain, !at_last_step});
}

void draw_stride(const Context& context, Toolbar& tools, bool roomy) {
    Stride& stride = context.session.navigation.stride;
    const std::vector<std::string> labels{"Match", "Step", "Iteration", "Component"};
    const std::string tooltip = with_key("How far Back, Next and Play move", Action::ChangeStride);
    const auto chosen = static_cast<std::size_t>(stride);
    if (!context.narrow) context.canvas.label(tools.take(24), "by", styles::muted, Align::Right);
    const auto clicked = roomy ? tools.choice(labels, chosen, tooltip)
                               : tools.menu({labels[chosen], Icon::Opened, tooltip}, labels, chosen);
    if (clicked) stride = static_cast<Stride>(*clicked);
}

void draw_play(const Context& context, Toolbar& tools, bool with_speed) {
    Navigation& navigation = context.session.navigation;
    tool(context, tools, Action::Play,
         navigation.is_playing() ? Button{"", Icon::Pause, "Pause", Button::Look::Chosen}
                                 : Button{"", Icon::Play, "Play"});
    if (!with_speed) return;
    std::vector<std::string> labels;
    labels.reserve(Navigation::speeds.size());
    for (const double speed : Navigation::speeds)
        labels.push_back((speed < 1 ? "0.5" : magnitude(speed)) + "×");
    const Button button{labels[navigation.speed], Icon::Opened, "Moves a second", Button::Look::Plain};
    navigation.speed = tools.menu(button, labels, navigation.speed).value_or(navigation.speed);
}

/// Stop or Continue, and how much of the budget is spent.
void draw_run(const Context& context, Toolbar& tools, bool roomy) {
    const Run& run = context.session.run();
    if (run.is_running()) {
        tool(context, tools, Action::StopOrContinue, {"Stop", Icon::None, "Stop grounding"});
    } else if (run.is_paused()) {
        tool(context, tools, Action::StopOrContinue,
             {"Continue", Icon::None, "Go on grounding", Button::Look::Chosen});
    } else {
        return;
    }
    if (!roomy) return;
    Rect meter = tools.take(112).grown(-4, 0);
    context.canvas.tooltip(meter, run.is_running() ? "Grounding pauses when the bar is full"
                                                   : "Grounding is paused");
    Rect bar = cut_bottom(meter, 6);
    bar.bottom -= 2;
    context.canvas.label(meter, abbreviated(run.instances()) + " instances", styles::small);
    context.canvas.fill(bar, Tone::Border, 2);
    context.canvas.fill(cut_left(bar, bar.width() * run.budget_spent()),
                        run.is_running() ? Tone::Accent : Tone::Open, 2);
}

void draw_counter(const Context& context, const Rect& area) {
    const Count last = context.trace.step_count() - 1;
    const char* more = context.session.run().state() == RunState::Done ? "" : "+";
    for (const std::string& text : {"Step " + grouped(context.position.step) + " of " + grouped(last) + more,
                                    abbreviated(context.position.step) + " / " + abbreviated(last) + more}) {
        if (context.canvas.width(text, styles::muted) > area.width()) continue;
        context.canvas.label(area, text, styles::muted, Align::Right);
        return;
    }
}

} // namespace

void draw_controls(const Context& context, Rect area) {
    const Run& run = context.session.run();
    const bool unfinished = run.is_running() || run.is_paused();
    const float room = area.width() - (unfinished ? 80 : 0);
    const float height = context.narrow ? 36 : control_height;
    area = {area.left + padding - 4, area.top, area.right - padding + 4, area.bottom - 4};
    Toolbar left(context.canvas, area, Align::Left, height);
    Toolbar right(context.canvas, area, Align::Right, height);
    draw_transport(context, left);
    draw_stride(context, left, room >= (unfinished ? 940 : 760));
    if (!context.narrow) left.take(8);
    draw_play(context, left, room >= (context.narrow ? 340 : 520));
    draw_run(context, right, room >= 700);
    cut_right(area, 4);
    draw_counter(context, area);
}

} // namespace groundling::ui
