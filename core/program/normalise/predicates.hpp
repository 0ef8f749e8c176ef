#pragma once

#include "core/base/sequences.hpp"
#include "core/syntax/parser.hpp"

namespace groundling {

/// The predicates that a program, as it is written, has in heads, facts and `#external`.
class DefinedPredicates {
public:
    explicit DefinedPredicates(SyntaxContext context) : context_(context) {}

    /// These two come before all other calls.
    void add(Signature signature);
    void add_heads(const Statement& statement);

    bool has(Signature signature) { return numbers_.number(signature.key()) < signatures_.size(); }
    /// For `#defined`: the predicate may be in no head.
    void allow(Signature signature) { numbers_.number(signature.key()); }
    /// These note the first use of each other predicate.
    void check(SignatureUse use);
    void check(const Statement& statement);

private:
    void report(SignatureUse use) const;

    SyntaxContext context_;
    std::vector<Signature> signatures_;
    Sequences numbers_; ///< First `signatures_`, then the other predicates as they are met.
};

} // namespace groundling
