#pragma once

#include "core/ground/index.hpp"
#include "core/ground/times.hpp"

#include <memory>

namespace groundling {

/// The atoms of one predicate, in the order of their derivation.
class Relation {
public:
    /// `is_distinct` if no atom is derived twice.
    Relation(std::uint32_t arity, bool is_distinct) : rows_(arity), is_distinct_(is_distinct) {}

    const Rows& rows() const { return rows_; }
    std::uint32_t size() const { return rows_.size(); }
    bool all_facts() const { return open_ == 0; }
    bool has_facts() const { return open_ < size(); }
    bool is_fact(std::uint32_t row) const { return row >= states_.size() || (states_[row] & 1U) != 0; }
    /// The atom's number in the output, or for an `accu` atom its conditions. 0 if it was always a fact.
    std::uint32_t id(std::uint32_t row) const { return row < states_.size() ? states_[row] >> 1U : 0; }

    /// The atoms below this row are in A_a. The others were derived in the running iteration.
    std::uint32_t visible() const { return visible_; }
    /// Those from this row on are in A_n, in `iteration` (counted over all components).
    std::uint32_t first_new(std::uint64_t iteration) const {
        return iteration == new_in_ ? first_new_ : visible_;
    }
    void publish(std::uint64_t iteration) {
        first_new_ = std::exchange(visible_, size());
        new_in_ = iteration;
    }

    /// The past is known in a recorded run only. The time `none` is the present.
    Time derived_at(std::uint32_t row) const {
        return row < input_facts_ ? 0 : derived_at_[row - input_facts_];
    }
    bool was_fact(std::uint32_t row, Time time) const {
        if (time == none) return is_fact(row);
        const bool later = row < confirmed_at_.size() && confirmed_at_[row] != 0;
        return is_fact(row) && (later ? confirmed_at_[row] : derived_at(row)) < time;
    }
    std::uint32_t size_at(Time time) const;

    /// The index on `paths`, which its user must update.
    Index& index(const std::vector<Path>& paths);
    /// The visible rows that begin with `prefix`. They last until the relation's indexes are updated.
    std::span<const std::uint32_t> starting_with(Symbols prefix, const SymbolTable& symbols);
    /// About how many different symbols the visible rows have in `column`.
    std::uint32_t distinct(std::uint32_t column);

private:
    friend class Atoms;

    struct Statistic {
        std::uint32_t rows = 0;
        std::uint32_t distinct = 0;
    };

    /// Atoms that have a number because a negative literal mentions them, although none derived them.
    struct Awaited {
        Rows rows;
        Buffer<std::uint32_t> ids{};
    };

    Rows rows_;
    bool is_distinct_;
    Buffer<std::uint32_t> states_; ///< Twice the id, plus 1 for a fact. Facts at the end have none.
    std::uint32_t open_ = 0;
    std::uint32_t visible_ = 0;
    std::uint32_t first_new_ = 0;
    std::uint32_t input_facts_ = 0;
    std::uint64_t new_in_ = 0;
    Times derived_at_;
    Buffer<Time> confirmed_at_; ///< When an atom became a fact, if that was after its derivation.
    std::unique_ptr<Awaited> awaited_;
    std::vector<std::unique_ptr<Index>> indexes_;
    std::vector<Statistic> statistics_;
};

} // namespace groundling
