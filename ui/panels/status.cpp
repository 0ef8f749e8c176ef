#include "ui/panels/panel.hpp"

namespace groundling::ui {

void draw_status(Canvas& canvas, Session& session, const Rect& area) {
    const auto show = [&](std::string_view title, std::string_view text, const char* button = "") {
        if (draw_notice(canvas, area, title, text, {button})) session.perform(Action::StopOrContinue);
    };
    switch (session.run().state()) {
    case RunState::Running:
        return show("Reading the program…", "The first step follows in a moment.", "Stop");
    case RunState::Stopped:
    case RunState::Limit: return show("Stopped", "Grounding was stopped before its first step.", "Continue");
    case RunState::OutOfMemory:
        return show("Out of memory",
                    "The grounding does not fit in the browser's memory. Try a smaller instance.");
    case RunState::Error:
        for (const Diagnostic& diagnostic : session.run().trace()->diagnostics()) {
            if (diagnostic.severity != Severity::Error) continue;
            const std::uint32_t line = session.run().trace()->sources().place(diagnostic.location).line;
            return show("The program has an error",
                        (line == 0 ? "" : "Line " + std::to_string(line) + ": ") + diagnostic.message);
        }
        return;
    case RunState::Empty:
    case RunState::Done:
        return show("No program yet", "Write or paste a program, and step through its grounding here.");
    }
}

} // namespace groundling::ui
