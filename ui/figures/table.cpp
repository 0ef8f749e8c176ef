#include "ui/figures/table.hpp"

#include "ui/figures/drawing.hpp"
#include "ui/figures/figures.hpp"

#include <algorithm>
#include <map>

namespace groundling::figures {
namespace {

constexpr float column_gap = 34;
constexpr float remark_gap = 10;
constexpr float aside_gap = 30;

class TableLayout {
public:
    TableLayout(const std::vector<TableRow>& rows, const std::vector<float>& least_widths) : rows_(rows) {
        measure_columns(least_widths);
        measure_sides();
    }

    Scene draw() {
        for (const TableRow& row : rows_) {
            if (row.border != TableRow::Border::None || row.kind != TableRow::Kind::Matches) end_siblings();
            draw_border(row.border);
            if (scene_.header == 0 && row.kind != TableRow::Kind::Heading) scene_.header = top_;
            draw_row(row);
            top_ += row_height;
            tense_ = row.tense;
        }
        end_siblings();
        scene_.size = {right_ + margin, std::max(top_, aside_bottom_) + margin};
        return std::move(scene_);
    }

private:
    std::size_t column_of(const TableCell& cell) const {
        return cell.column == TableCell::last_column ? scene_.columns.size() - 1 : cell.column;
    }

    void measure_columns(const std::vector<float>& least_widths) {
        std::size_t count = 1;
        float names = 0;
        for (const TableRow& row : rows_) {
            if (!row.name.empty()) names = std::max(names, row.name.width() * small_size + 14);
            if (row.kind == TableRow::Kind::Banner) continue;
            for (const TableCell& cell : row.cells)
                if (cell.column != TableCell::last_column)
                    count = std::max<std::size_t>(count, cell.column + 2);
        }
        std::vector<float>& widths = scene_.columns;
        widths = least_widths.size() == count ? least_widths : std::vector<float>(count);
        for (const TableRow& row : rows_) {
            if (row.kind == TableRow::Kind::Banner) continue;
            for (const TableCell& cell : row.cells)
                widths[column_of(cell)] = std::max(widths[column_of(cell)], cell.formula.width() * text_size);
        }
        left_ = margin + names;
        right_ = left_ - column_gap;
        for (const float width : widths) {
            centres_.push_back(right_ + column_gap + width / 2);
            right_ += column_gap + width;
        }
    }

    void measure_sides() {
        float asides = 0;
        float labels = 0;
        for (const TableRow& row : rows_) {
            const float remark = row.remark.empty() ? 0 : remark_gap + row.remark.width() * small_size;
            if (!row.cells.empty())
                right_ = std::max(right_, left_of(row, row.cells.back()) +
                                              row.cells.back().formula.width() * text_size + remark);
            if (row.aside) asides = std::max(asides, aside_gap + row.aside->size.x);
            labels = std::max(labels, row.label.width() * small_size);
        }
        aside_left_ = right_ + aside_gap;
        label_left_ = right_ + asides + (labels > 0 ? 18 : 6);
        right_ = label_left_ + labels;
    }

    float left_of(const TableRow& row, const TableCell& cell) const {
        if (row.kind == TableRow::Kind::Banner) return left_;
        return centres_[column_of(cell)] - cell.formula.width() * text_size / 2;
    }

    void draw_border(TableRow::Border border) {
        if (border == TableRow::Border::None) return;
        if (border == TableRow::Border::Dashed) {
            draw_line(scene_, {margin, top_}, {aside_left_ - aside_gap + 6, top_},
                      {Ink::Faint, Path::Style::Dashed});
            return;
        }
        top_ = std::max(top_, aside_bottom_);
        draw_line(scene_, {margin, top_}, {right_, top_});
        if (border == TableRow::Border::Solid) return;
        top_ += 3;
        draw_line(scene_, {margin, top_}, {right_, top_});
    }

    void draw_row(const TableRow& row) {
        const float y = top_ + row_height / 2;
        if (row.lit) {
            const Rect band{margin, top_, aside_left_ - aside_gap + 6, top_ + row_height};
            scene_.boxes.push_back({.rect = band, .fill = Ink::AccentWash});
            if (scene_.focus.height() == 0) scene_.focus = {band.left, band.top, left_, band.bottom};
        }
        write(scene_, row.name, {margin + 4, y}, in_tense(Ink::Muted, row.tense), small_size);
        const Rect label =
            write(scene_, row.label, {label_left_, y}, in_tense(Ink::Text, row.tense), small_size);
        if (!row.label.empty() && row.tense != Tense::Hidden)
            scene_.regions.push_back({label.grown(4, 4), row.label_link});
        if (row.aside) {
            insert(scene_, *row.aside, {aside_left_, top_});
            aside_bottom_ = top_ + row.aside->size.y;
        }

        std::optional<Rect> previous;
        for (const TableCell& cell : row.cells) {
            const Rect bounds = draw_cell(cell, {left_of(row, cell), y});
            if (previous && row.kind == TableRow::Kind::Matches)
                draw_arrow(scene_, {previous->right + 6, y}, bounds.left - 6,
                           {in_tense(Ink::Line, cell.tense)});
            draw_siblings(cell, bounds);
            previous = bounds;
        }
        if (previous)
            write(scene_, row.remark, {previous->right + remark_gap, y},
                  in_tense(Ink::Muted, row.cells.back().tense), small_size);
    }

    Rect draw_cell(const TableCell& cell, Point left) {
        const Ink ink = in_tense(cell.ink, cell.tense);
        const Rect bounds = write(scene_, cell.formula, left, ink);
        if (cell.mark != TableCell::Mark::Plain) {
            const float y = cell.mark == TableCell::Mark::Underlined ? bounds.bottom : left.y + 0.5F;
            draw_line(scene_, {bounds.left, y}, {bounds.right, y}, {ink});
        }
        const Rect frame = bounds.grown(4, 2.5F);
        if (cell.light == TableCell::Light::Current) {
            scene_.boxes.push_back({frame, Ink::AccentWash, Ink::Accent, 4, 1.6F});
            scene_.focus = frame;
        } else if (cell.light == TableCell::Light::Ancestor) {
            scene_.boxes.push_back({.rect = frame, .fill = Ink::AccentWash, .radius = 4});
        }
        if (ink != Ink::None) scene_.regions.push_back({bounds.grown(8, 5), cell.link, cell.tooltip});
        return bounds;
    }

    void draw_siblings(const TableCell& cell, Rect bounds) {
        const std::size_t column = column_of(cell);
        if (const auto above = open_.find(column); above != open_.end()) {
            const float x = centres_[column];
            if (cell.has_previous)
                draw_line(scene_, {x, above->second}, {x, bounds.top - 0.5F},
                          {in_tense(Ink::Line, cell.tense)});
            open_.erase(above);
        }
        if (cell.has_next) open_[column] = bounds.bottom + 3;
    }

    /// The lines to siblings beyond the window leave it at the bottom.
    void end_siblings() {
        for (const auto& [column, y] : open_)
            draw_line(scene_, {centres_[column], y}, {centres_[column], top_ + 2},
                      {in_tense(Ink::Line, tense_)});
        open_.clear();
    }

    const std::vector<TableRow>& rows_;
    Scene scene_;
    std::vector<float> centres_;
    std::map<std::size_t, float> open_; ///< Where the line to a column's next sibling begins.
    float left_ = 0;
    float aside_left_ = 0;
    float label_left_ = 0;
    float right_ = 0;
    float top_ = margin / 2; ///< Of the next row.
    float aside_bottom_ = 0;
    Tense tense_ = Tense::Past; ///< Of the last row.
};

} // namespace

Scene draw_table(const std::vector<TableRow>& rows, const std::vector<float>& least_widths) {
    return TableLayout(rows, least_widths).draw();
}

} // namespace groundling::figures
