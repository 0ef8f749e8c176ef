#include "core/program/normalise/variables.hpp"

#include "core/base/sorted.hpp"

#include <algorithm>

namespace groundling {

Name FreshVariables::next_name() {
    if (tried_ == 0) {
        taken_ = statement_.variables;
        sort_stably(taken_, std::less());
    }
    for (;;) {
        ++tried_;
        const Name name = symbols_.name(stem_ + (tried_ == 1 ? "" : std::to_string(tried_)));
        if (!std::binary_search(taken_.begin(), taken_.end(), name)) return name;
    }
}

Term FreshVariables::make(Location location) {
    if (next_ == made_.size()) {
        made_.push_back(static_cast<std::uint32_t>(statement_.variables.size()));
        statement_.variables.push_back(next_name());
    }
    return variable_term(made_[next_++], location);
}

void FreshVariables::name_anonymous(const Term& term) {
    for_each_variable(term, [&](const Term& variable) {
        if (is_anonymous(variable, statement_, symbols_))
            statement_.variables[variable.variable()] = next_name();
    });
}

} // namespace groundling
