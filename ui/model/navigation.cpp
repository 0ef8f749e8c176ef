#include "ui/model/navigation.hpp"

#include <algorithm>

namespace groundling::ui {

void Navigation::go(Position target) {
    pause();
    arrive(target);
    if (position_.inside && stride == Stride::Step) {
        stride = Stride::Match;
        jumped_in_ = true;
    } else if (!position_.inside && std::exchange(jumped_in_, false) && stride == Stride::Match) {
        stride = Stride::Step;
    }
}

void Navigation::arrive(Position target) {
    if (!hold_ || target.step < *hold_) {
        position_ = target;
        return;
    }
    pause();
    held_ = hold_;
    if (position_.step + 1 != *hold_) position_ = {std::max<Count>(*hold_, 1) - 1};
}

void Navigation::move(const trace::Trace& trace, Stride by, Direction direction) {
    const std::optional<Position> target = trace.move(position_, by, direction);
    pause();
    if (target) arrive(*target);
}

void Navigation::restart() {
    go({});
    held_.reset();
}

void Navigation::toggle_play(const Run& run) {
    if (playing_) return pause();
    last_move_.reset();
    if (!run.is_running() && !run.trace()->move(position_, stride, Direction::Forward)) position_ = {};
    playing_ = true;
}

std::optional<double> Navigation::play(const Run& run, double now) {
    if (!playing_) return std::nullopt;
    const double interval = 1 / speeds.at(speed);
    if (last_move_ && now < *last_move_ + interval) return *last_move_ + interval - now;
    last_move_ = now;
    if (const auto target = run.trace()->move(position_, stride, Direction::Forward)) arrive(*target);
    if (!run.is_running() && !run.trace()->move(position_, stride, Direction::Forward)) pause();
    return playing_ ? std::optional(interval) : std::nullopt;
}

} // namespace groundling::ui
