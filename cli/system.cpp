#include "cli/system.hpp"

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <memory>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace groundling::cli {
namespace {

/// After a failed read or write: whether to try again. Waits if the descriptor does not block.
bool can_retry(int descriptor, short event) {
    if (errno != EAGAIN) return errno == EINTR;
    pollfd waiting{descriptor, event, 0};
    return poll(&waiting, 1, -1) >= 0 || errno == EINTR;
}

FileContents read_all(int descriptor, std::size_t most) {
    constexpr std::size_t chunk = 1 << 16;
    FileContents contents;
    struct stat status{};
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        if (static_cast<std::size_t>(status.st_size) > most) return {.too_large = true};
        contents.bytes.reserve(static_cast<std::size_t>(status.st_size));
    }
    for (std::string buffer(chunk, '\0');;) {
        const ssize_t count = read(descriptor, buffer.data(), chunk);
        if (count == 0) return contents;
        if (count < 0 && can_retry(descriptor, POLLIN)) continue;
        if (count < 0) return {.error = std::strerror(errno)};
        if (contents.bytes.size() + static_cast<std::size_t>(count) > most) return {.too_large = true};
        contents.bytes.append(buffer, 0, static_cast<std::size_t>(count));
    }
}

bool write_all(int descriptor, std::string_view text) {
    // A closed pipe or a full quota is then an error to report, not a signal that kills.
    [[maybe_unused]] static const bool ignoring =
        std::signal(SIGPIPE, SIG_IGN) != SIG_ERR && std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR;
    while (!text.empty()) {
        const ssize_t count = write(descriptor, text.data(), text.size());
        if (count >= 0)
            text.remove_prefix(static_cast<std::size_t>(count));
        else if (!can_retry(descriptor, POLLOUT))
            return false;
    }
    return true;
}

} // namespace

FileContents read_file(const std::string& path, std::size_t most) {
    if (path == "-") return read_all(STDIN_FILENO, most);
    const int descriptor = open(path.c_str(), O_RDONLY);
    if (descriptor < 0) return {.error = std::strerror(errno)};
    FileContents contents = read_all(descriptor, most);
    close(descriptor);
    return contents;
}

std::string canonical_path(const std::string& path) {
    const std::unique_ptr<char, void (*)(void*)> resolved(realpath(path.c_str(), nullptr), std::free);
    return resolved ? resolved.get() : path;
}

std::string write_output(std::string_view text) {
    return write_all(STDOUT_FILENO, text) ? "" : std::strerror(errno);
}

void write_error(std::string_view text) { write_all(STDERR_FILENO, text); }

void exit_now(int status) { std::_Exit(status); }

} // namespace groundling::cli
