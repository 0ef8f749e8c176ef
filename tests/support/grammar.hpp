#pragma once

#include "tests/support/random_programs.hpp"

#include <string_view>
#include <vector>

namespace groundling::testing {

/// One way to write `$symbol`. In `text`, these have no productions:
///
/// - `$[` opens a scope with up to two new variables, and `$]` closes it;
/// - `$body` and `$condition` are a `$global` or `$local` binder for each of those, mixed with other
/// literals;
/// - `$it` is the variable that a binder binds, and `$variable` is any that has a value already.
struct Production {
    std::string_view symbol;
    std::uint32_t weight = 0;
    std::string_view text;
};

std::vector<Production> grammar(Language language);

} // namespace groundling::testing
