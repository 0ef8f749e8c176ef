#pragma once

#include "core/base/buffer.hpp"

#include <array>
#include <cstdint>

namespace groundling {

/// A long list of records, each stored as its differences from the one before: about a byte a field.
template <std::size_t Fields>
class PackedRecords {
public:
    using Record = std::array<std::uint64_t, Fields>;

    std::size_t size() const { return size_; }

    void push_back(const Record& record) {
        if (size_++ % block == 0) {
            blocks_.push_back(static_cast<std::uint32_t>(bytes_.size()));
            last_ = {};
        }
        std::uint8_t* out = bytes_.extend(Fields * 10);
        for (std::size_t field = 0; field < Fields; ++field) {
            const std::uint64_t difference = record[field] - last_[field];
            std::uint64_t code = (difference << 1U) ^ (0 - (difference >> 63U));
            for (; code >= 128; code >>= 7U) *out++ = static_cast<std::uint8_t>(code | 128U);
            *out++ = static_cast<std::uint8_t>(code);
        }
        bytes_.truncate(static_cast<std::size_t>(out - bytes_.data()));
        last_ = record;
    }

    Record operator[](std::size_t index) const {
        Record record{};
        const std::uint8_t* in = bytes_.data() + blocks_[index / block];
        for (std::size_t at = 0; at <= index % block; ++at) {
            for (std::uint64_t& field : record) {
                std::uint64_t code = 0;
                unsigned shift = 0;
                for (; *in >= 128; shift += 7) code |= std::uint64_t{*in++ & 127U} << shift;
                code |= std::uint64_t{*in++} << shift;
                field += (code >> 1U) ^ (0 - (code & 1U));
            }
        }
        return record;
    }

private:
    static constexpr std::size_t block = 32;

    Buffer<std::uint8_t> bytes_;
    Buffer<std::uint32_t> blocks_;
    Record last_{};
    std::size_t size_ = 0;
};

} // namespace groundling
