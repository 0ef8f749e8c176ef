#pragma once

#include "ui/model/geometry.hpp"

#include <optional>
#include <string_view>

namespace groundling::ui {

enum class View : std::uint8_t {
    Step,
    Graph,
    Component,
    Program,
    Why,
    Profile,
    Order,
    Outline,
    Pseudocode,
    Atoms,
    Legend,
    Keys,
};

constexpr bool is_help(View view) { return view == View::Legend || view == View::Keys; }

struct ViewNames {
    std::string_view name; ///< In attributes and links.
    std::string_view tab;
    std::string_view title;
    std::string_view key;
};

const ViewNames& names_of(View view);
std::optional<View> view_named(std::string_view name);
std::optional<View> view_on_key(std::string_view key);

struct Pane {
    View view = View::Step;
    Rect area{};
};

/// What goes where on a canvas of some size.
struct Arrangement {
    bool narrow = false; ///< A phone: larger controls, and fewer of them at once.
    std::vector<View> tabs{};
    Rect tab_bar{};
    Pane main{};
    std::vector<Pane> docked{};
    Rect dock{};              ///< Around the panes under the view of the step; empty if there are none.
    bool dock_folded = false; ///< Only their titles are shown.
    Rect timeline{};
    Rect controls{};

    bool shows(View view) const;
};

/// Which views there are, and which is chosen.
class Views {
public:
    Views() { allow({}); }

    /// An empty list means all. The first is chosen.
    void allow(const std::vector<View>& views);
    /// Chooses a view, and allows it if it is not.
    void insist_on(View view);
    bool allows(View view) const;
    /// Does nothing if the view is not allowed.
    void choose(View view);
    /// Leaves the legend or the list of keys; false if neither is open.
    bool close_help();

    /// The view that keys go to. It may be docked, or be the legend or the list of keys.
    View focused() const { return help_.value_or(chosen_); }
    View chosen() const { return chosen_; }

    /// `overview` says that the step shows the whole program, and needs the height more than its aids do.
    Arrangement arrange(Point size, bool overview = false) const;
    /// From now on, whatever the step.
    void fold_dock(bool folded);

private:
    void dock_aids(Arrangement& result, Rect& outline, bool overview) const;

    std::vector<View> allowed_;
    View chosen_ = View::Step;
    View beside_outline_ = View::Step;
    std::optional<View> help_;
    std::optional<bool> dock_folded_;
};

} // namespace groundling::ui
