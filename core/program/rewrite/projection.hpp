#pragma once

#include "core/program/rewrite/builder.hpp"

namespace groundling {

/// Replaces `p(X,_)` by `some1(X)`, and adds `some1(X) :- p(X,_)`. Atoms of the same shape share that rule.
class Projections {
public:
    explicit Projections(ProgramBuilder& builder) : builder_(builder) {}

    /// A negated atom needs this to be safe. A positive one is projected only on request, for fewer
    /// instances.
    BodyLiteral refer(const Literal& literal, bool also_positive = false);

private:
    bool has_anonymous(const Term& term) const;
    Term generalise(const Term& term);
    Name parameter_name(const Term& argument);

    ProgramBuilder& builder_;

    Sequences shapes_;
    std::vector<std::uint32_t> predicates_;

    std::vector<std::uint32_t> shape_;
    std::vector<Name> variables_;
    Sequences names_; ///< Of the parameters.
    std::vector<Term> parameters_;
    std::vector<Term> arguments_;
};

} // namespace groundling
