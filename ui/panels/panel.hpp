#pragma once

#include "ui/model/caches.hpp"
#include "ui/model/session.hpp"
#include "ui/model/wording.hpp"
#include "ui/widgets/buttons.hpp"
#include "ui/widgets/flow.hpp"

namespace groundling::ui {

/// What a panel is drawn with. Its position stays the same for a whole frame, wherever a click leads.
struct Context {
    Canvas& canvas;
    Session& session;
    const trace::Trace& trace;
    Position position;
    const trace::Step& step;
    std::uint32_t lit;   ///< The source rule that is lit.
    Action& after_frame; ///< For the session, which may replace the trace for it.
    bool narrow = false;
    bool has_atoms_pane = false;
    bool docked = false;
    bool focused = false;
    Action action = Action::None; ///< The key that was pressed, if the view is focused.

    void go(Position target) const { session.navigation.go(target); }

    /// Changes when what is known of the current step does.
    using Moment = std::pair<Position, Count>;
    Moment moment() const { return {position, step.complete ? 0 : session.run().revision()}; }
    /// The same, but for moves inside the step.
    Moment whole_step() const { return {{position.step}, moment().second}; }
};

/// A view with its scroll position and caches. It lives as long as the trace that it shows.
class Panel {
public:
    virtual ~Panel() = default;
    virtual void draw(const Context& context, Rect area) = 0;
};

/// Takes the strip of a heading off `area`. Tools are taken from its right end before the title is drawn.
Rect cut_heading(const Context& context, Rect& area);
void draw_title(const Context& context, Rect heading, std::string_view title, std::string_view detail = "");

/// A button that does what the key of `action` does, and names that key in its tooltip.
void tool(const Context& context, Toolbar& toolbar, Action action, Button button);
/// The same for an action of the view; true after a click or the key.
bool view_tool(const Context& context, Toolbar& toolbar, Action action, Button button);

/// What a view shows when it has nothing to show. True if its button, if any, is clicked.
bool draw_notice(Canvas& canvas, const Rect& area, std::string_view title, std::string_view text,
                 const Button& button = {});

/// How far a key pans a view.
Point panning(Action action);

/// "Component 7.1 · iteration 2", or less of it.
std::string whereabouts(const trace::Trace& trace, const trace::Step& step);

// The views of a step, in the order of Step::Kind. Analyze is shown by the graph.
std::unique_ptr<Panel> make_rewrite_panel();
std::unique_ptr<Panel> make_prepare_panel();
std::unique_ptr<Panel> make_match_tree_panel();
std::unique_ptr<Panel> make_propagate_panel();
std::unique_ptr<Panel> make_assemble_panel();

// The others, in the order of View.
std::unique_ptr<Panel> make_graph_panel();
std::unique_ptr<Panel> make_component_panel();
std::unique_ptr<Panel> make_program_panel();
std::unique_ptr<Panel> make_why_panel();
std::unique_ptr<Panel> make_profile_panel();
std::unique_ptr<Panel> make_order_panel();
std::unique_ptr<Panel> make_outline_panel();
std::unique_ptr<Panel> make_pseudocode_panel();
std::unique_ptr<Panel> make_atoms_panel();
std::unique_ptr<Panel> make_legend_panel();
std::unique_ptr<Panel> make_keys_panel();

// What is always there.
std::unique_ptr<Panel> make_timeline();
void draw_controls(const Context& context, Rect area);
void draw_tab_bar(Canvas& canvas, Views& views, const Arrangement& arrangement);

/// Takes the place of all views while there is no step, and says why.
void draw_status(Canvas& canvas, Session& session, const Rect& area);

} // namespace groundling::ui
