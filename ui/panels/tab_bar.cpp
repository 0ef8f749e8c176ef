#include "ui/panels/panel.hpp"
#include "ui/widgets/floating.hpp"

#include <cmath>

namespace groundling::ui {
namespace {

constexpr float arrow_width = 14;

float tab_width(Canvas& canvas, std::string_view label) {
    return std::ceil(canvas.width(label, styles::strong)) + 20;
}

bool draw_tab(Canvas& canvas, Rect rect, std::string_view label, bool active, float kept_free = 0) {
    const Press press = canvas.press(rect, label);
    if (press.hovered && !active) canvas.fill(rect.grown(-1, -6), Tone::Hover, corner_radius);
    if (active) canvas.fill({rect.left + 6, rect.bottom - 2, rect.right - 6, rect.bottom}, Tone::Accent);
    cut_right(rect, kept_free);
    canvas.label(rect, label,
                 active          ? styles::strong
                 : press.hovered ? styles::body
                                 : styles::muted,
                 Align::Centre);
    return press.clicked;
}

void draw_tab(Canvas& canvas, Views& views, const Rect& rect, View view, View shown) {
    const ViewNames& names = names_of(view);
    if (draw_tab(canvas, rect, names.tab, view == shown)) views.choose(view);
    canvas.tooltip(rect, std::string(names.title) + "  (" + std::string(names.key) + ")");
}

/// One tab for all that do not fit. It bears the name of the one that is shown.
void draw_more_tab(Canvas& canvas, Views& views, Rect rest, std::span<const View> more, View shown) {
    std::vector<std::string> labels;
    for (const View view : more) labels.emplace_back(names_of(view).tab);
    const auto chosen = static_cast<std::size_t>(std::find(more.begin(), more.end(), shown) - more.begin());
    const std::string label = chosen < more.size() ? labels[chosen] : "More";
    const Rect rect = cut_right(rest, tab_width(canvas, label) + arrow_width);
    const bool open = draw_tab(canvas, rect, label, chosen < more.size(), arrow_width);
    draw_icon(canvas, Icon::Opened, {rect.right - 15, rect.centre().y}, Tone::Muted);
    if (const auto clicked = draw_menu(canvas, rect, open, labels, chosen)) views.choose(more[*clicked]);
}

} // namespace

void draw_tab_bar(Canvas& canvas, Views& views, const Arrangement& arrangement) {
    const Rect& bar = arrangement.tab_bar;
    const View shown = arrangement.main.view;
    canvas.fill(bar, Tone::Panel);
    canvas.rule_above({bar.left, bar.bottom - 1, bar.right, bar.bottom});

    std::vector<View> tabs = arrangement.tabs;
    tabs.insert(tabs.end(), {View::Legend, View::Keys});
    const auto width_of_tab = [&](View view) { return tab_width(canvas, names_of(view).tab); };
    float needed = 0;
    for (const View view : tabs) needed += width_of_tab(view);

    Rect rest = bar.grown(-4, 0);
    const bool all_fit = needed <= rest.width();
    std::size_t index = 0;
    for (; index < arrangement.tabs.size(); ++index) {
        const bool shown_later = std::find(tabs.begin() + index + 1, tabs.end(), shown) != tabs.end();
        const float kept_free =
            all_fit ? 0 : tab_width(canvas, shown_later ? names_of(shown).tab : "More") + arrow_width;
        if (width_of_tab(tabs[index]) + kept_free > rest.width()) break;
        draw_tab(canvas, views, cut_left(rest, width_of_tab(tabs[index])), tabs[index], shown);
    }
    if (!all_fit) return draw_more_tab(canvas, views, rest, std::span(tabs).subspan(index), shown);
    for (const View view : {View::Keys, View::Legend})
        draw_tab(canvas, views, cut_right(rest, width_of_tab(view)), view, shown);
}

} // namespace groundling::ui
