#pragma once

#include "core/ground/plan.hpp"
#include "core/ground/sink.hpp"

namespace groundling {

/// Whether the plan's match has a head that was a fact at `time`, or is one now if that is `none`.
bool has_fact_in_head(Plan& plan, const Atoms& atoms, Time time = none);

/// Turns the matches of a body into instances: GroundRule's case n = 0.
class Emitter {
public:
    explicit Emitter(Atoms& atoms) : atoms_(atoms) {}

    void write_to(Sink& sink) { sink_ = &sink; }
    std::uint64_t instances() const { return instances_; }
    const Atoms& atoms() const { return atoms_; }

    /// For a normal rule whose body is empty.
    void derive(std::uint32_t predicate, const Symbol* arguments) {
        const Atoms::Derived atom = atoms_.derive(predicate, arguments, true);
        if (atom.outcome == Atoms::Outcome::WasFact) return;
        count();
        announce_fact({predicate, atom.row});
    }
    void emit(Plan& plan);

    void announce_fact(AtomRef atom) {
        if (sink_ != nullptr) sink_->fact(atom);
    }

private:
    void count() {
        ++instances_;
        atoms_.tick();
    }
    std::uint32_t number(AtomRef atom);
    void look_again(Plan& plan, Step& step);
    void collect_body(Plan& plan);
    bool derive_heads(Plan& plan);
    void accumulate(Plan& plan);

    Atoms& atoms_;
    Sink* sink_ = nullptr;
    std::uint64_t instances_ = 0;
    Buffer<GroundLiteral> body_;
    Buffer<std::uint32_t> head_;
    Buffer<std::uint32_t> aggregates_; ///< The `aggr` atoms in `body_`.
};

} // namespace groundling
