#pragma once

#include "core/trace/script.hpp"

namespace groundling::trace {

/// docs/trace.md describes both.
enum class Notation : std::uint8_t { Text, Json };

/// What comes before the first step, with its line end.
std::string header(Notation notation);

/// Writes one complete step, in parts, since a call may have millions of rows. In JSON it is one line.
class StepWriter {
public:
    StepWriter(const Trace& trace, Count step, Notation notation);

    /// Appends the next part, a few milliseconds' work. False once that was the last.
    bool write(std::string& out);
    /// Ends the step here, in place of the parts that are left, and says so.
    void cut(std::string& out);

private:
    bool write_window(const Section& section, std::string& out);

    Script script_;
    std::size_t section_ = 0;
    Count next_ = 0;
    Count window_ = 1;
    bool has_entry_ = false; ///< Of the section.
};

// Each ends in a line end.
std::string write(const Explanation& explanation, Notation notation);
/// As text: a table with the costliest rule first.
std::string write(const std::vector<RuleProfile>& profile, Notation notation);

} // namespace groundling::trace
