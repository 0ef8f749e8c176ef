#pragma once

#include "core/ground/sink.hpp"
#include "core/output/text_stream.hpp"

namespace groundling {

/// Writes the ground program in gringo's syntax. Rules with aggregates wait for Assemble.
class TextSink : public Sink {
public:
    TextSink(const Atoms& atoms, TextStream& out) : atoms_(atoms), out_(out) {}

    void fact(AtomRef atom) override;
    void number(AtomRef fact) override;
    void instance(const GroundInstance& instance) override;
    void aggregate(const GroundAggregate& aggregate) override { aggregate_ = &aggregate; }
    void define(std::uint32_t id, std::span<const GroundGuard> guards) override;
    void disjunction(AtomRef atom, const GroundAggregate& disjunction) override;
    bool finish(Budget& budget) override;

private:
    /// Where the parts of an instance end in their buffers.
    struct Waiting {
        Rule::Kind kind;
        std::uint32_t head;
        std::uint32_t terms;
        std::uint32_t body;
    };

    Predicate::Kind kind_of(std::uint32_t id) const {
        return atoms_.program().predicates[atoms_.predicate_of(id)].kind;
    }
    std::string assembled(const GroundAggregate& aggregate, std::span<const GroundGuard> guards);
    void replace(std::uint32_t id, std::string text);
    std::string join(std::span<const GroundBody> conditions);
    void write_fact(AtomRef atom);
    void write_numbered(std::uint32_t id);
    void write_terms(Symbols terms);
    void write_head(const GroundInstance& instance);
    void write_body(GroundBody body, std::string_view neck);
    void write_weight(const GroundInstance& instance);
    void write(const GroundInstance& instance);
    void write_shown();

    const Atoms& atoms_;
    TextStream& out_;
    const GroundAggregate* aggregate_ = nullptr;
    std::vector<std::string> assembled_;
    Buffer<std::uint32_t> places_; ///< In `assembled_`, by the number of an `aggr` or `disj` atom.

    Buffer<Waiting> waiting_;
    Buffer<std::uint32_t> heads_;
    Buffer<Symbol> terms_;
    Buffer<GroundLiteral> bodies_;
    std::size_t written_ = 0;
    std::size_t joined_ = 0;
    bool has_hidden_atoms_ = false;
};

} // namespace groundling
