#include "core/output/aspif.hpp"

#include "core/output/write_atom.hpp"

#include <algorithm>

namespace groundling {

AspifSink::AspifSink(Atoms& atoms, const Analysis& analysis, TextStream& out)
    : atoms_(atoms), analysis_(analysis), out_(out), writer_(atoms, out), saturation_(writer_, atoms),
      aggregates_(writer_, atoms, saturation_), conditionals_(writer_, atoms.conditions(), saturation_),
      choices_(writer_), minimized_(writer_, atoms.symbols()), shown_terms_(writer_, atoms.symbols()) {
    out_ << "asp 1 0 0\n";
}

inline void AspifSink::show(AtomRef atom, GroundBody condition) {
    text_.clear();
    write_atom(text_, atoms_.symbols(), atoms_.program().predicates[atom.predicate].signature,
               atoms_.arguments(atom));
    writer_.show(text_.view(), condition);
}

void AspifSink::fact(AtomRef atom) {
    if (atoms_[atom.predicate].id(atom.row) != 0) number(atom);
    if (atoms_.program().predicates[atom.predicate].shown) show(atom, {});
}

void AspifSink::number(AtomRef fact) { writer_.rule(atoms_[fact.predicate].id(fact.row), GroundBody{}); }

std::int64_t AspifSink::position(Symbol constant, std::initializer_list<std::string_view> names) const {
    return std::find(names.begin(), names.end(), atoms_.symbols().text(atoms_.symbols().name_of(constant))) -
           names.begin();
}

void AspifSink::directive(const GroundInstance& instance) {
    const SymbolTable& symbols = atoms_.symbols();
    const Symbols terms = instance.terms;
    switch (instance.kind) {
    case Rule::Kind::Minimize: minimized_.add(terms, instance.body); break;
    case Rule::Kind::Show: shown_terms_.add(terms, instance.body); break;
    case Rule::Kind::External:
        writer_.statement({5, instance.head[0], position(terms[0], {"free", "true", "false", "release"})});
        break;
    case Rule::Kind::Project: writer_.statement({3, 1, instance.head[0]}); break;
    case Rule::Kind::Heuristic:
        writer_.statement({7, position(terms[2], {"level", "sign", "factor", "init", "true", "false"}),
                           instance.head[0], symbols.value(terms[0]), symbols.value(terms[1])},
                          &instance.body);
        break;
    default:
        writer_.statement({8, nodes_.insert(&terms.front()).row, nodes_.insert(&terms.back()).row},
                          &instance.body);
    }
}

void AspifSink::instance(const GroundInstance& instance) {
    if (instance.kind == Rule::Kind::Normal || instance.kind == Rule::Kind::Constraint ||
        instance.kind == Rule::Kind::Disjunction) {
        writer_.rule(instance.head, instance.body);
    } else if (instance.kind == Rule::Kind::Choice) {
        choices_.add(instance.head[0], instance.body);
    } else {
        directive(instance);
    }
}

void AspifSink::aggregate(const GroundAggregate& aggregate) {
    saturation_.turn_to(analysis_.aggregates[aggregate.aggregate].recursive_predicates);
    const bool is_conjunction =
        atoms_.program().aggregates[aggregate.aggregate].function == Aggregate::Function::Conjunction;
    conjunction_ = is_conjunction ? &aggregate : nullptr;
    if (!is_conjunction) aggregates_.begin(aggregate);
}

void AspifSink::define(std::uint32_t id, std::span<const GroundGuard> guards) {
    if (conjunction_ != nullptr) {
        conditionals_.conjunction(id, *conjunction_);
    } else {
        aggregates_.define(id, guards);
    }
}

void AspifSink::disjunction(AtomRef atom, const GroundAggregate& disjunction) {
    const Relation& relation = atoms_[atom.predicate];
    const GroundLiteral body = GroundLiteral::of(relation.id(atom.row));
    conditionals_.disjunction({&body, relation.is_fact(atom.row) ? 0U : 1U}, disjunction);
}

bool AspifSink::show_open_atoms(Budget& budget) {
    for (auto& [predicate, row] = next_shown_; predicate < atoms_.program().predicates.size();
         ++predicate, row = 0) {
        const Relation& relation = atoms_[predicate];
        if (!atoms_.program().predicates[predicate].shown || relation.all_facts()) continue;
        for (; row < relation.size(); ++row) {
            if (budget.spent()) return false;
            if (relation.is_fact(row)) continue;
            const GroundLiteral condition = GroundLiteral::of(relation.id(row));
            show({predicate, row}, {&condition, 1});
            budget.spend(text_.size() / 8 + 1);
        }
    }
    return true;
}

bool AspifSink::finish(Budget& budget) {
    choices_.flush();
    if (!minimized_.minimize(budget) || !show_open_atoms(budget) || !shown_terms_.show(budget)) return false;
    out_ << "0\n";
    return true;
}

} // namespace groundling
