#pragma once

#include "core/syntax/source.hpp"
#include "core/trace/steps.hpp"

#include <string_view>

namespace groundling::trace {

/// A head or a literal, in gringo's syntax. Its subscript and dagger belong after `name`.
struct Piece {
    std::string before{};   ///< "not ", or the brace of a choice.
    std::string name{};     ///< The predicate. Empty for comparisons and directives.
    std::string after{};    ///< The arguments with their parentheses, or all of a comparison.
    char subscript = 0;     ///< 'n', 'o' or 'a' in a prepared rule.
    bool recursive = false; ///< In A_r: bold.
    bool marked = false;    ///< †
    bool auxiliary = false; ///< Made by Rewrite: the digits that end `name` are its index.

    std::string text() const { return before + name + after; }
    /// With its dagger and subscript: `company†_a(X)`.
    std::string annotated() const;
};

struct RuleText {
    Piece head{}; ///< Empty for a constraint.
    std::vector<Piece> body{};
    std::string text{}; ///< All of it on one line, annotated.
};

/// Turns `not`, `:-`, `#false`, `!=`, `<=` and `>=` into ∼, ←, ⊥, ≠, ≤ and ≥, but not in strings.
std::string in_paper_notation(std::string_view text);

/// A statement as the user wrote it, and what Rewrite made of it. Facts are none.
struct SourceRule {
    Place place{};
    std::string text{};
    std::vector<std::uint32_t> rules{};
    bool rewritten = false; ///< Its rules differ from it in more than spelling.
    std::string note{};     ///< A sentence on what Rewrite did to it.
};

/// Rules are numbered from 0 in grounding order, and rule 0 is called r1.
inline std::string rule_label(std::uint32_t rule) { return "r" + std::to_string(rule + 1); }

/// A rule after Rewrite.
struct RuleNode {
    RuleText text{};
    std::uint32_t copy_count = 0;   ///< How many copies Prepare makes of it.
    std::vector<RuleText> copies{}; ///< The first of them: all, unless the body has hundreds of literals.
    std::uint32_t source = 0;
    std::uint32_t component = 0;
    std::string purpose{}; ///< Why Rewrite made it; empty for the user's own rule.
};

/// An edge of the dependency graph: the head of `from` unifies with a body atom of `to`.
struct Dependency {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    bool positive = true; ///< Solid, not dashed.
};

struct ComponentNode {
    std::string name{}; ///< "7.1".
    std::uint32_t first_rule = 0;
    std::uint32_t rule_count = 0;
    bool recursive = false; ///< It is grounded to a fixpoint.
    StepRange steps{};      ///< From its Prepare on. Empty until the run reaches it.
    Count iterations = 0;   ///< So far.
};

} // namespace groundling::trace
