#pragma once

#include "core/base/sequences.hpp"
#include "core/syntax/parser.hpp"

namespace groundling {

/// The predicates that a program, as it is written, has in heads, facts and `#external`.
class DefinedPredicates {
public:
    explicit DefinedPredicates(const ParsedProgram& program);

    bool has(Signature signature) { return number(signature) < signatures_.size(); }
    /// Notes once for each other predicate that `program` uses, unless `#defined` names it.
    void report_others(const ParsedProgram& program, SyntaxContext context);

private:
    std::uint32_t number(Signature signature);
    void report(SignatureUse use, SyntaxContext context) const;

    std::vector<Signature> signatures_;
    Sequences numbers_; ///< First `signatures_`, then the other predicates as they are met.
};

} // namespace groundling
