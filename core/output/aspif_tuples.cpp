#include "core/output/aspif_tuples.hpp"

#include "core/output/write_atom.hpp"

#include <map>

namespace groundling {

void AspifTuples::add(Symbols tuple, GroundBody condition) {
    words_.clear();
    for (const Symbol symbol : tuple) words_.push_back(symbol.word);
    const std::uint32_t number = tuples_.number(words_);
    if (number < lists_.size() && lists_[number] == 0) return;
    lists_.grow_to(number + 1, 0);
    lists_[number] = condition.empty() ? 0 : conditions_.add(lists_[number], condition);
}

GroundLiteral AspifTuples::literal(std::uint32_t tuple) {
    return lists_[tuple] == 0 ? writer_.all_of({}) : writer_.any_of(conditions_, lists_[tuple]);
}

// Statements of the same priority add up. Their length is fixed, so that it does not depend on the budget.
bool AspifTuples::minimize(Budget& budget) {
    constexpr std::uint32_t batch = 1U << 16U;
    for (; written_ < tuples_.size(); budget.fuel -= batch) {
        if (budget.spent()) return false;
        std::map<std::int32_t, std::vector<WeightedLiteral>> by_priority;
        for (const std::uint32_t end = std::min(written_ + batch, tuples_.size()); written_ < end;
             ++written_) {
            const Sequences::Words tuple = tuples_[written_];
            by_priority[symbols_.value({tuple[1]})].push_back(
                {literal(written_), symbols_.value({tuple[0]})});
        }
        for (const auto& [priority, literals] : by_priority) writer_.minimize(priority, literals);
    }
    return true;
}

bool AspifTuples::show(Budget& budget) {
    TextBuffer text;
    for (; written_ < tuples_.size(); ++written_) {
        if (budget.spent()) return false;
        text.clear();
        write_term(text, symbols_, {tuples_[written_][0]});
        const GroundLiteral condition = lists_[written_] == 0 ? GroundLiteral{} : literal(written_);
        writer_.show(text.view(), {&condition, condition.word == 0 ? 0U : 1U});
        budget.spend(text.size() / 8 + 1);
    }
    return true;
}

} // namespace groundling
