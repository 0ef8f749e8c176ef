#include "core/trace/writing.hpp"

#include "core/trace/listing.hpp"

#include <utility>

namespace groundling::trace {

std::function<Listing<std::string>(Window)> numbered(Count count,
                                                     std::function<std::string(std::uint32_t)> make) {
    return [count, make = std::move(make)](Window window) {
        Listing<std::string> listing;
        extend(listing, window, count, [&](Count at) { return make(static_cast<std::uint32_t>(at)); });
        return listing;
    };
}

std::function<Listing<std::string>(Window)> copies_of(const Trace& trace, std::uint32_t component,
                                                      std::string (*make)(std::uint32_t rule,
                                                                          const RuleText& copy)) {
    const ComponentNode node = trace.component(component);
    std::vector<std::pair<std::uint32_t, std::uint32_t>> copies;
    for (std::uint32_t rule = node.first_rule; rule < node.first_rule + node.rule_count; ++rule) {
        const std::uint32_t count = trace.rule(rule).copy_count;
        for (std::uint32_t copy = 0; copy < count; ++copy) copies.emplace_back(rule, copy);
    }
    return numbered(copies.size(), [&trace, make, copies](std::uint32_t place) {
        const auto [rule, copy] = copies[place];
        return make(rule, trace.copy(rule, copy));
    });
}

std::string header(Notation notation) {
    if (notation == Notation::Json) return "{\"kind\":\"header\",\"version\":1}\n";
    return "Groundling trace, version 1\n"
           "_n, _o, _a: matches new, old, all atoms   †: marked   [...]: stays in the body   ×: backtracks\n";
}

StepWriter::StepWriter(const Trace& trace, Count step, Notation notation)
    : script_(notation == Notation::Json ? json_script(trace, step) : text_script(trace, step)) {}

bool StepWriter::write(std::string& out) {
    constexpr Count part = 500;
    // Shared parts can make a term exponentially long.
    constexpr std::size_t longest = std::size_t{1} << 20U;
    for (; section_ < script_.sections.size(); ++section_, next_ = 0, has_entry_ = false) {
        const Section& section = script_.sections[section_];
        if (next_ == 0) out += section.before;
        const Listing<std::string> listing = section.entries({next_, part, longest});
        for (const std::string& entry : listing.entries) {
            if (!entry.empty())
                out.append(std::exchange(has_entry_, true) ? script_.separator : "").append(entry);
        }
        next_ += part;
        if (next_ < listing.total) return true;
    }
    out += script_.ending;
    return false;
}

} // namespace groundling::trace
