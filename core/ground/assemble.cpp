#include "core/ground/assemble.hpp"

namespace groundling {

bool Assemble::occurs(AtomRef atom) const {
    if (atoms_.program().predicates[atom.predicate].kind == Predicate::Kind::Disj) return true;
    const Relation& relation = atoms_[atom.predicate];
    return !relation.is_fact(atom.row) && atoms_.is_used(relation.id(atom.row));
}

const GroundAggregate& Assemble::rebuild(AtomRef atom) {
    const std::uint32_t aggregate = atoms_.program().predicates[atom.predicate].aggregate;
    AggregateInstances& instances = aggregates_[aggregate];
    const Symbols arguments = atoms_.arguments(atom);
    const std::uint32_t instance = instances.find(arguments);
    guards_.clear();
    if (instance == none) {
        // A disjunction none of whose conditions can hold.
        rebuilt_ = {.aggregate = aggregate, .elements = {}};
    } else if (aggregate != rebuilt_.aggregate || instance != instance_) {
        instances.view(instance, rebuilt_);
        announced_ = false;
    }
    instance_ = instance;
    if (atoms_.program().aggregates[aggregate].assignment) {
        guards_.push_back({Comparison::Equal, unpack(atoms_.symbols(), arguments.back())});
    } else if (const auto guards = instances.guards(instance)) {
        guards_.assign(guards->begin(), guards->end());
    }
    return rebuilt_;
}

bool Assemble::run(Budget& budget, Sink* sink) {
    for (; aggregate_ < atoms_.program().aggregates.size(); ++aggregate_, row_ = 0) {
        const RewrittenAggregate& source = atoms_.program().aggregates[aggregate_];
        if (!aggregates_[aggregate_].update(budget)) return false;
        for (; sink != nullptr && row_ < atoms_[source.aggr].size(); ++row_, --budget.fuel) {
            const AtomRef atom{source.aggr, row_};
            if (budget.spent()) return false;
            if (!occurs(atom)) continue;
            budget.spend(rebuild(atom).elements.size());
            if (source.function == Aggregate::Function::Disjunction) {
                sink->disjunction(atom, rebuilt_);
                continue;
            }
            if (!std::exchange(announced_, true)) sink->aggregate(rebuilt_);
            sink->define(atoms_[source.aggr].id(row_), guards_);
        }
    }
    return true;
}

} // namespace groundling
