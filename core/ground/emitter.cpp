#include "core/ground/emitter.hpp"

namespace groundling {

bool has_fact_in_head(Plan& plan, const Atoms& atoms, Time time) {
    if (!plan.rule->derives_head()) return false;
    const Symbol* arguments = plan.gather(plan.head, plan.terms - plan.head);
    for (const HeadAtom& atom : plan.rule->head) {
        const Relation& relation = atoms[atom.predicate];
        const std::uint32_t row = relation.rows().find(arguments);
        if (row != none && relation.was_fact(row, time)) return true;
        arguments += relation.rows().width();
    }
    return false;
}

std::uint32_t Emitter::number(AtomRef atom) {
    if (atoms_[atom.predicate].id(atom.row) == 0) {
        atoms_.number_fact(atom);
        if (sink_ != nullptr) sink_->number(atom);
    }
    return atoms_[atom.predicate].id(atom.row);
}

// The call itself may have derived a negated atom since it was matched.
void Emitter::look_again(Plan& plan, Step& step) {
    const Symbol* key = plan.gather(step.key, step.key_size);
    if (step.cursor.end != step.relation->size()) step.cursor.row = step.relation->rows().find(key);
    if (step.cursor.row == none) step.cursor.awaited = atoms_.await(step.predicate, key);
}

inline void Emitter::collect_body(Plan& plan) {
    body_.truncate(0);
    aggregates_.truncate(0);
    for (const std::uint32_t kept : plan.kept) {
        Step& step = plan.steps[kept];
        if (step.cursor.row == none) {
            if (!step.recursive) continue;
            if (step.cursor.awaited == 0) look_again(plan, step);
        }
        std::uint32_t id = step.cursor.awaited;
        if (const std::uint32_t row = step.cursor.row; row != none) {
            if (!step.relation->is_fact(row)) {
                id = step.relation->id(row);
            } else if (step.sign == Sign::Not) {
                id = number({step.predicate, row});
            } else {
                continue;
            }
        }
        body_.push_back(GroundLiteral::of(id, step.sign));
        if (step.is_aggr) aggregates_.push_back(id);
    }
}

/// False if the instance is complete, as a fact or as dropped.
inline bool Emitter::derive_heads(Plan& plan) {
    const Rule& rule = *plan.rule;
    if (rule.head.size() > 1 && has_fact_in_head(plan, atoms_)) return false;
    const Symbol* arguments = plan.gather(plan.head, plan.terms - plan.head);
    if (rule.kind == Rule::Kind::Normal && body_.empty()) {
        derive(rule.head[0].predicate, arguments);
        return false;
    }
    for (const HeadAtom& head : rule.head) {
        const Atoms::Derived atom = atoms_.derive(head.predicate, arguments, false);
        if (atom.outcome == Atoms::Outcome::WasFact && rule.derives_head()) return false;
        head_.push_back(number({head.predicate, atom.row}));
        arguments += head.term->arguments.size();
    }
    return true;
}

inline void Emitter::accumulate(Plan& plan) {
    const std::vector<HeadAtom>& head = plan.rule->head;
    const Symbol* arguments = plan.gather(plan.head, plan.terms - plan.head);
    if (plan.rule->kind == Rule::Kind::Disjunct) {
        const Atoms::Derived atom =
            atoms_.derive(head[1].predicate, arguments + head[0].term->arguments.size(), false);
        if (atom.outcome == Atoms::Outcome::WasFact) return;
        body_.push_back(GroundLiteral::of(atoms_[head[1].predicate].id(atom.row)));
    }
    if (atoms_.accumulate(head[0].predicate, arguments, body_.slice(0, body_.size())).outcome !=
        Atoms::Outcome::WasFact)
        count();
}

void Emitter::emit(Plan& plan) {
    const Rule::Kind kind = plan.rule->kind;
    collect_body(plan);
    if (kind == Rule::Kind::Accu || kind == Rule::Kind::Disjunct) {
        accumulate(plan);
        return;
    }
    head_.truncate(0);
    if (!plan.rule->head.empty() && !derive_heads(plan)) return;
    count();
    for (const std::uint32_t id : aggregates_) atoms_.mark_used(id);
    if (sink_ == nullptr) return;
    const auto terms = static_cast<std::uint32_t>(plan.operands.size() - plan.terms);
    sink_->instance({kind,
                     head_.slice(0, head_.size()),
                     {plan.gather(plan.terms, terms), terms},
                     body_.slice(0, body_.size())});
}

} // namespace groundling
