// The command's operating system under Node. system.ts does the work.

#include "cli/system.hpp"

#include <cstdlib>
#include <emscripten.h>

// Each call that has a result leaves it for `node_take`, and gives its size.
EM_JS(int, node_read, (const char* path, int most), { return Module.system.read(UTF8ToString(path), most); })
EM_JS(int, node_resolve, (const char* path), { return Module.system.resolve(UTF8ToString(path)); })
EM_JS(int, node_write, (int file, const char* bytes, int size),
      { return Module.system.write(file, HEAPU8.subarray(bytes, bytes + size)); })
EM_JS(void, node_take, (char* bytes), { HEAPU8.set(Module.system.take(), bytes); })
EM_JS(void, node_exit, (int status), { Module.system.exit(status); })

namespace groundling::cli {

namespace {

std::string take(int size) {
    std::string bytes(static_cast<std::size_t>(size), '\0');
    if (size > 0) node_take(bytes.data());
    return bytes;
}

std::string write_to(int file, std::string_view text) {
    return take(node_write(file, text.data(), static_cast<int>(text.size())));
}

} // namespace

FileContents read_file(const std::string& path, std::size_t most) {
    const int size = node_read(path.c_str(), static_cast<int>(most));
    if (size < 0) return {.error = take(-size)};
    if (static_cast<std::size_t>(size) > most) return {.too_large = true};
    return {.bytes = take(size)};
}

std::string canonical_path(const std::string& path) { return take(node_resolve(path.c_str())); }

std::string write_output(std::string_view text) { return write_to(1, text); }

void write_error(std::string_view text) { write_to(2, text); }

void exit_now(int status) {
    node_exit(status);
    std::abort();
}

} // namespace groundling::cli
