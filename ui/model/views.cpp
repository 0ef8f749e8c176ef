#include "ui/model/views.hpp"

#include <array>
#include <cmath>

namespace groundling::ui {
namespace {

constexpr std::array<ViewNames, 12> view_names{{
    {"step", "Step", "What the current step does", "1"},
    {"graph", "Graph", "Dependency graph", "2"},
    {"component", "Component", "All iterations of the current component", "3"},
    {"program", "Program", "Ground program", "4"},
    {"why", "Why", "Why an atom is derived, or why not", "5"},
    {"profile", "Profile", "What each rule costs", "6"},
    {"order", "Order", "The two body orders compared", "7"},
    {"outline", "Outline", "Outline", "8"},
    {"pseudocode", "Pseudocode", "Pseudocode", "9"},
    {"atoms", "Atoms", "Atom sets", "0"},
    {"legend", "Legend", "Legend", "l"},
    {"keys", "Keys", "Keys", "?"},
}};

std::optional<View> view_with(std::string_view ViewNames::* field, std::string_view value) {
    for (std::size_t index = 0; index < view_names.size(); ++index)
        if (view_names[index].*field == value) return static_cast<View>(index);
    return std::nullopt;
}

bool is_help(View view) { return view == View::Legend || view == View::Keys; }

bool has_pane(const std::vector<Pane>& panes, View view) {
    return std::any_of(panes.begin(), panes.end(), [view](const Pane& pane) { return pane.view == view; });
}

float outline_width(const Rect& whole) { return whole.width() >= 1150 ? 236 : 184; }

} // namespace

const ViewNames& names_of(View view) { return view_names.at(static_cast<std::size_t>(view)); }
std::optional<View> view_named(std::string_view name) { return view_with(&ViewNames::name, name); }
std::optional<View> view_on_key(std::string_view key) { return view_with(&ViewNames::key, key); }

void Views::allow(std::vector<View> views) {
    allowed_.clear();
    for (const View view : views)
        if (!allows(view)) allowed_.push_back(view);
    if (allowed_.empty())
        for (int view = 0; !is_help(static_cast<View>(view)); ++view)
            allowed_.push_back(static_cast<View>(view));
    const bool outline_first = allowed_.front() == View::Outline && allowed_.size() > 1;
    beside_outline_ = allowed_[outline_first ? 1 : 0];
    choose(allowed_.front());
}

bool Views::allows(View view) const {
    return is_help(view) || std::find(allowed_.begin(), allowed_.end(), view) != allowed_.end();
}

void Views::choose(View view) {
    if (!allows(view)) return;
    if (is_help(view)) {
        help_ = help_ == view ? std::nullopt : std::optional(view);
        return;
    }
    help_.reset();
    chosen_ = view;
    if (view != View::Outline) beside_outline_ = view;
}

bool Views::close_help() {
    const bool was_open = help_.has_value();
    help_.reset();
    return was_open;
}

/// Places what accompanies the view of the step, as far as there is room, and shrinks the areas by it.
std::vector<Pane> Views::dock_aids(Rect& whole, Rect& main, bool with_outline) const {
    std::vector<View> aids;
    for (const View view : {View::Pseudocode, View::Atoms, View::Program})
        if (allows(view)) aids.push_back(view);
    std::vector<Pane> panes;
    if (!allows(View::Step) || aids.empty()) return panes;

    const bool large = whole.width() >= 1150;
    if (whole.height() < 420 || whole.width() < 720) {
        if (main.width() >= (aids.size() == 1 ? 620 : 900))
            panes.push_back(
                {aids.front(), cut_right(main, std::round(std::min(360.0F, main.width() * 0.4F)))});
        return panes;
    }
    const bool atoms_beside = large && allows(View::Atoms);
    if (atoms_beside) std::erase(aids, View::Atoms);
    Rect strip = cut_bottom(main, aids.empty() ? 0 : std::round(std::min(320.0F, whole.height() * 0.38F)));
    if (!large && with_outline) {
        strip.left = whole.left;
        whole.bottom = strip.top;
    }
    if (atoms_beside) panes.push_back({View::Atoms, cut_right(main, 288)});
    for (std::size_t left = aids.size(); left > 0; --left) {
        const View view = aids[aids.size() - left];
        const float share = (left == 3 ? 1.15F : 1) / static_cast<float>(left);
        panes.push_back(
            {view, cut_left(strip, left == 1 ? strip.width() : std::round(strip.width() * share))});
    }
    return panes;
}

Arrangement Views::arrange(Point size) const {
    Arrangement result{.narrow = size.x < 560};
    Rect whole{0, 0, size.x, size.y};
    result.tab_bar = cut_top(whole, 38);
    result.controls = cut_bottom(whole, result.narrow ? 46 : 40);
    result.timeline = cut_bottom(whole, 30);

    const bool with_outline =
        allows(View::Outline) && allowed_.size() > 1 && size.x >= (allowed_.size() == 2 ? 560 : 800);
    Rect rest = whole;
    if (with_outline) cut_left(rest, outline_width(whole));
    Rect whole_above_aids = whole;
    Rect step_area = rest;
    const std::vector<Pane> aids = dock_aids(whole_above_aids, step_area, with_outline);

    // The ground program keeps its tab, since it is worth the whole canvas.
    const auto is_tab = [&](View view) {
        return view == View::Outline ? !with_outline : view == View::Program || !has_pane(aids, view);
    };
    std::copy_if(allowed_.begin(), allowed_.end(), std::back_inserter(result.tabs), is_tab);

    View main = help_.value_or(with_outline ? beside_outline_ : chosen_);
    if (!is_tab(main)) main = View::Step;
    const bool with_aids = main == View::Step;
    result.main = {main, with_aids ? step_area : rest};
    if (with_aids) result.docked = aids;
    if (with_outline)
        result.docked.push_back({View::Outline, cut_left(with_aids ? whole_above_aids : whole, rest.left)});
    return result;
}

} // namespace groundling::ui
