#include "ui/model/views.hpp"

#include <array>
#include <cmath>

namespace groundling::ui {
namespace {

constexpr std::array<ViewNames, 12> view_names{{
    {"step", "Step", "What the current step does", "1"},
    {"graph", "Graph", "Dependency graph", "2"},
    {"component", "Component", "All iterations of the current component", "3"},
    {"program", "Output", "Ground program", "4"},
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

constexpr float large_width = 1150;

} // namespace

const ViewNames& names_of(View view) { return view_names.at(static_cast<std::size_t>(view)); }
std::optional<View> view_named(std::string_view name) { return view_with(&ViewNames::name, name); }
std::optional<View> view_on_key(std::string_view key) { return view_with(&ViewNames::key, key); }

bool Arrangement::shows(View view) const {
    return main.view == view ||
           std::any_of(docked.begin(), docked.end(), [view](const Pane& pane) { return pane.view == view; });
}

void Views::allow(const std::vector<View>& views) {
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

void Views::insist_on(View view) {
    if (!allows(view)) allowed_.push_back(view);
    choose(view);
}

bool Views::close_help() {
    const bool was_open = help_.has_value();
    help_.reset();
    return was_open;
}

void Views::fold_dock(bool folded) {
    dock_folded_ = folded;
    if (folded && (chosen_ == View::Pseudocode || chosen_ == View::Atoms)) choose(View::Step);
}

/// Places what accompanies the view of the step, as far as there is room, and shrinks the others by it.
void Views::dock_aids(Arrangement& result, Rect& outline, bool overview) const {
    std::vector<View> aids;
    for (const View view : {View::Pseudocode, View::Atoms, View::Program})
        if (allows(view)) aids.push_back(view);
    if (!allows(View::Step) || aids.empty()) return;

    Rect& main = result.main.area;
    if (main.height() < 420 || main.right < 720) {
        if (main.width() >= (aids.size() == 1 ? 620 : 900))
            result.docked.push_back(
                {aids.front(), cut_right(main, std::round(std::min(360.0F, main.width() * 0.4F)))});
        return;
    }
    const bool large = main.right >= large_width;
    const bool atoms_beside = large && std::erase(aids, View::Atoms) > 0;
    const bool in_use =
        chosen_ != View::Program && std::find(aids.begin(), aids.end(), chosen_) != aids.end();
    result.dock_folded = !in_use && dock_folded_.value_or(overview && aids.size() == 3);
    const float height = result.dock_folded
                             ? 32
                             : std::round(std::min(310.0F, main.height() * (aids.size() > 1 ? 0.39F : 0.3F)));
    result.dock = cut_bottom(main, aids.empty() ? 0 : height);
    if (!large) {
        result.dock.left = 0;
        outline.bottom = result.dock.top;
    }
    if (atoms_beside) result.docked.push_back({View::Atoms, cut_right(main, 288)});
    Rect rest = result.dock;
    for (std::size_t left = aids.size(); left > 0; --left) {
        const float share = (left == 3 ? 1.18F : 1) / static_cast<float>(left);
        const float width = left == 1 ? rest.width() : std::round(rest.width() * share);
        result.docked.push_back({aids[aids.size() - left], cut_left(rest, width)});
    }
}

Arrangement Views::arrange(Point size, bool overview) const {
    Arrangement plain{.narrow = size.x < 560, .main = {View::Step, {0, 0, size.x, size.y}}};
    plain.tab_bar = cut_top(plain.main.area, 38);
    plain.controls = cut_bottom(plain.main.area, plain.narrow ? 46 : 40);
    plain.timeline = cut_bottom(plain.main.area, 30);
    const bool with_outline =
        allows(View::Outline) && allowed_.size() > 1 && size.x >= (allowed_.size() == 2 ? 560 : 800);
    const Rect outline = cut_left(plain.main.area, !with_outline ? 0 : size.x >= large_width ? 220 : 176);

    Arrangement aided = plain;
    Rect aided_outline = outline;
    dock_aids(aided, aided_outline, overview);
    // The ground program keeps its tab, since it is worth the whole canvas.
    const auto is_tab = [&](View view) {
        return view == View::Outline ? !with_outline
                                     : view == View::Step || view == View::Program || !aided.shows(view);
    };
    plain.main.view = help_.value_or(with_outline ? beside_outline_ : chosen_);
    const bool shows_step = plain.main.view == View::Step || !is_tab(plain.main.view);

    Arrangement result = shows_step ? aided : plain;
    std::copy_if(allowed_.begin(), allowed_.end(), std::back_inserter(result.tabs), is_tab);
    if (with_outline) result.docked.push_back({View::Outline, shows_step ? aided_outline : outline});
    return result;
}

} // namespace groundling::ui
