#pragma once

#include "core/program/rules.hpp"

namespace groundling {

/// For each predicate, whether no two instances can have the same atom of it in the head: each head tells
/// its rule and all of that rule's variables. Such atoms are added without looking for them first.
std::vector<bool> find_distinct_predicates(const Program& program, const SymbolTable& symbols);

} // namespace groundling
