#pragma once

#include "core/base/text_buffer.hpp"

#include <functional>

namespace groundling {

/// Text that is handed on in large pieces of whole lines.
class TextStream : public TextBuffer {
public:
    explicit TextStream(std::function<void(std::string_view)> write) : write_(std::move(write)) {}

    void end_line() {
        *this << '\n';
        if (size() >= piece) flush();
    }
    void flush() {
        if (size() != 0) write_(view());
        clear();
    }

private:
    static constexpr std::size_t piece = std::size_t{1} << 16U;

    std::function<void(std::string_view)> write_;
};

} // namespace groundling
