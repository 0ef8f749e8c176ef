#pragma once

#include "core/trace/trace.hpp"

#include <functional>

namespace groundling::trace {

/// A list in the output of a step, which is written a window at a time.
struct Section {
    /// An entry that is empty is left out.
    std::function<Listing<std::string>(Window)> entries;
    Count window = 0; ///< The entries to ask for at once. If it is 0, their length decides.
    std::string before{};
};

/// How one step is written. It refers to its trace.
struct Script {
    std::vector<Section> sections{};
    std::string_view separator{}; ///< Between the entries of a section.
    std::string ending{};
    std::string early_ending{}; ///< In its place, if entries are missing.
};

Script text_script(const Trace& trace, Count number);
Script json_script(const Trace& trace, Count number);

/// The entries `make(0)` to `make(count - 1)`.
Section numbered(Count count, std::function<std::string(std::uint32_t)> make);

/// What `make` gives for each prepared copy of a component's rules.
Section copies_of(const Trace& trace, std::uint32_t component,
                  std::string (*make)(std::uint32_t rule, const RuleText& copy));

template <class Entry, class Convert>
Listing<std::string> converted(const Listing<Entry>& listing, const Convert& convert) {
    Listing<std::string> texts{listing.total};
    for (const Entry& entry : listing.entries) texts.entries.push_back(convert(entry));
    return texts;
}

} // namespace groundling::trace
