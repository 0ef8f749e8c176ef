// Grounds a file without output, with or without recording a trace, so that the two can be compared.
// Usage: bench_record plain|traced written|optimised FILE

#include "core/grounding.hpp"
#include "core/trace/trace.hpp"

#include <filesystem>
#include <fstream>

using namespace groundling;

int main(int count, char** words) {
    if (count != 4) return 1;
    const bool traced = std::string_view(words[1]) == "traced";
    const Order order = std::string_view(words[2]) == "written" ? Order::Written : Order::Optimised;

    std::error_code error;
    const auto size = std::filesystem::file_size(words[3], error);
    if (error) return 1;
    std::vector<Input> inputs;
    inputs.push_back({words[3], std::string(size, '\0')});
    std::ifstream(words[3]).read(inputs[0].bytes.data(), static_cast<std::streamsize>(size));

    if (!traced) {
        Grounding grounding(std::move(inputs), {.order = order, .format = Format::None});
        return grounding.run() == Status::Done ? 0 : 1;
    }
    trace::Trace trace({.inputs = std::move(inputs), .order = order});
    while (trace.run() == trace::Status::Running) {
    }
    return trace.status() == trace::Status::Finished ? 0 : 1;
}
