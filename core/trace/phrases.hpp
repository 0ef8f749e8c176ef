#pragma once

#include "core/syntax/source.hpp"
#include "core/trace/steps.hpp"

#include <string_view>

namespace groundling::trace {

/// In a sentence, a longer term ends in an ellipsis.
inline constexpr std::size_t spoken_length = 60;
/// So many entries of a list are named in a sentence.
inline constexpr Window spoken_entries{0, 4, spoken_length};

/// "no rules", "1 rule" or "2 rules". The plural is `singular` with an s, unless it is given.
std::string counted(Count count, std::string_view singular, std::string_view plural = {});
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// "a, b and c", or "a, b and 5 more".
std::string listed(const Listing<std::string>& listing, std::string_view conjunction = "and");
std::string listed(std::vector<std::string> entries, std::string_view conjunction = "and");
/// "X = a, Y = b".
std::string spoken(const Substitution& substitution);
/// `text` between `before` and `after`, or nothing if it is empty.
std::string optional_part(std::string_view before, const std::string& text, std::string_view after = {});
std::string capitalised(std::string text);

/// The user's text on one line, without comments. It ends in an ellipsis after `most` characters.
std::string quoted(const Sources& sources, Location location, std::size_t most = SIZE_MAX);
/// Like `quoted`, for an aggregate or a literal. If it is long, what is in braces is left out.
std::string quoted_briefly(const Sources& sources, Location location);
/// "on line 4", with the file if there are several.
std::string whereabouts(const Sources& sources, Location location);

} // namespace groundling::trace
