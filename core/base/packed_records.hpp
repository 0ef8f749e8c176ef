#pragma once

#include "core/base/buffer.hpp"

#include <array>
#include <cstdint>

namespace groundling {

/// A long list of records that mostly go on as before. One that differs from the last by as much as that
/// did from its own predecessor takes one byte, and each field that does not about one more.
template <std::size_t Fields>
class PackedRecords {
    static_assert(Fields <= 8);

public:
    using Record = std::array<std::uint64_t, Fields>;

    std::size_t size() const { return size_; }

    void push_back(const Record& record) {
        if (size_++ % block == 0) {
            blocks_.push_back(static_cast<std::uint32_t>(bytes_.size()));
            last_ = steps_ = {};
        }
        const std::size_t changes = bytes_.size();
        bytes_.push_back(0);
        for (std::size_t field = 0; field < Fields; ++field) {
            const std::uint64_t step = record[field] - std::exchange(last_[field], record[field]);
            if (step == steps_[field]) continue;
            steps_[field] = step;
            bytes_[changes] |= static_cast<std::uint8_t>(1U << field);
            write(step);
        }
    }

    Record operator[](std::size_t index) const {
        Record record{};
        Record steps{};
        const std::uint8_t* in = bytes_.data() + blocks_[index / block];
        for (std::size_t at = 0; at <= index % block; ++at) {
            const unsigned changes = *in++;
            for (std::size_t field = 0; field < Fields; ++field) {
                if ((changes >> field & 1U) != 0) steps[field] = read(in);
                record[field] += steps[field];
            }
        }
        return record;
    }

private:
    static constexpr std::size_t block = 64;

    /// Seven bits a byte, with the sign in the lowest.
    void write(std::uint64_t step) {
        std::uint64_t code = (step << 1U) ^ (0 - (step >> 63U));
        for (; code >= 128; code >>= 7U) bytes_.push_back(static_cast<std::uint8_t>(code | 128U));
        bytes_.push_back(static_cast<std::uint8_t>(code));
    }

    static std::uint64_t read(const std::uint8_t*& in) {
        std::uint64_t code = 0;
        unsigned shift = 0;
        for (; *in >= 128; shift += 7) code |= std::uint64_t{*in++ & 127U} << shift;
        code |= std::uint64_t{*in++} << shift;
        return (code >> 1U) ^ (0 - (code & 1U));
    }

    Buffer<std::uint8_t> bytes_;
    Buffer<std::uint32_t> blocks_;
    Record last_{};
    Record steps_{};
    std::size_t size_ = 0;
};

} // namespace groundling
