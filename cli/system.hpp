#pragma once

#include <string>
#include <string_view>

/// All that the command needs of the operating system. Node has its own definitions.
namespace groundling::cli {

struct FileContents {
    std::string bytes{};
    std::string error{}; ///< The system's reason if the file cannot be read, such as "Is a directory".
    bool too_large = false;
};

/// `-` is standard input. A file of more than `most` bytes is not read, and gives `too_large`.
FileContents read_file(const std::string& path, std::size_t most);

/// Equal for all paths of one file. The path itself if there is no such file.
std::string canonical_path(const std::string& path);

/// Writes all of `text` to standard output. Gives the system's reason if that fails, or else nothing.
std::string write_output(std::string_view text);

void write_error(std::string_view text);

/// Ends the process without running destructors, which take long after a large grounding.
[[noreturn]] void exit_now(int status);

} // namespace groundling::cli
