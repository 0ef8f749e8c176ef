#pragma once

#include "core/base/stages.hpp"
#include "core/program/normalise/fold.hpp"
#include "core/program/normalise/predicates.hpp"

namespace groundling {

/// Brings a program into the form that Rewrite takes, and reports unsafe variables and predicates
/// that occur in no head. One statement may become several, in its place and with its location.
/// Unless there are errors, afterwards:
///
/// - Constants are replaced, in facts too. A ground term whose value is defined is a Value.
///   A rule that has become a plain fact is in `fact_runs`. `#project p/n.` is a Project statement.
/// - There is no Pool, Interval, Chain or Set. An interval is a variable that a Range binds; so is a
///   variable that only comparisons bound. Only atoms have a sign. New variables have readable names.
/// - A rule's `head` has positive atoms only, and several of them are a disjunction.
/// - A head aggregate's element has a tuple and one consequent without ranges. A body aggregate's
///   has none. A Set is a Count whose tuple, for a positive atom, is that atom as a term.
/// - In a Conjunction, an element holds if, for every instance of its condition, some instance of
///   some consequent holds. In a Disjunction (one with conditions), an element holds if, for some
///   instance of its condition, every instance of every consequent holds.
/// - `_` may remain in atoms under `not` and `not not`, where it stands for "any".
/// - Every body, and then every condition, has an order in which `bind` (binding.hpp) accepts each
///   literal. A positive aggregate with an `=` guard may take part, once its other global variables
///   are bound, by matching that guard.
class Normalise {
public:
    Normalise(ParsedProgram& program, SyntaxContext context);

    /// False if the budget did not suffice.
    bool run(Budget& budget);

private:
    void expand(Statement& written, Budget& budget);

    ParsedProgram& program_;
    SyntaxContext context_;
    std::vector<Statement> written_;
    std::vector<std::uint32_t>
        written_variables_; ///< For each result, how many of its variables are the user's.
    Constants constants_;
    Folder folder_;
    DefinedPredicates defined_;
    Stages::Progress progress_;
};

} // namespace groundling
