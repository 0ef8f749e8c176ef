#pragma once

#include "core/ground/conditions.hpp"
#include "core/ground/relation.hpp"
#include "core/program/rules.hpp"

#include <cassert>
#include <string>

namespace groundling {

struct AtomRef {
    std::uint32_t predicate = none;
    std::uint32_t row = none;
};

/// All atoms derived so far: the paper's A_a, A_f and the others, with the clock.
class Atoms {
public:
    Atoms(const Program& program, SymbolTable& symbols, bool remember);

    const Program& program() const { return program_; }
    SymbolTable& symbols() const { return symbols_; }
    Relation& operator[](std::uint32_t predicate) { return relations_[predicate]; }
    const Relation& operator[](std::uint32_t predicate) const { return relations_[predicate]; }
    Symbols arguments(AtomRef atom) const { return relations_[atom.predicate].rows()[atom.row]; }
    const Conditions& conditions() const { return conditions_; }

    /// The time of the next instance.
    std::uint64_t clock() const { return clock_; }
    void tick() { ++clock_; }

    enum class Outcome : std::uint8_t { WasFact, WasOpen, New };
    struct Derived {
        std::uint32_t row;
        Outcome outcome;
    };

    /// Gives its row if it is new, or else `none`.
    std::uint32_t add_input_fact(std::uint32_t predicate, const Symbol* arguments);
    /// Makes an atom a fact, or possible with a number. It saves a search to know that it `is_new`.
    Derived derive(std::uint32_t predicate, const Symbol* arguments, bool fact, bool is_new = false);
    /// Adds a condition to an `accu` atom. The empty one makes it a fact.
    Derived accumulate(std::uint32_t predicate, const Symbol* arguments, GroundBody condition);
    /// The number of an atom that is not derived yet.
    std::uint32_t await(std::uint32_t predicate, const Symbol* arguments);
    /// Gives a number to a fact that has none.
    void number_fact(AtomRef atom);
    /// A number that stands for no atom of the program.
    std::uint32_t fresh_id() { return add_id({}); }

    std::uint32_t predicate_of(std::uint32_t id) const { return by_id_[id].predicate; }
    /// `none` if the atom is only awaited.
    std::uint32_t row_of(std::uint32_t id) const {
        return by_id_[id].row < awaited_bit ? by_id_[id].row : none;
    }
    Symbols arguments_of(std::uint32_t id) const;

    /// Appends an atom as the trace shows it.
    void print(std::string& out, std::uint32_t predicate, Symbols arguments,
               std::size_t most = SIZE_MAX) const;

    /// The `accu` atoms that became facts after their derivation. Propagate empties it.
    std::vector<std::uint32_t>& confirmed(std::uint32_t aggregate) { return confirmed_[aggregate]; }
    /// Notes that the output mentions an `aggr` atom, so that Assemble must define it.
    void mark_used(std::uint32_t id);
    bool is_used(std::uint32_t id) const { return id < used_.size() && used_[id]; }

private:
    static constexpr std::uint32_t awaited_bit = 1U << 31U;

    Derived insert(Relation& relation, const Symbol* arguments, bool is_new) const;
    static void set_state(Relation& relation, std::uint32_t row, std::uint32_t id, bool fact);
    void confirm(Relation& relation, std::uint32_t row) const;
    std::uint32_t claim_awaited(Relation& relation, std::uint32_t row);
    std::uint32_t add_id(AtomRef atom);

    const Program& program_;
    SymbolTable& symbols_;
    bool remember_;
    std::uint64_t clock_ = 1;
    std::vector<Relation> relations_;
    Buffer<AtomRef> by_id_;
    Conditions conditions_;
    std::vector<std::vector<std::uint32_t>> confirmed_;
    std::vector<bool> used_;
};

inline Atoms::Derived Atoms::insert(Relation& relation, const Symbol* arguments, bool is_new) const {
    const bool appends = is_new || relation.is_distinct_;
    assert(!appends || relation.rows_.find(arguments) == none);
    const Rows::Inserted atom =
        appends ? Rows::Inserted{relation.rows_.append(arguments), true} : relation.rows_.insert(arguments);
    if (!atom.is_new) return {atom.row, relation.is_fact(atom.row) ? Outcome::WasFact : Outcome::WasOpen};
    if (remember_) relation.derived_at_.push_back(static_cast<Time>(clock_));
    return {atom.row, Outcome::New};
}

inline void Atoms::set_state(Relation& relation, std::uint32_t row, std::uint32_t id, bool fact) {
    relation.states_.grow_to(row, 1);
    relation.states_.push_back((id << 1U) | (fact ? 1U : 0U));
    relation.open_ += fact ? 0 : 1;
}

inline Atoms::Derived Atoms::derive(std::uint32_t predicate, const Symbol* arguments, bool fact,
                                    bool is_new) {
    Relation& relation = relations_[predicate];
    const Derived atom = insert(relation, arguments, is_new);
    if (atom.outcome == Outcome::New) {
        std::uint32_t id = relation.awaited_ ? claim_awaited(relation, atom.row) : 0;
        if (id == 0 && !fact) id = add_id({predicate, atom.row});
        if (id != 0) set_state(relation, atom.row, id, fact);
    } else if (fact && atom.outcome == Outcome::WasOpen) {
        confirm(relation, atom.row);
    }
    return atom;
}

} // namespace groundling
