#pragma once

#include "core/output/aspif_writer.hpp"

namespace groundling {

/// GroundRule makes a choice rule for each atom. This joins those with the same body again.
class AspifChoices {
public:
    explicit AspifChoices(AspifWriter& writer) : writer_(writer) {}

    void add(std::uint32_t atom, GroundBody body);
    void flush();

private:
    struct Choice {
        std::uint32_t atom;
        std::uint32_t earlier; ///< With the same body.
    };

    AspifWriter& writer_;
    Sequences bodies_;
    Buffer<std::uint32_t> last_choices_;
    Buffer<Choice> choices_;
    std::vector<bool> is_free_; ///< It has a choice with an empty body, so it needs no other.
    std::vector<std::uint32_t> words_;
    std::vector<GroundLiteral> body_;
};

} // namespace groundling
