#include "core/syntax/comments.hpp"

namespace groundling {

BlockComment block_comment(std::string_view text) {
    BlockComment comment;
    for (std::size_t depth = 0; comment.size < text.size() && !comment.closed;) {
        const std::string_view rest = text.substr(comment.size);
        if (rest.starts_with("%*")) {
            ++depth;
            comment.size += 2;
        } else if (rest.starts_with("*%")) {
            comment.closed = --depth == 0;
            comment.size += 2;
        } else if (rest[0] == '%') {
            // As in gringo, a line comment inside hides the rest of its line.
            const std::string_view line = rest.substr(0, rest.find('\n'));
            if (line.find("*%") != std::string_view::npos) comment.hiding = comment.size;
            comment.size += line.size();
        } else {
            ++comment.size;
        }
    }
    return comment;
}

} // namespace groundling
