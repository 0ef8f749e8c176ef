#pragma once

#include "core/ground/term_compiler.hpp"

namespace groundling {

/// Compiles prepared rules to Plans. It reuses its own memory and the plan's.
class Compiler {
public:
    Compiler(Atoms& atoms, const Analysis& analysis, Order order)
        : atoms_(atoms), analysis_(analysis), order_(order) {}

    /// `given` has the values of variables that are bound from the start.
    void compile(PreparedRule prepared, BodyOrder order, Plan& plan, const Substitution& given = {});

private:
    void describe(PreparedRule prepared, const BodyLiteral& literal, Step& step) const;
    void add_comparison(const Literal& literal);
    void add_range(const Literal& literal);
    void add_other(const Literal& literal);
    void add_lookup(const Term& atom, Step& step);

    void match_around_key(const Term& term, std::uint32_t index);
    void add_generator(const Term& atom, Step& step);
    void add_head(const Rule& rule);

    Atoms& atoms_;
    const Analysis& analysis_;
    Order order_;
    Plan* plan_ = nullptr;
    PlanBuilder builder_;
    TermCompiler terms_{builder_};
    KnownParts key_;
    std::size_t passed_ = 0;  ///< Of `key_`, while the rest of the atom is matched.
    std::size_t certain_ = 0; ///< Instructions of the step that cannot fail.
};

} // namespace groundling
