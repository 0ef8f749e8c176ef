#include "cli/console.hpp"
#include "cli/run.hpp"
#include "core/base/clock.hpp"
#include "core/trace/writing.hpp"
#include "ui/figures/figures.hpp"
#include "ui/painters/export.hpp"

namespace groundling::cli {
namespace {

/// Prints a trace's steps while it grows.
class StepPrinter {
public:
    StepPrinter(const trace::Trace& trace, trace::Notation notation) : trace_(trace), notation_(notation) {}

    /// False if the time ran out first.
    bool print_new(double deadline) {
        const bool growing = trace_.status() == trace::Status::Running;
        bool in_time = true;
        for (; in_time && next_ < trace_.step_count() && (!growing || trace_.step(next_).complete); ++next_)
            in_time = clock_seconds() < deadline && print_step(deadline);
        flush();
        return in_time;
    }

private:
    bool print_step(double deadline) {
        constexpr std::size_t worth_writing = 1 << 16;
        if (next_ == 0) text_ = trace::header(notation_);
        trace::StepWriter writer(trace_, next_, notation_);
        while (writer.write(text_)) {
            if (clock_seconds() >= deadline) {
                writer.cut(text_);
                return false;
            }
            if (text_.size() >= worth_writing) flush();
        }
        if (text_.size() >= worth_writing) flush();
        return true;
    }

    void flush() {
        print(text_);
        text_.clear();
    }

    const trace::Trace& trace_;
    trace::Notation notation_;
    trace::Count next_ = 0;
    std::string text_;
};

Status record(trace::Trace& trace, const Arguments& arguments) {
    // Writing a trace counts too.
    const double deadline = clock_seconds() + arguments.limits.seconds;
    DiagnosticPrinter diagnostics;
    StepPrinter steps(trace, arguments.trace == "json" ? trace::Notation::Json : trace::Notation::Text);
    for (;;) {
        const trace::Status status = trace.run({slice_seconds, arguments.limits.max_instances});
        diagnostics.print_new(trace.diagnostics(), trace.sources());
        const bool in_time = !arguments.trace || steps.print_new(deadline);
        if (status == trace::Status::Failed) return Status::Failed;
        if (!in_time || (status == trace::Status::Running && clock_seconds() >= deadline))
            return Status::TimeLimit;
        if (status == trace::Status::Finished) return Status::Done;
        if (status == trace::Status::AtLimit) return Status::InstanceLimit;
    }
}

/// A slip in a question should not have to wait for a long grounding.
void check(const trace::Trace& trace, const Question& question) {
    const std::string error = trace.atom_error(question.atom);
    if (!error.empty()) throw Fatal(Code::Syntax, {}, (question.why_not ? "--why-not: " : "--why: ") + error);
}

void answer(const trace::Trace& trace, const Question& question) {
    // Enough for a long derivation to reach its input facts. Failed attempts branch much more.
    constexpr std::size_t most_reasons = 100'000;
    constexpr std::size_t most_failures = 1000;
    const std::string& atom = question.atom;
    print(trace::write(question.why_not ? trace.why_not(atom, most_failures) : trace.why(atom, most_reasons),
                       trace::Notation::Text));
}

void draw(const trace::Trace& trace, const std::string& name, const Arguments& arguments) {
    const figures::Scene scene = figures::named_figure(trace, name);
    const figures::Theme theme =
        arguments.figure_theme == "dark" ? figures::Theme::Dark : figures::Theme::Light;
    print(arguments.figure_format == "tikz" ? figures::to_tikz(scene, theme) : figures::to_svg(scene, theme));
}

} // namespace

void write_from_trace(const Arguments& arguments, Files& files) {
    trace::Trace trace({.inputs = files.read(arguments.files),
                        .include = files.include_reader(),
                        .constants = arguments.constants,
                        .silenced = arguments.silenced,
                        .order = arguments.order});
    for (const Question& question : arguments.questions) check(trace, question);
    const Status status = record(trace, arguments);
    if (status != Status::Failed && trace.step_count() > 0) {
        for (const Question& question : arguments.questions) answer(trace, question);
        if (arguments.figure) draw(trace, *arguments.figure, arguments);
    }
    finish(arguments, trace.grounding(), status);
}

} // namespace groundling::cli
