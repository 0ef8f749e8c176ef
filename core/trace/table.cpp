#include "core/trace/table.hpp"

#include "core/syntax/encoding.hpp"

#include <algorithm>

namespace groundling::trace {
namespace {

std::size_t width_of(const std::string& text) {
    return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_continuation));
}

} // namespace

std::vector<std::string> tabulate(const std::vector<TableRow>& rows, std::string_view indent,
                                  std::size_t numeric) {
    constexpr std::size_t widest = 60;
    std::vector<std::size_t> widths;
    for (const TableRow& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t at = 0; at < row.size(); ++at)
            widths[at] = std::max(widths[at], std::min(widest, width_of(row[at])));
    }
    std::vector<std::string> lines;
    for (const TableRow& row : rows) {
        std::string line(indent);
        for (std::size_t at = 0; at < row.size(); ++at) {
            const std::size_t padding = widths[at] - std::min(widths[at], width_of(row[at]));
            line.append(at < numeric ? padding : 0, ' ')
                .append(row[at])
                .append(at < numeric ? 2 : padding + 1, ' ');
        }
        line.erase(line.find_last_not_of(' ') + 1);
        lines.push_back(line + '\n');
    }
    return lines;
}

} // namespace groundling::trace
