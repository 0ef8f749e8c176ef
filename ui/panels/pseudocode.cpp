#include "ui/panels/list.hpp"

namespace groundling::ui {
namespace {

class PseudocodePanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        const trace::Pseudocode& code =
            code_.get(context.moment(), [&] { return context.trace.pseudocode(context.position); });
        draw_title(context, cut_heading(context, area), "Pseudocode", code.title);
        if (position_.changes_to(context.position)) list_.reveal(code.current);
        list_.draw(context, area, code.lines.size(), [&](Count index, Row& row) {
            const trace::CodeLine& line = code.lines[index];
            row.current = index == code.current;
            row.clickable = false;
            const Rect number = row.flow.take(16);
            if (row.flow.is_drawing())
                context.canvas.label(number, std::to_string(index + 1), styles::small, Align::Right);
            row.flow.space(10 + 14 * static_cast<float>(line.indent)).hang(8);
            row.flow.prose(line.text, {Face::Sans, 12.5, Tone::Text});
        });
    }

private:
    List list_{{.spacing = 2, .line_height = 18}};
    Cached<Context::Moment, trace::Pseudocode> code_;
    Watched<Position> position_;
};

} // namespace

std::unique_ptr<Panel> make_pseudocode_panel() { return std::make_unique<PseudocodePanel>(); }

} // namespace groundling::ui
