#include "core/grounding.hpp"

#include "core/base/clock.hpp"
#include "core/ground/ground.hpp"
#include "core/output/aspif.hpp"
#include "core/output/text.hpp"
#include "core/program/normalise.hpp"
#include "core/program/rewrite.hpp"

#include <variant>

namespace groundling {

/// The phase that is running, and what each gives the next.
struct Grounding::Phases {
    Program program;
    Analysis analysis;
    std::variant<std::monostate, Parser, Normalise, Rewrite, Analyze, Grounder> running;
    std::optional<TextStream> stream;
    std::unique_ptr<Sink> sink;
};

Grounding::Grounding(std::vector<Input> inputs, Options options)
    : inputs_(std::move(inputs)), options_(std::move(options)), phases_(std::make_unique<Phases>()) {
    for (const Code code : options_.silenced) diagnostics_.disable(code);
    symbols_.charge_to(budget_);
}

Grounding::~Grounding() = default;

Grounder* Grounding::grounder() const { return phases_ ? std::get_if<Grounder>(&phases_->running) : nullptr; }

Statistics Grounding::statistics() const {
    Statistics statistics{.seconds = seconds_};
    if (grounder() == nullptr) return statistics;
    Grounder& grounder = *this->grounder();
    statistics.instances = grounder.instances();
    statistics.iterations = grounder.iterations();
    for (std::uint32_t predicate = 0; predicate < grounder.program().predicates.size(); ++predicate)
        statistics.atoms += grounder.atoms()[predicate].size();
    return statistics;
}

void Grounding::begin_to_read() {
    ParsedProgram& source = phases_->program.source;
    for (const std::string& constant : options_.constants) parse_constant(constant, context(), source);
    phases_->running.emplace<Parser>(std::move(inputs_), options_.include, context(), source);
}

void Grounding::begin_to_ground() {
    Phases& phases = *phases_;
    Grounder& grounder =
        phases.running.emplace<Grounder>(phases.program, phases.analysis, context(),
                                         GroundSettings{options_.order, options_.record, options_.profile});
    if (options_.format == Format::None) return;
    TextStream& stream = phases.stream.emplace([this](std::string_view text) {
        if (!options_.write(text)) throw Fatal(Code::File, {}, "the ground program could not be written");
        // A few matches can print terms of any length.
        budget_.spend(text.size() / 64);
    });
    if (options_.format == Format::Aspif) {
        phases.sink = std::make_unique<AspifSink>(grounder.atoms(), phases.analysis, stream);
    } else {
        phases.sink = std::make_unique<TextSink>(grounder.atoms(), stream);
    }
    grounder.write_to(*phases.sink);
}

Status Grounding::advance(std::uint64_t max_instances) {
    // Well under a millisecond's work, and the distance between a recording's checkpoints.
    budget_ = {.fuel = 1 << 14, .max_instances = max_instances};
    auto& [program, analysis, running, stream, sink] = *phases_;
    if (auto* const grounder = std::get_if<Grounder>(&running)) {
        if (grounder->run(budget_)) return Status::Done;
        return budget_.reached_instances ? Status::InstanceLimit : Status::Running;
    }
    if (auto* const parser = std::get_if<Parser>(&running)) {
        if (parser->advance()) return Status::Running;
        running.emplace<Normalise>(program.source, context());
    } else if (auto* const normalise = std::get_if<Normalise>(&running)) {
        if (!normalise->run(budget_)) return Status::Running;
        running.emplace<Rewrite>(program, options_.order, symbols_);
    } else if (auto* const rewrite = std::get_if<Rewrite>(&running)) {
        if (!rewrite->run(budget_)) return Status::Running;
        running.emplace<Analyze>(program, symbols_, analysis);
    } else if (auto* const analyze = std::get_if<Analyze>(&running)) {
        if (!analyze->run(budget_)) return Status::Running;
        begin_to_ground();
    } else {
        begin_to_read();
        return Status::Running;
    }
    // A phase goes on after an error, to find more, but the next must not begin.
    return diagnostics_.has_errors() ? Status::Failed : Status::Running;
}

Status Grounding::run(Limits limits, double slice) {
    if (status_ == Status::Done || status_ == Status::Failed) return status_;
    const double start = clock_seconds();
    const double before = seconds_;
    try {
        do {
            status_ = advance(limits.max_instances);
            seconds_ = before + (clock_seconds() - start);
            if (status_ == Status::Running && seconds_ >= limits.seconds) status_ = Status::TimeLimit;
        } while (status_ == Status::Running && seconds_ - before < slice);
        if (status_ != Status::Running && phases_->stream) phases_->stream->flush();
    } catch (const Fatal& fatal) {
        diagnostics_.report(fatal.diagnostic());
        status_ = Status::Failed;
    } catch (const std::bad_alloc&) {
        run_out_of_memory();
    } catch (const std::length_error&) {
        // With 32 bits, a container can reach its greatest size before the memory is full.
        run_out_of_memory();
    }
    return status_;
}

void Grounding::run_out_of_memory() {
    Location location;
    if (const Grounder* running = grounder(); running != nullptr && running->rule() != none) {
        location = running->program().statement_of(running->program().rules[running->rule()]).location;
    }
    // The message needs memory too.
    phases_.reset();
    diagnostics_.report(
        {Severity::Error, Code::Limit, location,
         location == Location{} ? "out of memory" : "out of memory while grounding this rule"});
    status_ = Status::Failed;
}

} // namespace groundling
