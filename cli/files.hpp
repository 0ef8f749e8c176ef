#pragma once

#include "core/syntax/parser.hpp"

#include <map>

namespace groundling::cli {

/// Reads a program's files. Each keeps the name by which it was first reached, whatever path leads
/// to it later, so that the parser reads it only once.
class Files {
public:
    /// Throws Fatal if one cannot be read.
    std::vector<Input> read(const std::vector<std::string>& paths);
    /// Looks beside the including file, then in the working directory.
    IncludeReader include_reader();

private:
    std::optional<Input> try_read(const std::string& path, std::string& error);

    std::map<std::string, std::string> names_; ///< By canonical path.
    std::size_t bytes_ = 0;
};

} // namespace groundling::cli
