#pragma once

#include "core/base/budget.hpp"

#include <cstddef>

namespace groundling {

/// Makes a function that is a list of loops resumable. Each call of it goes through the same list, and
/// skips what earlier calls have done.
class Stages {
public:
    struct Progress {
        std::uint32_t stage = 0;
        std::size_t next = 0;
    };

    Stages(Progress& progress, Budget& budget) : progress_(progress), budget_(budget) {}

    /// Calls `work` with each number below `count`. It spends what it needs beyond a few units.
    template <class Work>
    void repeat(std::size_t count, const Work& work) {
        if (listed_++ != progress_.stage) return;
        for (; progress_.next < count; budget_.spend(4)) {
            if (budget_.spent()) return;
            work(static_cast<std::uint32_t>(progress_.next++));
        }
        progress_ = {listed_, 0};
    }

    template <class Items, class Work>
    void for_each(Items& items, const Work& work) {
        repeat(items.size(), [&](std::uint32_t at) { work(items[at]); });
    }

    /// For one pass over the whole program, which takes all that is left of the budget.
    template <class Work>
    void once(const Work& work) {
        repeat(1, [&](std::uint32_t) {
            work();
            budget_.fuel = 0;
        });
    }

    bool finished() const { return listed_ == progress_.stage; }

private:
    Progress& progress_;
    Budget& budget_;
    std::uint32_t listed_ = 0;
};

} // namespace groundling
