#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>

namespace groundling {

/// A range of bytes. Offsets run on from one file of a Sources to the next.
struct Location {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    friend bool operator==(Location, Location) = default;
};

/// A Location as people count: lines and columns from 1, columns in characters, the end exclusive.
struct Place {
    std::string file;
    std::uint32_t line = 0; ///< 0 if there is no place.
    std::uint32_t column = 0;
    std::uint32_t end_line = 0;
    std::uint32_t end_column = 0;
};

struct SourceFile {
    std::string name;
    std::string text;        ///< UTF-8 with LF line ends.
    std::uint32_t begin = 0; ///< The offset of `text`; never 0, so `Location{}` is nowhere.
};

/// The texts of one program.
class Sources {
public:
    /// Decodes and keeps a file. The reference stays valid.
    const SourceFile& add(std::string name, std::string bytes);

    Place place(Location location) const;
    std::string_view text(Location location) const;
    /// The line on which `location` begins.
    std::string_view line(Location location) const;

private:
    std::deque<SourceFile> files_;
};

} // namespace groundling
