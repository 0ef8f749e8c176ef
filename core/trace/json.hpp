#pragma once

#include "core/syntax/source.hpp"
#include "core/trace/steps.hpp"

#include <string_view>

namespace groundling::trace::json {

/// Each gives the text of a JSON value.
std::string string(std::string_view text);
std::string strings(const std::vector<std::string>& texts);
inline std::string number(Count value) { return std::to_string(value); }
inline std::string boolean(bool value) { return value ? "true" : "false"; }
std::string place(const Place& place);
std::string substitution(const Substitution& substitution);

struct Member {
    std::string_view key;
    std::string value; ///< If it is empty, the member is left out.
};

/// Without the braces, so that more can follow.
std::string members(std::initializer_list<Member> all);
inline std::string object(std::initializer_list<Member> all) { return '{' + members(all) + '}'; }

template <class Entries, class Convert>
std::string array(const Entries& entries, const Convert& convert) {
    std::string text = "[";
    for (const auto& entry : entries) text.append(text.size() > 1 ? "," : "").append(convert(entry));
    return text + ']';
}

} // namespace groundling::trace::json
