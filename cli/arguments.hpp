#pragma once

#include "core/grounding.hpp"

#include <optional>

namespace groundling::cli {

struct Question {
    std::string atom;
    bool why_not = false;
};

/// What the command line asks for. docs/cli.md describes each option.
struct Arguments {
    std::string reply{}; ///< The help or the version. If there is one, nothing else is asked for.
    std::vector<std::string> files{};
    std::vector<std::string> constants{};
    std::vector<Code> silenced{};
    Order order = Order::Optimised;
    Limits limits{};
    bool text = false;
    bool profile = false;
    std::optional<std::string> trace{}; ///< `text` or `json`.
    std::vector<Question> questions{};
    std::optional<std::string> figure{};
    std::string figure_format = "svg";
    std::string figure_theme = "light";
};

/// Throws Fatal if the command line is wrong.
Arguments parse_arguments(std::vector<std::string> words);

} // namespace groundling::cli
