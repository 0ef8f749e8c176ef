#pragma once

#include <cstddef>
#include <string_view>

namespace groundling {

struct BlockComment {
    std::size_t size = 0;
    bool closed = false;
    std::size_t hiding = 0; ///< Where the last line comment inside begins that hides a `*%`; 0 if none does.
};

/// Reads the comment with whose `%*` the text begins. Such comments nest.
BlockComment block_comment(std::string_view text);

} // namespace groundling
