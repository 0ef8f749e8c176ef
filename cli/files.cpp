#include "cli/files.hpp"

#include "cli/system.hpp"
#include "core/base/limits.hpp"

namespace groundling::cli {

std::optional<Input> Files::try_read(const std::string& path, std::string& error) {
    FileContents contents = read_file(path, limits::source_bytes - bytes_);
    if (contents.too_large) throw source_too_large(path);
    error = contents.error;
    if (!error.empty()) return std::nullopt;
    if (path == "-") return Input{"<stdin>", std::move(contents.bytes)};
    const auto [known, is_new] = names_.emplace(canonical_path(path), path);
    if (is_new) bytes_ += contents.bytes.size();
    return Input{known->second, std::move(contents.bytes)};
}

std::vector<Input> Files::read(const std::vector<std::string>& paths) {
    std::vector<Input> inputs;
    for (const std::string& path : paths) {
        std::string error;
        std::optional<Input> input = try_read(path, error);
        if (!input) throw Fatal(Code::File, {}, "cannot read '" + path + "': " + error);
        inputs.push_back(std::move(*input));
    }
    return inputs;
}

IncludeReader Files::include_reader() {
    return [this](const std::string& path, const std::string& from) {
        const std::string folder = path.starts_with('/') ? "" : from.substr(0, from.rfind('/') + 1);
        std::string error;
        std::optional<Input> beside = try_read(folder + path, error);
        return beside || folder.empty() ? std::move(beside) : try_read(path, error);
    };
}

} // namespace groundling::cli
