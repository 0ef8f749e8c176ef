#pragma once

#include "ui/panels/panel.hpp"
#include "ui/widgets/floating.hpp"

struct ImDrawData;

namespace groundling::ui {

/// The whole interface: it arranges the panels and draws them with Dear ImGui.
class Tracer {
public:
    Tracer(Session& session, SystemFont system_font);
    Tracer(const Tracer&) = delete;
    Tracer& operator=(const Tracer&) = delete;
    ~Tracer();

    Canvas canvas;

    /// A key by the browser's name. False if it means nothing here. The next frame finishes what it began.
    bool press(std::string_view key);

    struct Frame {
        const ImDrawData* shapes = nullptr;
        std::optional<double> next{}; ///< Seconds until a frame is due although no input comes.
        bool pointing = false;        ///< The pointer is on something to click.
    };
    /// `size` is in CSS pixels and `now` in seconds.
    Frame frame(Point size, double now);

private:
    void draw(Point size);
    void draw_panes(const Context& context, const Arrangement& arrangement);
    void draw_view(Context context, const Pane& pane);
    Panel& panel_for(View view, trace::Step::Kind kind);

    Session& session_;
    trace::Trace no_trace_{trace::Request{}}; ///< For the help, which is also shown without a program.
    std::map<std::unique_ptr<Panel> (*)(), std::unique_ptr<Panel>> panels_;
    std::unique_ptr<Panel> timeline_;
    Tooltips tooltips_;
    Watched<Count> generation_;
    Action view_action_ = Action::None;
    bool close_menu_ = false;
    double last_frame_ = 0;
};

} // namespace groundling::ui
