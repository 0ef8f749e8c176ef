#pragma once

#include "ui/panels/panel.hpp"
#include "ui/widgets/scroller.hpp"

namespace groundling::ui {

/// A row that is being written. It is written once to be measured and once more to be drawn.
struct Row {
    Flow flow;
    bool selected = false; ///< The list's cursor is on it.
    bool current = false;  ///< It belongs to the current position.
    bool clickable = true;
    std::uint32_t source = none; ///< The source rule with which it lights up.

    /// True if it is clicked.
    bool button(const Button& button);
};

/// A scrolling list of any length, whose rows may differ in height.
class List {
public:
    struct Look {
        float spacing = 2; ///< Above and below a row's text.
        float line_height = 20;
        bool ruled = false;
        float margin = 0; ///< Above the first row, where no heading is.
    };

    /// A click or a key on a row.
    struct Choice {
        enum class Kind : std::uint8_t { None, Click, Open, Why };

        Kind kind = Kind::None;
        Count row = 0;

        bool opens() const { return kind == Kind::Click || kind == Kind::Open; }
    };

    using Write = std::function<void(Count index, Row& row)>;

    List() = default;
    explicit List(Look look) : look_(look) {}

    Choice draw(const Context& context, const Rect& area, Count count, const Write& write);

    /// Scrolls to a row when the list is next drawn.
    void reveal(Count row) { to_reveal_ = row; }
    void select(std::optional<Count> row) { cursor_ = row; }
    std::optional<Count> selected() const { return cursor_; }
    /// Back to the top, for other content.
    void rewind();

private:
    Row written(const Context& context, const Rect& area, Count index, bool drawing,
                const Write& write) const;
    float height_of(const Row& row) const;
    Choice take_key(Action action, const Rows& rows);
    void scroll(const Context& context, const Rect& area, const Rows& rows);
    /// True if it is clicked.
    bool draw_row(const Context& context, Rect& rest, Count index, const Write& write) const;

    Look look_{};
    ListScroll scroll_;
    Scroller scroller_;
    std::optional<Count> cursor_;
    std::optional<Count> to_reveal_;
    bool cursor_by_key_ = false;
};

} // namespace groundling::ui
