#pragma once

#include "core/syntax/parser.hpp"

namespace groundling {

/// The predicates that a program, as it is written, has in heads, facts and `#external`.
class DefinedPredicates {
public:
    explicit DefinedPredicates(const ParsedProgram& program);

    bool has(Signature signature) const;
    /// Notes once for each other predicate that `program` uses, unless `#defined` names it.
    void report_others(const ParsedProgram& program, SyntaxContext context) const;

private:
    void report(SignatureUse use, SyntaxContext context) const;

    std::vector<Signature> signatures_; ///< Sorted by key.
};

} // namespace groundling
