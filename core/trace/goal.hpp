#pragma once

#include "core/trace/model.hpp"

namespace groundling::trace {

/// A goal's text tells it from others, so only enormous terms are shortened in it.
inline constexpr std::size_t goal_length = 2000;

/// An atom that is asked about. Its variables stand for any term.
struct Goal {
    Term atom{};                    ///< Its ground arguments are Values.
    std::uint32_t predicate = none; ///< `none` if the program has no such predicate.
    std::string text{};
};

struct Question {
    Goal goal{};
    std::string error{};
};

/// Reads an atom as the user or the trace writes it.
Question read_question(Grounding& grounding, const std::string& text);

/// The atom of a body literal under σ. That of a `some` literal is the atom that the user wrote.
Goal goal_of(Model& model, std::uint32_t rule, std::uint32_t literal, const Sigma& sigma);

/// Extends σ so that `pattern` may become an instance of `wanted`. False if it cannot. Arithmetic that
/// cannot be solved for its variable is taken to fit.
bool fit(const Term& pattern, const Term& wanted, Sigma& sigma, SymbolTable& symbols);

/// Whether σ makes a head atom one of those that the goal stands for.
bool meets(const HeadAtom& head, const Sigma& sigma, const Goal& goal, SymbolTable& symbols);

/// The atom that was derived first among those that the goal stands for.
std::optional<AtomRef> first_match(Atoms& atoms, const Goal& goal);

/// The atom that a term of a rule becomes under σ, if it is derived.
std::optional<AtomRef> find_instance(Atoms& atoms, std::uint32_t predicate, const Term& atom,
                                     const Sigma& sigma);

/// The atom with these arguments, if it is derived. An `accu` atom's last one is `tuple(t)`, not `t`.
std::optional<AtomRef> find_arguments(const Atoms& atoms, std::uint32_t predicate,
                                      std::vector<Symbol> arguments);

} // namespace groundling::trace
