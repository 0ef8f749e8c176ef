#pragma once

#include "core/program/rules.hpp"
#include "core/syntax/parser.hpp"

#include <functional>
#include <limits>
#include <memory>

namespace groundling {

class Grounder;

enum class Format : std::uint8_t { Aspif, Text, None };

/// Takes the next piece of the ground program. False if it could not be written, which fails the run.
using Write = std::function<bool(std::string_view)>;

struct Options {
    Order order = Order::Optimised;
    Format format = Format::Aspif;
    bool record = false;                  ///< Keep what a trace needs. Implies `profile`.
    bool profile = false;                 ///< Count each rule's matches and time.
    std::vector<std::string> constants{}; ///< Each `name=value`.
    std::vector<Code> silenced{};
    IncludeReader include{};
    Write write{}; ///< Needed unless the format is None.
};

/// Totals over all calls of `run`.
struct Limits {
    std::uint64_t max_instances = UINT64_MAX;
    double seconds = std::numeric_limits<double>::infinity();
};

enum class Status : std::uint8_t {
    Running, ///< The slice is over.
    Done,
    Failed,        ///< The diagnostics say why.
    InstanceLimit, ///< A run with higher limits goes on from here.
    TimeLimit,
};

struct Statistics {
    std::uint64_t instances = 0; ///< Emitted by GroundRule, those of `accu` rules too.
    std::uint64_t atoms = 0;     ///< Input facts included.
    std::uint64_t iterations = 0;
    double seconds = 0;
};

/// One run of the grounder, from program text to ground program.
class Grounding {
public:
    /// Does no work yet.
    Grounding(std::vector<Input> inputs, Options options);
    Grounding(const Grounding&) = delete;
    Grounding& operator=(const Grounding&) = delete;
    ~Grounding();

    /// Works on until the end, a limit, or for about `slice` seconds. Does not throw.
    Status run(Limits limits = {}, double slice = std::numeric_limits<double>::infinity());

    Status status() const { return status_; }
    /// Whether that is why it failed.
    bool out_of_memory() const { return !phases_; }
    Statistics statistics() const;
    const Options& options() const { return options_; }
    const Diagnostics& diagnostics() const { return diagnostics_; }
    const Sources& sources() const { return sources_; }
    SymbolTable& symbols() { return symbols_; }
    /// Null until Rewrite and Analyze are done, and after running out of memory.
    Grounder* grounder() const;

private:
    struct Phases;

    SyntaxContext context() { return {sources_, symbols_, diagnostics_}; }
    void begin_to_read();
    void begin_to_ground();
    Status advance(std::uint64_t max_instances);
    void run_out_of_memory();

    std::vector<Input> inputs_;
    Options options_;
    Budget budget_;
    Sources sources_;
    SymbolTable symbols_;
    Diagnostics diagnostics_;
    std::unique_ptr<Phases> phases_;
    Status status_ = Status::Running;
    double seconds_ = 0;
};

} // namespace groundling
