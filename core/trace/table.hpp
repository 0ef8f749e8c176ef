#pragma once

#include <string>
#include <vector>

namespace groundling::trace {

using TableRow = std::vector<std::string>;

/// One line for each row, with the cells in columns. The first `numeric` columns are set to the right.
std::vector<std::string> tabulate(const std::vector<TableRow>& rows, std::string_view indent,
                                  std::size_t numeric = 0);

} // namespace groundling::trace
