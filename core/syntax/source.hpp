#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace groundling {

/// A range of bytes. Offsets run on from one file of a Sources to the next.
struct Location {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    std::uint32_t size() const { return end - begin; }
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
    /// Decodes and keeps a file. The reference stays valid. Throws Fatal past limits::source_bytes.
    const SourceFile& add(std::string name, std::string bytes);
    bool contains(std::string_view name) const;
    const std::deque<SourceFile>& files() const { return files_; }

    Place place(Location location) const;
    std::string_view text(Location location) const;
    /// The line on which `location` begins.
    std::string_view line(Location location) const;

private:
    struct Position {
        std::uint32_t line = 1;
        std::uint32_t column = 1;
    };

    std::size_t file_at(std::uint32_t offset) const;
    Position position(std::size_t file, std::uint32_t offset) const;

    std::deque<SourceFile> files_;
    /// For each file, positions at even distances, as far as `place` has needed them.
    mutable std::vector<std::vector<Position>> milestones_;
};

} // namespace groundling
