#include "core/syntax/source.hpp"

#include "core/base/limits.hpp"
#include "core/syntax/diagnostics.hpp"
#include "core/syntax/encoding.hpp"

#include <algorithm>

namespace groundling {

const SourceFile& Sources::add(std::string name, std::string bytes) {
    const std::size_t begin = files_.empty() ? 1 : files_.back().begin + files_.back().text.size() + 1;
    const auto check = [&](const std::string& text) {
        if (begin - 1 + text.size() > limits::source_bytes) throw source_too_large(name);
    };
    check(bytes);
    std::string text = decode(std::move(bytes));
    check(text);
    milestones_.emplace_back(1);
    files_.push_back({std::move(name), std::move(text), static_cast<std::uint32_t>(begin)});
    return files_.back();
}

bool Sources::contains(std::string_view name) const {
    return std::any_of(files_.begin(), files_.end(),
                       [&](const SourceFile& file) { return file.name == name; });
}

std::size_t Sources::file_at(std::uint32_t offset) const {
    const auto after = std::partition_point(files_.begin(), files_.end(),
                                            [&](const SourceFile& file) { return file.begin <= offset; });
    return static_cast<std::size_t>(after - files_.begin()) - 1;
}

Sources::Position Sources::position(std::size_t file, std::uint32_t offset) const {
    constexpr std::size_t distance = 256;
    const std::string_view text = files_[file].text;
    const auto walk = [&](Position at, std::size_t from, std::size_t count) {
        for (const char byte : text.substr(from, count)) {
            if (byte == '\n')
                at = {at.line + 1, 1};
            else if (!is_continuation(byte))
                ++at.column;
        }
        return at;
    };
    const std::size_t index = std::min<std::size_t>(offset - files_[file].begin, text.size());
    std::vector<Position>& known = milestones_[file];
    while (known.size() <= index / distance)
        known.push_back(walk(known.back(), (known.size() - 1) * distance, distance));
    return walk(known[index / distance], index - index % distance, index % distance);
}

Place Sources::place(Location location) const {
    if (location.begin == 0) return {};
    const std::size_t file = file_at(location.begin);
    const Position begin = position(file, location.begin);
    const Position end = position(file, std::max(location.begin, location.end));
    return {files_[file].name, begin.line, begin.column, end.line, end.column};
}

std::string_view Sources::text(Location location) const {
    if (location.begin == 0) return {};
    const SourceFile& file = files_[file_at(location.begin)];
    return std::string_view(file.text).substr(location.begin - file.begin, location.end - location.begin);
}

std::string_view Sources::line(Location location) const {
    if (location.begin == 0) return {};
    const SourceFile& file = files_[file_at(location.begin)];
    const std::string_view text = file.text;
    const std::size_t index = location.begin - file.begin;
    const std::size_t begin = text.substr(0, index).rfind('\n') + 1;
    return text.substr(begin, text.find('\n', index) - begin);
}

} // namespace groundling
