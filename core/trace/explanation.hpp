#pragma once

#include "core/syntax/source.hpp"
#include "core/trace/steps.hpp"

#include <optional>

namespace groundling::trace {

/// One line of an explanation. Its own reasons follow it, one level deeper.
struct Reason {
    enum class Kind : std::uint8_t {
        Holds, ///< A fact, or something true.
        Open,  ///< Possible: the solver decides.
        Fails,
        Note,
    };

    Kind kind = Kind::Note;
    std::uint32_t depth = 0;
    std::string text{};                 ///< A sentence that stands on its own.
    std::string rule{};                 ///< The user's rule that it speaks of, if any.
    Place place{};                      ///< Of that rule, or of the literal that fails.
    std::optional<Position> position{}; ///< Where the trace shows it.
    std::string atom{};                 ///< The atom that it is about, if any.
    bool cut = false;                   ///< Its reasons are left out: ask about `atom` for them.
};

/// The answer to "why?" or "why not?". Either question, asked of the wrong atom, gets the other's answer.
struct Explanation {
    std::string error{}; ///< If the question is no atom. Then there are no reasons.
    std::string atom{};
    bool derived = false;
    std::vector<Reason> reasons{};
};

/// A student's guess at the atoms that a step derives.
struct Marking {
    std::string error{}; ///< If the guess is no list of atoms.
    std::vector<std::string> right{};
    std::vector<std::string> wrong{};
    Listing<std::string> missing{}; ///< The first hundred at most.

    bool correct() const { return error.empty() && wrong.empty() && missing.total == 0; }
};

} // namespace groundling::trace
