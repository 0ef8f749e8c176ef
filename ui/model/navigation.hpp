#pragma once

#include "ui/model/run.hpp"

#include <array>
#include <utility>

namespace groundling::ui {

using trace::Direction;
using trace::Position;
using trace::Stride;

/// Where the user is in a trace, and how they move.
class Navigation {
public:
    /// Moves a second.
    static constexpr std::array speeds{0.5, 1.0, 2.0, 5.0, 10.0, 30.0};

    Stride stride = Stride::Step; ///< Of the arrow keys and of playing.
    std::size_t speed = 1;        ///< Which of the speeds.

    Position position() const { return position_; }
    /// A jump into a step makes the stride Match, and a jump out of it undoes that.
    void go(Position target);
    void move(const trace::Trace& trace, Stride by, Direction direction);
    /// For a new trace. The user's stride and speed stay.
    void restart();

    /// For a quiz: no move reaches this step or a later one.
    void hold_before(std::optional<Count> step) { hold_ = step; }
    std::optional<Count> hold() const { return hold_; }
    /// The step before which a move was held since the last call.
    std::optional<Count> take_held() { return std::exchange(held_, std::nullopt); }

    bool is_playing() const { return playing_; }
    /// At the end of a finished run, it plays from the start.
    void toggle_play(const Run& run);
    void pause() { playing_ = false; }
    /// Makes the move that is due at `now`, and gives the seconds until the next.
    std::optional<double> play(const Run& run, double now);

private:
    void arrive(Position target);

    Position position_{};
    std::optional<Count> hold_;
    std::optional<Count> held_;
    bool jumped_in_ = false;
    bool playing_ = false;
    std::optional<double> last_move_;
};

} // namespace groundling::ui
