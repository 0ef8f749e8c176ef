// The module behind groundling.js; module.d.ts has its types. Each run gets an instance of the module
// to itself, which the garbage collector frees as a whole.

#include "core/grounding.hpp"
#include "core/trace/writing.hpp"
#include "web/bindings/conversion.hpp"

#include <emscripten/bind.h>

namespace groundling::web {

namespace {

using trace::Count;
using trace::Notation;

constexpr double slice_seconds = 0.008;
constexpr std::size_t most_reasons = 10000;
constexpr std::size_t most_failures = 1000;

Count count_from(double number) { return number < 0x1p63 ? static_cast<Count>(number) : UINT64_MAX; }

/// What grounding with and without a trace have in common.
class Run {
public:
    virtual ~Run() = default;

    /// Works for one slice. Gives "running", "done", "limit" or "failed".
    virtual std::string advance(double max_instances) = 0;

    val diagnostics() { return to_js(grounding().diagnostics().all(), grounding().sources()); }
    val runaway(const std::string& limit) {
        return to_js(trace::runaway(grounding(), limit), grounding().sources());
    }
    val stats() {
        const Statistics statistics = grounding().statistics();
        val object = val::object();
        object.set("instances", static_cast<double>(statistics.instances));
        object.set("atoms", static_cast<double>(statistics.atoms));
        object.set("seconds", statistics.seconds);
        return object;
    }

private:
    virtual Grounding& grounding() = 0;
};

class PlainRun : public Run {
public:
    PlainRun(const val& request, const std::string& format, const val& write)
        : PlainRun(request_from(request), format == "aspif" ? Format::Aspif : Format::Text, write) {}

    std::string advance(double max_instances) override {
        switch (grounding_.run({.max_instances = count_from(max_instances)}, slice_seconds)) {
        case Status::Running: return "running";
        case Status::Done: return "done";
        case Status::Failed: return "failed";
        default: return "limit";
        }
    }

private:
    PlainRun(trace::Request request, Format format, const val& write)
        : grounding_(std::move(request.inputs),
                     {.order = request.order,
                      .format = format,
                      .constants = std::move(request.constants),
                      .include = std::move(request.include),
                      .write = [write = write](std::string_view bytes) mutable {
                          return write(emscripten::typed_memory_view(bytes.size(), bytes.data())).as<bool>();
                      }}) {}

    Grounding& grounding() override { return grounding_; }

    Grounding grounding_;
};

class TracedRun : public Run {
public:
    explicit TracedRun(const val& request) : trace_(request_from(request)) {}

    std::string advance(double max_instances) override {
        switch (trace_.run({slice_seconds, count_from(max_instances)})) {
        case trace::Status::Running: return "running";
        case trace::Status::Finished: return "done";
        case trace::Status::Failed: return "failed";
        default: return "limit";
        }
    }

    double complete_steps() const {
        const Count count = trace_.step_count();
        return static_cast<double>(count > 0 && !trace_.step(count - 1).complete ? count - 1 : count);
    }
    trace::StepWriter writer(double step) const { return {trace_, count_from(step), Notation::Json}; }

    val find(const std::string& name) const {
        const auto position = trace_.find(name);
        if (!position) return val::undefined();
        val substitution = val::object();
        for (const auto& [variable, value] : trace_.substitution(*position))
            substitution.set(variable, value);
        val object = val::object();
        object.set("step", static_cast<double>(position->step));
        object.set("name", trace_.name(*position));
        object.set("sentence", trace_.sentence(*position));
        object.set("substitution", substitution);
        return object;
    }

    std::string atom_error(const std::string& atom) const { return trace_.atom_error(atom); }
    std::string why(const std::string& atom) const {
        return write(trace_.why(atom, most_reasons), Notation::Json);
    }
    std::string why_not(const std::string& atom) const {
        return write(trace_.why_not(atom, most_failures), Notation::Json);
    }
    std::string profile() const { return write(trace::profile(trace_.grounding()), Notation::Json); }

private:
    Grounding& grounding() override { return trace_.grounding(); }

    trace::Trace trace_;
};

std::string trace_header() { return trace::header(Notation::Json); }

val next_part(trace::StepWriter& writer) {
    std::string text;
    val part = val::object();
    part.set("more", writer.write(text));
    part.set("text", text);
    return part;
}

} // namespace

EMSCRIPTEN_BINDINGS(groundling) {
    using emscripten::base;
    using emscripten::class_;

    class_<Run>("Run")
        .function("advance", &Run::advance)
        .function("diagnostics", &Run::diagnostics)
        .function("runaway", &Run::runaway)
        .function("stats", &Run::stats);
    class_<PlainRun, base<Run>>("PlainRun").constructor<const val&, const std::string&, const val&>();
    class_<TracedRun, base<Run>>("TracedRun")
        .constructor<const val&>()
        .function("completeSteps", &TracedRun::complete_steps)
        .function("writer", &TracedRun::writer)
        .function("find", &TracedRun::find)
        .function("atomError", &TracedRun::atom_error)
        .function("why", &TracedRun::why)
        .function("whyNot", &TracedRun::why_not)
        .function("profile", &TracedRun::profile);
    class_<trace::StepWriter>("StepWriter").function("next", &next_part);
    emscripten::function("traceHeader", &trace_header);
}

} // namespace groundling::web
