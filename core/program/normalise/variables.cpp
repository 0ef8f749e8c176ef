#include "core/program/normalise/variables.hpp"

#include <algorithm>

namespace groundling {

Name FreshVariables::next_name() {
    if (tried_ == 0) {
        taken_ = variables_;
        std::sort(taken_.begin(), taken_.end());
    }
    for (;;) {
        ++tried_;
        const Name name = symbols_.name(stem_ + (tried_ == 1 ? "" : std::to_string(tried_)));
        if (!std::binary_search(taken_.begin(), taken_.end(), name)) return name;
    }
}

Term FreshVariables::make(Location location) {
    if (next_ == made_.size()) {
        made_.push_back(static_cast<std::uint32_t>(variables_.size()));
        variables_.push_back(next_name());
    }
    return variable_term(made_[next_++], location);
}

void name_anonymous(Term& term, const Statement& statement, const SymbolTable& symbols,
                    FreshVariables& fresh) {
    if (is_anonymous(term, statement, symbols)) term = fresh.make(term.location);
    for (Term& argument : term.arguments) name_anonymous(argument, statement, symbols, fresh);
}

} // namespace groundling
