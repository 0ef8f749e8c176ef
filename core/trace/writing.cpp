#include "core/trace/writing.hpp"

#include "core/trace/search.hpp"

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

std::string header(Notation notation) {
    if (notation == Notation::Json) return "{\"kind\":\"header\",\"version\":1}\n";
    return "Groundling trace, version 1\n"
           "_n, _o, _a: matches new, old, all atoms   †: marked   [...]: stays in the body   ×: backtracks\n";
}

StepWriter::StepWriter(const Trace& trace, Count step, Notation notation)
    : script_(notation == Notation::Json ? json_script(trace, step) : text_script(trace, step)) {}

bool StepWriter::write(std::string& out) {
    constexpr Count part = 500;
    for (; section_ < script_.sections.size(); ++section_, next_ = 0, has_entry_ = false) {
        const Section& section = script_.sections[section_];
        if (next_ == 0) out += section.before;
        const Listing<std::string> listing = section.entries({next_, part, SIZE_MAX});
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
