#pragma once

#include "core/base/stages.hpp"
#include "core/program/rewrite/statement.hpp"

namespace groundling {

/// The paper's Rewrite: turns a program's normalised source into rules without aggregates.
/// For the optimised order it also projects `_` out of positive atoms, as gringo does, and
/// shortens tuples that are only counted.
class Rewrite {
public:
    Rewrite(Program& program, Order order, SymbolTable& symbols);

    /// False if the budget did not suffice.
    bool run(Budget& budget);

private:
    Program& program_;
    ProgramBuilder builder_;
    StatementRewriter rewriter_;
    Stages::Progress progress_;
};

} // namespace groundling
