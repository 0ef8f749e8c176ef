#include "core/output/aspif_choices.hpp"

#include <algorithm>

namespace groundling {

void AspifChoices::add(std::uint32_t atom, GroundBody body) {
    constexpr std::size_t most_waiting = std::size_t{1} << 20U;
    if (atom >= is_free_.size()) is_free_.resize(std::size_t{atom} * 2);
    if (is_free_[atom]) return;
    is_free_[atom] = body.empty();
    words_.clear();
    for (const GroundLiteral literal : body) words_.push_back(literal.word);
    const std::uint32_t number = bodies_.number(words_);
    last_choices_.grow_to(number + 1, none);
    choices_.push_back(
        {atom, std::exchange(last_choices_[number], static_cast<std::uint32_t>(choices_.size()))});
    if (choices_.size() == most_waiting) flush();
}

void AspifChoices::flush() {
    for (std::uint32_t number = 0; number < bodies_.size(); ++number) {
        body_.clear();
        for (const std::uint32_t word : bodies_[number]) body_.push_back({word});
        words_.clear();
        for (std::uint32_t at = last_choices_[number]; at != none; at = choices_[at].earlier)
            words_.push_back(choices_[at].atom);
        std::reverse(words_.begin(), words_.end());
        writer_.rule(words_, body_, true);
    }
    bodies_ = {};
    last_choices_.truncate(0);
    choices_.truncate(0);
}

} // namespace groundling
