#include "ui/model/keys.hpp"

namespace groundling::ui {
namespace {

constexpr Key character(std::string_view name, Action action) { return {name, name, action}; }

constexpr Shortcut all_shortcuts[] = {
    {"Moving through the trace"},
    {"Back, forward", {"ArrowLeft", "←", Action::Back}, {"ArrowRight", "→", Action::Next}},
    {"Change how far they move", character("m", Action::ChangeStride)},
    {"By one match, into a call", character(",", Action::BackMatch), character(".", Action::NextMatch)},
    {"By one iteration", character("[", Action::BackIteration), character("]", Action::NextIteration)},
    {"By one component", character("{", Action::BackComponent), character("}", Action::NextComponent)},
    {"By calls of the selected rule", character("R", Action::PreviousCall), character("r", Action::NextCall)},
    {"First, last step", {"Home", "Home", Action::First}, {"End", "End", Action::Last}},
    {"Play or pause", {" ", "Space", Action::Play}},
    {"Slower, faster", character("<", Action::Slower), character(">", Action::Faster)},
    {"In a view"},
    {"Previous, next row", {"ArrowUp", "↑", Action::Up}, {"ArrowDown", "↓", Action::Down}},
    {"A page of rows", {"PageUp", "PgUp", Action::PageUp}, {"PageDown", "PgDn", Action::PageDown}},
    {"Open the row, return", {"Enter", "Enter", Action::Open}, {"Backspace", "Bksp", Action::Return}},
    {"Ask why about the row's atom", character("w", Action::Why)},
    {"Pan sideways",
     {"Shift+ArrowLeft", "Shift ←", Action::PanLeft},
     {"Shift+ArrowRight", "Shift →", Action::PanRight}},
    {"Pan up, down",
     {"Shift+ArrowUp", "Shift ↑", Action::PanUp},
     {"Shift+ArrowDown", "Shift ↓", Action::PanDown}},
    {"Zoom out, in", {"-", "−", Action::ZoomOut}, character("+", Action::ZoomIn)},
    {"Zoom to fit, or to full size", character("z", Action::ZoomToFit)},
    {"Fold one, fold all", character("f", Action::Fold), character("F", Action::FoldAll)},
    {"Show the graph's rules prepared", character("p", Action::Prepared)},
    {"Fold the panes under the step", character("d", Action::FoldDock)},
    {"Sort the profile", character("s", Action::Sort)},
    {"Anywhere"},
    {"Choose a view", {"", "1 … 9"}, {"", "0"}},
    {"Legend, this list", {"", "l"}, {"", "?"}},
    {"Ask about an atom", character("a", Action::Ask)},
    {"Stop grounding, or continue", character("x", Action::StopOrContinue)},
    {"Switch the body order", character("o", Action::SwitchOrder)},
    {"Copy, save the ground program", character("c", Action::Copy), character("C", Action::Save)},
    {"Give the wheel back to the page", {"", "Esc"}},
    {"Leave the tracer", {"", "Tab"}},
};

template <class Predicate>
Key find_key(Predicate is_it) {
    for (const Shortcut& shortcut : all_shortcuts)
        for (const Key& key : {shortcut.first, shortcut.second})
            if (is_it(key)) return key;
    return {};
}

} // namespace

std::span<const Shortcut> shortcuts() { return all_shortcuts; }

Action action_on_key(std::string_view name) {
    if (name == "=") return Action::ZoomIn; // It shares its key with + on many keyboards.
    return find_key([name](const Key& key) { return key.name == name; }).action;
}

std::string with_key(const std::string& tooltip, Action action) {
    const Key found = find_key([action](const Key& key) { return key.action == action; });
    return tooltip + "  (" + std::string(found.cap) + ")";
}

} // namespace groundling::ui
