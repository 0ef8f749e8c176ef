#include "core/ground/watchers.hpp"

#include "core/program/binding.hpp"

#include <algorithm>

namespace groundling {

void Watchers::find_values(const Term& term) {
    if (term.kind == Term::Kind::Value) {
        paths_.push_back(path_);
        key_.push_back(term.symbol());
    } else if (term.kind == Term::Kind::Function) {
        for (std::uint32_t at = 0; at < term.arguments.size(); ++at) {
            path_.descents.push_back({term.signature(), at});
            find_values(term.arguments[at]);
            path_.descents.pop_back();
        }
    }
}

void Watchers::watch(const BodyLiteral& literal, std::uint32_t place) {
    const std::vector<Term>& arguments = literal.literal->terms[0].arguments;
    paths_.clear();
    key_.clear();
    for (path_.column = 0; path_.column < arguments.size(); ++path_.column)
        find_values(arguments[path_.column]);
    std::vector<Shape>& shapes = shapes_[literal.predicate];
    if (shapes.empty()) watched_.push_back(literal.predicate);
    auto shape =
        std::find_if(shapes.begin(), shapes.end(), [&](const Shape& known) { return known.paths == paths_; });
    if (shape == shapes.end())
        shape = shapes.insert(shape, {paths_, Rows(static_cast<std::uint32_t>(paths_.size()))});
    const Rows::Inserted values = shape->values.insert(key_.data());
    if (values.is_new) shape->last_places.push_back(none);
    earlier_[place] = std::exchange(shape->last_places[values.row], place);
}

void Watchers::watch(std::span<const PreparedRule> prepared) {
    for (const std::uint32_t predicate : watched_) shapes_[predicate].clear();
    watched_.clear();
    sleepless_.clear();
    earlier_.assign(prepared.size(), none);
    is_awake_.assign(prepared.size(), 0);
    Binding binding(0);
    for (std::uint32_t place = 0; place < prepared.size(); ++place) {
        const Rule& rule = atoms_.program().rules[prepared[place].rule];
        if (prepared[place].new_literal == none || rule.role == Rule::Role::Aggr) continue;
        const BodyLiteral& literal = rule.body[prepared[place].new_literal];
        // The written order may have to postpone the new literal, and then has more to show than one ×.
        binding.reset(atoms_.program().statement_of(rule).variables.size(), Binding::Solves::Constants);
        if (order_ == Order::Written && !binding.bind(*literal.literal)) {
            sleepless_.push_back(place);
        } else {
            watch(literal, place);
        }
    }
}

void Watchers::wake(std::uint32_t last_place, std::vector<std::uint32_t>& places) {
    if (std::exchange(is_awake_[last_place], 1) != 0) return;
    for (std::uint32_t place = last_place; place != none; place = earlier_[place]) places.push_back(place);
}

void Watchers::wake(std::span<const std::uint32_t> predicates, std::uint64_t iteration,
                    std::vector<std::uint32_t>& places) {
    places = sleepless_;
    for (const std::uint32_t predicate : predicates) {
        const Relation& relation = atoms_[predicate];
        for (const Shape& shape : shapes_[predicate]) {
            if (shape.paths.empty()) {
                wake(shape.last_places[0], places);
                continue;
            }
            key_.resize(shape.paths.size());
            for (std::uint32_t row = relation.first_new(iteration); row < relation.visible(); ++row) {
                if (!extract(shape.paths, relation.rows().data(row), atoms_.symbols(), key_.data())) continue;
                if (const std::uint32_t values = shape.values.find(key_.data()); values != none)
                    wake(shape.last_places[values], places);
            }
        }
    }
    for (const std::uint32_t place : places) is_awake_[place] = 0;
    if (places.size() > 1) std::sort(places.begin(), places.end());
}

} // namespace groundling
