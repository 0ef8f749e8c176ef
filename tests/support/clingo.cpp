#include "tests/support/clingo.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <stdexcept>
#include <unistd.h>

namespace groundling::testing {
namespace {

constexpr std::size_t most_answer_sets = 1000;
constexpr std::string_view all_models = " --opt-mode=enum";
constexpr std::string_view projected_models = " --opt-mode=ignore --project=project";

struct Model {
    std::set<std::string> symbols;
    std::vector<std::string> costs;
};

/// The output of a solver that takes clingo's options.
std::string run_solver(const std::string& command, std::string_view options, const std::string& input) {
    std::string path = std::filesystem::temp_directory_path() / "groundling-test-XXXXXX";
    const int file = mkstemp(path.data());
    if (file < 0) throw std::runtime_error("cannot make " + path);
    close(file);
    std::ofstream(path, std::ios::binary) << input;
    const std::string line = command + " --models=" + std::to_string(most_answer_sets) +
                             std::string(options) + " < '" + path + "'";
    std::string output;
    if (std::FILE* const pipe = popen(line.c_str(), "r")) {
        std::array<char, 4096> piece{};
        while (std::fgets(piece.data(), piece.size(), pipe) != nullptr) output += piece.data();
        pclose(pipe);
    }
    std::filesystem::remove(path);
    if (output.empty()) throw std::runtime_error("no answer from: " + line);
    return output;
}

/// Splits at the spaces that are not in strings.
std::vector<std::string> words_of(std::string_view line) {
    std::vector<std::string> words(line.empty() ? 0 : 1);
    bool quoted = false;
    bool escaped = false;
    for (const char c : line) {
        if (c == '"' && !escaped) quoted = !quoted;
        escaped = c == '\\' && !escaped;
        if (c == ' ' && !quoted) {
            words.emplace_back();
        } else {
            words.back() += c;
        }
    }
    return words;
}

/// Reads what `clingo --verbose=0` writes for one program. False if that was rejected.
bool read_models(std::istream& in, std::vector<Model>& models) {
    for (std::string line; std::getline(in, line) && line != "UNKNOWN";) {
        if (line == "SATISFIABLE" || line == "UNSATISFIABLE" || line == "OPTIMUM FOUND") return true;
        const std::vector<std::string> words = words_of(line);
        if (line.starts_with("Optimization:")) {
            models.back().costs.assign(words.begin() + 1, words.end());
        } else {
            models.push_back({{words.begin(), words.end()}, {}});
        }
    }
    return false;
}

std::string joined(const auto& parts, const char* separator) {
    std::string out;
    for (const std::string& part : parts) out += (out.empty() ? "" : separator) + part;
    return out;
}

std::string read_answer_sets(std::istream& in) {
    std::vector<Model> models;
    if (!read_models(in, models)) return std::string(rejected);
    if (models.size() >= most_answer_sets) return std::string(too_many);
    std::set<std::size_t> levels;
    for (const Model& model : models) {
        for (std::size_t level = 0; level < model.costs.size(); ++level) {
            if (model.costs[level] != "0") levels.insert(level);
        }
    }
    std::multiset<std::string> written;
    for (const Model& model : models) {
        std::string costs;
        for (const std::size_t level : levels) costs += (costs.empty() ? "@" : ",") + model.costs[level];
        written.insert("{" + joined(model.symbols, " ") + "}" + costs);
    }
    return joined(written, " ");
}

void add_projected(std::istream& in, std::string& sets) {
    std::vector<Model> models;
    if (read_models(in, models) && sets != too_many) sets += " projected " + std::to_string(models.size());
}

} // namespace

std::string answer_sets(const std::string& program, bool projected) {
    const std::string command = std::string("clingo --verbose=0 2>/dev/null") +
                                (program.starts_with("asp 1 ") ? " --mode=clasp" : "");
    std::istringstream all(run_solver(command, all_models, program));
    std::string sets = read_answer_sets(all);
    if (!projected) return sets;
    std::istringstream classes(run_solver(command, projected_models, program));
    add_projected(classes, sets);
    return sets;
}

std::vector<std::string> reference_answer_sets(std::span<const std::string> programs) {
    const std::string command = "node '" GROUNDLING_SOURCE_DIR "/tests/support/reference.mjs'";
    std::string input;
    std::string projecting;
    for (const std::string& program : programs) {
        input += program + '\0';
        if (has_projection(program)) projecting += program + '\0';
    }
    std::istringstream all(input.empty() ? "" : run_solver(command, all_models, input));
    std::istringstream classes(projecting.empty() ? "" : run_solver(command, projected_models, projecting));
    std::vector<std::string> results;
    for (const std::string& program : programs) {
        results.push_back(read_answer_sets(all));
        if (has_projection(program)) add_projected(classes, results.back());
    }
    return results;
}

} // namespace groundling::testing
