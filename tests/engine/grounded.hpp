#pragma once

#include "core/grounding.hpp"

#include <algorithm>
#include <string>
#include <vector>

namespace groundling::testing {

/// A Grounding that keeps what it writes.
struct Grounded {
    explicit Grounded(const std::string& program, Format format = Format::Text,
                      Order order = Order::Optimised)
        : grounding(
              {{"test.lp", program}},
              {.order = order, .format = format, .profile = true, .write = [this](std::string_view text) {
                   output += text;
                   return true;
               }}) {}

    /// The lines of the whole output that begin with `prefix`, sorted.
    std::vector<std::string> lines(std::string_view prefix = "") {
        grounding.run();
        std::vector<std::string> found;
        for (std::string_view rest = output; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            if (line.starts_with(prefix)) found.emplace_back(line);
            rest.remove_prefix(line.size() + 1);
        }
        std::sort(found.begin(), found.end());
        return found;
    }

    std::string messages() {
        grounding.run();
        std::string all;
        for (const Diagnostic& diagnostic : grounding.diagnostics().all())
            all += render(diagnostic, grounding.sources());
        return all;
    }

    std::string output;
    Grounding grounding;
};

using Lines = std::vector<std::string>;

} // namespace groundling::testing
