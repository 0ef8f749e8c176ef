#include "ui/figures/figures.hpp"
#include "ui/panels/list.hpp"

namespace groundling::ui {
namespace {

void draw_help_heading(const Context& context, Rect& area, std::string_view title) {
    Rect heading = cut_heading(context, area);
    if (Toolbar(context.canvas, heading, Align::Right)
            .button({"", Icon::Cross, "Close  (Esc)", Button::Look::Plain}))
        context.session.views.close_help();
    draw_title(context, heading, title);
}

/// Has no cursor: the arrow keys scroll it.
Context scrolled_by_arrows(Context context) {
    if (context.action == Action::Up || context.action == Action::PageUp) context.action = Action::PanUp;
    if (context.action == Action::Down || context.action == Action::PageDown)
        context.action = Action::PanDown;
    return context;
}

class LegendPanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        draw_help_heading(context, area, "Legend");
        list_.draw(scrolled_by_arrows(context), area, 2, [&](Count index, Row& row) {
            row.clickable = false;
            if (index == 1) return write_marks(row.flow);
            const float width = std::min(760.0F, row.flow.room());
            // The figure has a margin of its own.
            row.flow.hang(-padding).scene(figure_.get(width, [width] { return figures::legend(width); }));
        });
    }

private:
    static void write_marks(Flow& flow) {
        const auto meaning = [&flow](std::string_view text) {
            flow.space(6).hang().text(text, styles::body).paragraph(4);
        };
        flow.text("In the panels", styles::strong).line(6);
        flow.icon(Icon::Cycle, Tone::Muted);
        meaning("A recursive component");
        flow.text("+2", styles::small.in(Tone::Success));
        meaning("A step that derives two new atoms");
        flow.icon(Icon::Check, Tone::Success);
        meaning("A reason that holds");
        flow.icon(Icon::Ring, Tone::Open);
        meaning("A reason that is open: the solver decides");
        flow.icon(Icon::Cross, Tone::Failure);
        meaning("A reason that fails");
        flow.text("p(a)", styles::code.in(Tone::Muted), true);
        meaning("A literal that is simplified away");
    }

    List list_{{.spacing = 4}};
    Cached<float, figures::Scene> figure_;
};

class KeysPanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        draw_help_heading(context, area, "Keys");
        std::vector<std::vector<Shortcut>> groups;
        for (const Shortcut& shortcut : shortcuts()) {
            if (is_heading(shortcut)) groups.emplace_back();
            groups.back().push_back(shortcut);
        }
        const auto columns = static_cast<std::size_t>(std::clamp(area.width() / 355, 1.0F, 3.0F));
        list_.draw(scrolled_by_arrows(context), area, (groups.size() + columns - 1) / columns,
                   [&](Count index, Row& row) {
                       row.clickable = false;
                       Rect rest = row.flow.take(row.flow.room());
                       const float width = std::min(460.0F, rest.width() / static_cast<float>(columns));
                       float height = 0;
                       for (std::size_t group = index * columns;
                            group < std::min<Count>(groups.size(), (index + 1) * columns); ++group) {
                           Rect column = cut_left(rest, width);
                           cut_right(column, 12);
                           Flow flow(context.canvas, column, row.flow.is_drawing(), 22);
                           for (const Shortcut& shortcut : groups.at(group)) write(shortcut, flow);
                           height = std::max(height, flow.size().y);
                       }
                       row.flow.line(height - rest.height());
                   });
    }

private:
    static bool is_heading(const Shortcut& shortcut) { return shortcut.first.cap.empty(); }

    static void write(const Shortcut& shortcut, Flow& flow) {
        if (is_heading(shortcut)) {
            flow.text(shortcut.meaning, styles::strong).line(4);
            return;
        }
        const float room = flow.room();
        for (const Key& key : {shortcut.first, shortcut.second})
            if (!key.cap.empty()) flow.chip(key.cap, {Face::Mono, 12}, Tone::Hover);
        flow.space(std::max(4.0F, 148 - (room - flow.room())))
            .hang()
            .text(shortcut.meaning, styles::body)
            .paragraph(3);
    }

    List list_{{.spacing = 6}};
};

} // namespace

std::unique_ptr<Panel> make_legend_panel() { return std::make_unique<LegendPanel>(); }
std::unique_ptr<Panel> make_keys_panel() { return std::make_unique<KeysPanel>(); }

} // namespace groundling::ui
