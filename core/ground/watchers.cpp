#include "core/ground/watchers.hpp"

#include "core/program/binding.hpp"

#include <algorithm>

namespace groundling {

void Watchers::watch(const BodyLiteral& literal, std::uint32_t place) {
    // Each new atom is tried with each shape. Past these, a literal is woken by its predicate alone.
    constexpr std::size_t most_shapes = 64;
    std::vector<Shape>& shapes = shapes_[literal.predicate];
    if (shapes.empty()) watched_.push_back(literal.predicate);
    const auto find_shape = [&] {
        return std::find_if(shapes.begin(), shapes.end(),
                            [&](const Shape& known) { return known.paths == values_.paths; });
    };
    values_.find(literal.literal->terms[0], is_value);
    if (shapes.size() >= most_shapes && find_shape() == shapes.end()) values_ = {};
    auto shape = find_shape();
    if (shape == shapes.end())
        shape = shapes.insert(shape, {values_.paths, Rows(static_cast<std::uint32_t>(values_.paths.size()))});
    key_.clear();
    for (const Term* value : values_.terms) key_.push_back(value->symbol());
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
