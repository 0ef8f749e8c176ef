#include "core/trace/writing.hpp"

#include "core/trace/listing.hpp"

#include <algorithm>
#include <utility>

namespace groundling::trace {

namespace {

constexpr std::size_t bytes_of_a_part = std::size_t{1} << 16U;

} // namespace

Section numbered(Count count, std::function<std::string(std::uint32_t)> make) {
    const auto entry = [count, make = std::move(make)](Window window) {
        Listing<std::string> listing;
        extend(listing, window, count, [&](Count at) { return make(static_cast<std::uint32_t>(at)); });
        return listing;
    };
    return {.entries = entry, .window = 1};
}

Section copies_of(const Trace& trace, std::uint32_t component,
                  std::string (*make)(std::uint32_t rule, const RuleText& copy)) {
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

/// False if that was the section's last window.
bool StepWriter::write_window(const Section& section, std::string& out) {
    constexpr Count most_entries = 500;
    // Shared parts can make a term exponentially long.
    constexpr std::size_t longest = std::size_t{1} << 20U;
    if (section.window != 0) window_ = section.window;
    const std::size_t before = out.size();
    const Listing<std::string> listing = section.entries({next_, window_, longest});
    for (const std::string& entry : listing.entries) {
        if (!entry.empty())
            out.append(std::exchange(has_entry_, true) ? script_.separator : "").append(entry);
    }
    next_ += window_;
    window_ = out.size() - before < bytes_of_a_part ? std::min(2 * window_, most_entries) : (window_ + 1) / 2;
    return next_ < listing.total;
}

bool StepWriter::write(std::string& out) {
    const std::size_t enough = out.size() + bytes_of_a_part;
    for (; section_ < script_.sections.size(); ++section_, next_ = 0, window_ = 1, has_entry_ = false) {
        const Section& section = script_.sections[section_];
        if (next_ == 0) out += section.before;
        while (write_window(section, out)) {
            if (out.size() >= enough) return true;
        }
    }
    out += script_.ending;
    return false;
}

void StepWriter::cut(std::string& out) {
    for (; section_ < script_.sections.size(); ++section_, next_ = 0) {
        if (next_ == 0) out += script_.sections[section_].before;
    }
    out += script_.early_ending;
}

} // namespace groundling::trace
