#include "ui/tracer.hpp"

#include <imgui_internal.h>

namespace groundling::ui {
namespace {

using MakePanel = std::unique_ptr<Panel> (*)();

constexpr std::array<MakePanel, 6> step_panels{make_rewrite_panel,   make_graph_panel,
                                               make_prepare_panel,   make_match_tree_panel,
                                               make_propagate_panel, make_assemble_panel};

constexpr std::array<MakePanel, 11> view_panels{make_graph_panel,   make_component_panel,  make_program_panel,
                                                make_why_panel,     make_profile_panel,    make_order_panel,
                                                make_outline_panel, make_pseudocode_panel, make_atoms_panel,
                                                make_legend_panel,  make_keys_panel};

/// The title of a pane alone; true if it is clicked.
bool draw_folded(const Context& context, Pane pane) {
    const std::string_view title = names_of(pane.view).title;
    const Rect heading = cut_heading(context, pane.area);
    const Press press = context.canvas.press(heading, title);
    context.canvas.label(heading, title, styles::caption.in(press.hovered ? Tone::Text : Tone::Muted));
    return press.clicked;
}

/// ImGui needs a font to measure its windows by, although Canvas draws all text.
void adopt_glyph_atlas(ImFontAtlas& atlas) {
    ImFont* font = IM_NEW(ImFont);
    font->ContainerAtlas = &atlas;
    font->FontSize = styles::body.size;
    atlas.Fonts.push_back(font);
    atlas.Flags |= ImFontAtlasFlags_NoBakedLines;
    atlas.TexUvWhitePixel = {0.5F / Glyphs::width, 0.5F / Glyphs::height};
    atlas.TexReady = true;
}

} // namespace

Tracer::Tracer(Session& session, SystemFont system_font) : canvas(std::move(system_font)), session_(session) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    adopt_glyph_atlas(*io.Fonts);
    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = style.DisplaySafeAreaPadding = {0, 0};
    style.WindowMinSize = {1, 1};
    style.WindowBorderSize = style.PopupBorderSize = 0;
}

Tracer::~Tracer() { ImGui::DestroyContext(); }

bool Tracer::press(std::string_view key) {
    const bool menu_open = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    close_menu_ = menu_open;
    if (key == "Escape") return menu_open || session_.views.close_help();
    if (const std::optional<View> view = view_on_key(key)) {
        session_.views.choose(*view);
        return session_.views.allows(*view);
    }
    const Action action = action_on_key(key);
    if (is_for_view(action)) {
        view_action_ = action;
    } else {
        session_.perform(action);
    }
    return action != Action::None;
}

Tracer::Frame Tracer::frame(Point size, double now) {
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {size.x, size.y};
    io.DeltaTime = static_cast<float>(std::max(0.001, now - std::exchange(last_frame_, now)));
    const bool atlas_was_full = canvas.glyphs.is_full();
    if (atlas_was_full) canvas.glyphs.clear();
    if (session_.trace() != nullptr)
        if (const auto wait = session_.navigation.play(session_.run(), now)) canvas.wake_in(*wait);

    ImGui::NewFrame();
    if (std::exchange(close_menu_, false)) ImGui::ClosePopupsOverWindow(nullptr, false);
    if (!io.MouseDown[0] && !io.MouseReleased[0]) canvas.dragging = false;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(io.DisplaySize);
    ImGui::Begin("Tracer", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::GetWindowDrawList()->_FringeScale = 1 / canvas.pixel_ratio;
    // ImGui rounds a window down to CSS pixels, which could leave out the last row of the device's.
    ImGui::PushClipRect({0, 0}, io.DisplaySize, false);
    draw(size);
    tooltips_.draw(canvas);
    ImGui::PopClipRect();
    ImGui::End();
    ImGui::Render();

    view_action_ = Action::None;
    canvas.pinch = 1;
    // ImGui takes a press and its release in separate frames.
    if (!GImGui->InputEventsQueue.empty() || (canvas.glyphs.is_full() && !atlas_was_full)) canvas.wake_in(0);
    return {ImGui::GetDrawData(), canvas.take_wake(), ImGui::GetMouseCursor() == ImGuiMouseCursor_Hand};
}

void Tracer::draw(Point size) {
    if (generation_.changes_to(session_.generation())) {
        panels_.clear();
        timeline_ = make_timeline();
    }
    const Position position = session_.navigation.position();
    const trace::Step step =
        session_.trace() == nullptr ? trace::Step{} : session_.trace()->step(position.step);
    const Arrangement arrangement = session_.views.arrange(size, step.kind < trace::Step::Kind::Prepare);
    canvas.fill({0, 0, size.x, size.y}, Tone::Paper);
    draw_tab_bar(canvas, session_.views, arrangement);
    const std::uint32_t lit = session_.highlight.lit();
    session_.highlight.pointed = none;

    Action after_frame = Action::None;
    const trace::Trace& trace = session_.trace() == nullptr ? no_trace_ : *session_.trace();
    Context context{canvas, session_, trace, position, step, lit, after_frame, arrangement.narrow};
    context.has_atoms_pane = arrangement.shows(View::Atoms);
    if (session_.trace() == nullptr) {
        const Pane whole{arrangement.main.view, {0, arrangement.tab_bar.bottom, size.x, size.y}};
        return is_help(whole.view) ? draw_view(context, whole) : draw_status(canvas, session_, whole.area);
    }
    draw_panes(context, arrangement);
    canvas.fill({0, arrangement.timeline.top, size.x, size.y}, Tone::Panel);
    timeline_->draw(context, arrangement.timeline);
    draw_controls(context, arrangement.controls);
    session_.perform(after_frame);
    if (session_.highlight.lit() != lit || session_.navigation.position() != position) canvas.wake_in(0);
}

void Tracer::draw_panes(const Context& context, const Arrangement& arrangement) {
    Rect dock = arrangement.dock;
    const bool folded = arrangement.dock_folded;
    Context docked = context;
    docked.docked = true;
    docked.action = view_action_;
    draw_view(context, arrangement.main);
    for (const Pane& pane : arrangement.docked) {
        if (!folded || !pane.area.overlaps(dock)) {
            draw_view(docked, pane);
        } else if (draw_folded(docked, pane)) {
            session_.views.fold_dock(false);
        }
        if (pane.area.top > arrangement.tab_bar.bottom) canvas.rule_above(pane.area);
    }
    for (const Pane& pane : arrangement.docked)
        if (pane.area.left > 0) canvas.rule_left_of(pane.area);
    if (arrangement.main.area.left > 0) canvas.rule_left_of(arrangement.main.area);
    if (dock.height() == 0) return;
    Rect corner = cut_top(dock, 32).grown(-6, 0);
    Toolbar tools(canvas, corner, Align::Right, 24);
    const Button button{"", folded ? Icon::Upward : Icon::Opened, folded ? "Unfold" : "Fold",
                        Button::Look::Plain};
    if (view_tool(docked, tools, Action::FoldDock, button)) session_.views.fold_dock(!folded);
}

void Tracer::draw_view(Context context, const Pane& pane) {
    // The ground program is focused as a tab only.
    const bool is_copy = context.docked && pane.view == View::Program;
    context.focused = pane.view == session_.views.focused() && !is_copy;
    context.action = context.focused ? std::exchange(view_action_, Action::None) : Action::None;
    const Scope scope(pane.area, static_cast<Count>(pane.view));
    if (pane.view == View::Outline && context.docked) canvas.fill(pane.area, Tone::Panel);
    panel_for(pane.view, context.step.kind).draw(context, pane.area);
}

Panel& Tracer::panel_for(View view, trace::Step::Kind kind) {
    const MakePanel make = view == View::Step ? step_panels.at(static_cast<std::size_t>(kind))
                                              : view_panels.at(static_cast<std::size_t>(view) - 1);
    std::unique_ptr<Panel>& panel = panels_[make];
    if (!panel) panel = make();
    return *panel;
}

} // namespace groundling::ui
