#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace groundling::ui {

enum class Action : std::uint8_t {
    None,
    // The session performs these,
    Back,
    Next,
    BackMatch,
    NextMatch,
    BackIteration,
    NextIteration,
    BackComponent,
    NextComponent,
    First,
    Last,
    ChangeStride,
    Play,
    Slower,
    Faster,
    PreviousCall,
    NextCall,
    StopOrContinue,
    SwitchOrder,
    Ask,
    Copy,
    Save,
    // and the focused view these.
    Up,
    Down,
    PageUp,
    PageDown,
    Open,
    Return,
    Why,
    PanLeft,
    PanRight,
    PanUp,
    PanDown,
    ZoomOut,
    ZoomIn,
    ZoomToFit,
    Fold,
    FoldAll,
    Prepared,
    FoldDock,
    Sort,
};

constexpr bool is_for_view(Action action) { return action >= Action::Up; }

struct Key {
    std::string_view name{}; ///< The browser's, with "Shift+" before those that are not characters.
    std::string_view cap{};  ///< As it is shown.
    Action action = Action::None;
};

/// A line of the list of keys. One without keys is a heading.
struct Shortcut {
    std::string_view meaning;
    Key first{};
    Key second{};
};

std::span<const Shortcut> shortcuts();
Action action_on_key(std::string_view name);
/// A tooltip that ends in the key for `action`.
std::string with_key(const std::string& tooltip, Action action);

} // namespace groundling::ui
