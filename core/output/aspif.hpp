#pragma once

#include "core/ground/sink.hpp"
#include "core/output/aspif_aggregates.hpp"
#include "core/output/aspif_choices.hpp"
#include "core/output/aspif_conditionals.hpp"
#include "core/output/aspif_tuples.hpp"
#include "core/program/analyze.hpp"

namespace groundling {

/// Writes the ground program in aspif, the format that clasp reads. A fact that no rule mentions needs no
/// rule itself, only a `show` statement.
class AspifSink : public Sink {
public:
    AspifSink(Atoms& atoms, const Analysis& analysis, TextStream& out);

    void fact(AtomRef atom) override;
    void number(AtomRef fact) override;
    void instance(const GroundInstance& instance) override;
    void aggregate(const GroundAggregate& aggregate) override;
    void define(std::uint32_t id, std::span<const GroundGuard> guards) override;
    void disjunction(AtomRef atom, const GroundAggregate& disjunction) override;
    bool finish(Budget& budget) override;

private:
    void directive(const GroundInstance& instance);
    std::int64_t position(Symbol constant, std::initializer_list<std::string_view> names) const;
    void show(AtomRef atom, GroundBody condition);
    bool show_open_atoms(Budget& budget);

    Atoms& atoms_;
    const Analysis& analysis_;
    TextStream& out_;
    AspifWriter writer_;
    TextBuffer text_;
    Saturation saturation_;
    AspifAggregates aggregates_;
    AspifConditionals conditionals_;
    AspifChoices choices_;
    AspifTuples minimized_;
    AspifTuples shown_terms_;
    Rows nodes_{1};
    const GroundAggregate* conjunction_ = nullptr;
    AtomRef next_shown_{0, 0};
};

} // namespace groundling
