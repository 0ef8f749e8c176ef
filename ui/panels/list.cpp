#include "ui/panels/list.hpp"

#include <cmath>

namespace groundling::ui {

bool Row::button(const Button& button) {
    const Rect rect = flow.take(width_of(flow.canvas(), button));
    flow.space(6);
    return flow.is_drawing() && draw_button(flow.canvas(), centred(rect, rect.width(), 24), button);
}

void List::rewind() {
    scroll_ = {};
    cursor_.reset();
}

Row List::written(const Context& context, const Rect& area, Count index, bool drawing,
                  const Write& write) const {
    const Rect inside{area.left + padding, area.top + look_.spacing, area.right - padding - 2, area.bottom};
    Row row{Flow(context.canvas, inside, drawing, look_.line_height), cursor_ == index};
    write(index, row);
    return row;
}

float List::height_of(const Row& row) const { return std::max(1.0F, row.flow.size().y + 2 * look_.spacing); }

List::Choice List::draw(const Context& context, const Rect& area, Count count, const Write& write) {
    const Scope scope(area, 0);
    if (cursor_ >= count) cursor_.reset();
    Choice choice = take_key(context.action, {count, {}, area.height()});
    std::map<Count, float> heights;
    const auto measure = [&](Count index) {
        const auto [entry, is_new] = heights.try_emplace(index);
        if (is_new) entry->second = height_of(written(context, area, index, false, write));
        return entry->second;
    };
    const Rows rows{count, measure, area.height() - look_.margin - 4};
    scroll(context, area, rows);

    Rect rest{area.left, area.top + look_.margin - std::round(scroll_.hidden), area.right, area.bottom};
    for (Count index = scroll_.first; index < count && rest.top < area.bottom; ++index)
        if (draw_row(context, rest, index, write)) choice = {Choice::Kind::Click, index};
    scroller_.draw_bar(context.canvas, area, Scroller::Axis::Down, scroll_.portion(rows));
    if (look_.margin == 0 && (scroll_.first > 0 || scroll_.hidden > 0)) context.canvas.rule_above(area);
    if (choice.kind == Choice::Kind::Click) {
        cursor_ = choice.row;
        cursor_by_key_ = false;
    }
    return choice;
}

List::Choice List::take_key(Action action, const Rows& rows) {
    if (rows.count == 0) return {};
    if (cursor_ && action == Action::Open) return {Choice::Kind::Open, *cursor_};
    if (cursor_ && action == Action::Why) return {Choice::Kind::Why, *cursor_};
    const bool up = action == Action::Up || action == Action::PageUp;
    if (!up && action != Action::Down && action != Action::PageDown) return {};
    const bool page = action == Action::PageUp || action == Action::PageDown;
    const Count distance =
        page ? static_cast<Count>(rows.window / (look_.line_height + 2 * look_.spacing)) : 1;
    const Count from = cursor_.value_or(scroll_.first);
    if (cursor_ || page) cursor_ = up ? from - std::min(from, distance) : from + distance;
    to_reveal_ = cursor_ = std::min(cursor_.value_or(from), rows.count - 1);
    cursor_by_key_ = true;
    return {};
}

void List::scroll(const Context& context, const Rect& area, const Rows& rows) {
    scroll_.move(rows, 0);
    if (const auto start =
            scroller_.drag_bar(context.canvas, area, Scroller::Axis::Down, scroll_.portion(rows)))
        scroll_.jump(rows, *start);
    scroll_.move(rows, scroller_.distance(context.canvas, area).y + panning(context.action).y);
    if (const auto row = std::exchange(to_reveal_, std::nullopt)) scroll_.reveal(rows, *row);
}

bool List::draw_row(const Context& context, Rect& rest, Count index, const Write& write) const {
    Canvas& canvas = context.canvas;
    const Row row = written(context, rest, index, false, write);
    const Rect rect{rest.left, rest.top, rest.right, rest.top + height_of(row)};
    rest.top = rect.bottom;

    const bool hovered = canvas.is_hovered(rect);
    const Rect plate = rect.grown(-4, look_.ruled ? -3 : 0);
    if (look_.ruled && index > 0) canvas.rule_above(rect.grown(-padding, 0));
    if (row.current) {
        canvas.fill(plate, Tone::AccentWash, 4);
        canvas.fill({plate.left, plate.top + 3, plate.left + 3, plate.bottom - 3}, Tone::Accent, 1.5F);
    } else if (row.source != none && row.source == context.lit) {
        canvas.fill(plate, Tone::OpenWash, 4);
        canvas.fill(centred({plate.left, plate.top, plate.left + 6, plate.bottom}, 3, 3), Tone::Open, 1.5F);
    } else if (hovered && row.clickable) {
        canvas.fill(plate, Tone::Hover, 4);
    }
    if (row.selected && cursor_by_key_ && context.focused) canvas.outline(plate, Tone::Accent, 4);
    if (hovered && row.source != none) context.session.highlight.pointed = row.source;

    const Scope scope(rect, index);
    written(context, rect, index, true, write);
    return row.clickable && canvas.press(rect, "row").clicked;
}

} // namespace groundling::ui
