#pragma once

#include "core/ground/atoms.hpp"
#include "core/output/text_buffer.hpp"

#include <array>

namespace groundling {

/// Writes terms and atoms in bulk. It remembers the text of recent short terms.
class AtomWriter {
public:
    explicit AtomWriter(const Atoms& atoms) : atoms_(atoms), recent_(1024) {}

    void write(TextBuffer& out, Symbol symbol);
    void write(TextBuffer& out, std::uint32_t predicate, Symbols arguments);

private:
    struct Recent {
        std::array<char, 27> text{};
        std::uint8_t size = 0;
        Symbol symbol{};
    };

    void write_anew(TextBuffer& out, Symbol symbol, Recent& recent);

    const Atoms& atoms_;
    std::vector<Recent> recent_;
    std::string text_;
};

} // namespace groundling
