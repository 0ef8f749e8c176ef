#include "core/ground/atoms.hpp"

#include "core/program/distinct.hpp"

namespace groundling {

Atoms::Atoms(const Program& program, SymbolTable& symbols, bool remember)
    : program_(program), symbols_(symbols), remember_(remember), confirmed_(program.aggregates.size()) {
    relations_.reserve(program.predicates.size());
    const std::vector<bool> distinct = find_distinct_predicates(program, symbols);
    for (const Predicate& predicate : program.predicates)
        relations_.emplace_back(predicate.signature.arity, distinct[relations_.size()]);
    by_id_.push_back({});
}

std::uint32_t Atoms::add_input_fact(std::uint32_t predicate, const Symbol* arguments) {
    Relation& relation = relations_[predicate];
    const Rows::Inserted atom = relation.rows_.insert(arguments);
    relation.input_facts_ = relation.visible_ = relation.size();
    return atom.is_new ? atom.row : none;
}

Atoms::Derived Atoms::accumulate(std::uint32_t predicate, const Symbol* arguments, GroundBody condition) {
    Relation& relation = relations_[predicate];
    const Derived atom = insert(relation, arguments, false);
    if (atom.outcome == Outcome::New && !condition.empty()) {
        set_state(relation, atom.row, conditions_.add(0, condition), false);
    } else if (atom.outcome == Outcome::WasOpen && !condition.empty()) {
        relation.states_[atom.row] = conditions_.add(relation.id(atom.row), condition) << 1U;
    } else if (atom.outcome == Outcome::WasOpen) {
        confirm(relation, atom.row);
        confirmed_[program_.predicates[predicate].aggregate].push_back(atom.row);
    }
    return atom;
}

void Atoms::confirm(Relation& relation, std::uint32_t row) const {
    relation.states_[row] |= 1U;
    --relation.open_;
    if (!remember_) return;
    relation.confirmed_at_.grow_to(row + 1, 0);
    relation.confirmed_at_[row] = static_cast<Time>(clock_);
}

std::uint32_t Atoms::await(std::uint32_t predicate, const Symbol* arguments) {
    Relation& relation = relations_[predicate];
    if (!relation.awaited_)
        relation.awaited_ =
            std::make_unique<Relation::Awaited>(Relation::Awaited{Rows(relation.rows_.width())});
    const Rows::Inserted atom = relation.awaited_->rows.insert(arguments);
    if (atom.is_new) relation.awaited_->ids.push_back(add_id({predicate, atom.row | awaited_bit}));
    return relation.awaited_->ids[atom.row];
}

void Atoms::number_fact(AtomRef atom) {
    Relation& relation = relations_[atom.predicate];
    relation.states_.grow_to(atom.row + 1, 1);
    relation.states_[atom.row] |= add_id(atom) << 1U;
}

std::uint32_t Atoms::claim_awaited(Relation& relation, std::uint32_t row) {
    const std::uint32_t awaited = relation.awaited_->rows.find(relation.rows_.data(row));
    if (awaited == none) return 0;
    const std::uint32_t id = relation.awaited_->ids[awaited];
    by_id_[id].row = row;
    return id;
}

std::uint32_t Atoms::add_id(AtomRef atom) {
    // A GroundLiteral has 30 bits for it.
    if (by_id_.size() >= (1U << 30U)) throw std::bad_alloc();
    by_id_.push_back(atom);
    return static_cast<std::uint32_t>(by_id_.size() - 1);
}

Symbols Atoms::arguments_of(std::uint32_t id) const {
    const AtomRef atom = by_id_[id];
    return atom.row < awaited_bit ? arguments(atom)
                                  : relations_[atom.predicate].awaited_->rows[atom.row - awaited_bit];
}

void Atoms::print(std::string& out, std::uint32_t predicate, Symbols arguments, std::size_t most) const {
    const Predicate& printed = program_.predicates[predicate];
    if (printed.signature.negative) out += '-';
    const std::size_t start = out.size();
    symbols_.print(out, printed.signature.name, most_of_several(most));
    for (std::size_t at = 0; at < arguments.size(); ++at) {
        const bool tuple = printed.kind == Predicate::Kind::Accu && at + 1 == arguments.size() &&
                           program_.names.is_bare(symbols_, arguments[at]);
        out += at == 0 ? '(' : ',';
        if (out.size() - start > most_of_several(most)) {
            out += "…";
            break;
        }
        if (tuple) out += "tuple(";
        symbols_.print(out, arguments[at], most);
        if (tuple) out += ')';
    }
    if (!arguments.empty()) out += ')';
}

void Atoms::mark_used(std::uint32_t id) {
    if (id >= used_.size()) used_.resize(by_id_.size() * 2);
    used_[id] = true;
}

} // namespace groundling
