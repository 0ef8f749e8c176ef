#include "core/grounding.hpp"

#include "core/ground/ground.hpp"
#include "core/output/aspif.hpp"
#include "core/output/text.hpp"
#include "core/program/normalise.hpp"
#include "core/program/rewrite.hpp"

#include <chrono>

namespace groundling {

/// What each phase gives the next.
struct Grounding::Phases {
    enum class Next : std::uint8_t { Parse, Normalise, Rewrite, Analyze, Ground };

    Next next = Next::Parse;
    ParsedProgram parsed;
    std::optional<Parser> parser;
    Program program;
    Analysis analysis;
    std::optional<Grounder> grounder;
    std::optional<TextStream> stream;
    std::unique_ptr<Sink> sink;
    Budget budget;
};

Grounding::Grounding(std::vector<Input> inputs, Options options)
    : inputs_(std::move(inputs)), options_(std::move(options)), phases_(std::make_unique<Phases>()) {
    for (const Code code : options_.silenced) diagnostics_.disable(code);
}

Grounding::~Grounding() = default;

Grounder* Grounding::grounder() { return phases_ && phases_->grounder ? &*phases_->grounder : nullptr; }

Statistics Grounding::statistics() const {
    Statistics statistics{.seconds = seconds_};
    if (!phases_ || !phases_->grounder) return statistics;
    Grounder& grounder = *phases_->grounder;
    statistics.instances = grounder.instances();
    statistics.iterations = grounder.iterations();
    for (std::uint32_t predicate = 0; predicate < grounder.program().predicates.size(); ++predicate)
        statistics.atoms += grounder.atoms()[predicate].size();
    return statistics;
}

bool Grounding::read() {
    Phases& phases = *phases_;
    if (!phases.parser) {
        for (const std::string& constant : options_.constants)
            parse_constant(constant, context(), phases.parsed);
        phases.parser.emplace(std::move(inputs_), options_.include, context(), phases.parsed);
    }
    if (phases.parser->advance()) return false;
    phases.parser.reset();
    return true;
}

void Grounding::begin_to_ground() {
    Phases& phases = *phases_;
    Grounder& grounder =
        phases.grounder.emplace(phases.program, phases.analysis, context(),
                                GroundSettings{options_.order, options_.record, options_.profile});
    if (options_.format == Format::None) return;
    TextStream& stream = phases.stream.emplace([this](std::string_view text) {
        if (!options_.write(text)) throw Fatal(Code::File, {}, "the ground program could not be written");
        // A few matches can print terms of any length.
        phases_->budget.fuel -= static_cast<std::int64_t>(text.size() / 64);
    });
    if (options_.format == Format::Aspif) {
        phases.sink = std::make_unique<AspifSink>(grounder.atoms(), phases.analysis, stream);
    } else {
        phases.sink = std::make_unique<TextSink>(grounder.atoms(), stream);
    }
    grounder.write_to(*phases.sink);
}

Status Grounding::ground(std::uint64_t max_instances) {
    // Well under a millisecond's work, and the distance between a recording's checkpoints.
    Budget& budget = phases_->budget = {.fuel = 1 << 14, .max_instances = max_instances};
    if (phases_->grounder->run(budget)) return Status::Done;
    return budget.reached_instances ? Status::InstanceLimit : Status::Running;
}

Status Grounding::advance(std::uint64_t max_instances) {
    using Next = Phases::Next;
    Phases& phases = *phases_;
    switch (phases.next) {
    case Next::Parse:
        if (!read()) return Status::Running;
        break;
    case Next::Normalise: normalise(phases.parsed, context()); break;
    case Next::Rewrite: phases.program = rewrite(std::move(phases.parsed), options_.order, symbols_); break;
    case Next::Analyze:
        phases.analysis = analyze(phases.program, symbols_);
        begin_to_ground();
        break;
    case Next::Ground: return ground(max_instances);
    }
    phases.next = static_cast<Next>(static_cast<int>(phases.next) + 1);
    return diagnostics_.has_errors() ? Status::Failed : Status::Running;
}

Status Grounding::run(Limits limits, double slice) {
    if (status_ == Status::Done || status_ == Status::Failed) return status_;
    const auto start = std::chrono::steady_clock::now();
    const double before = seconds_;
    try {
        do {
            status_ = advance(limits.max_instances);
            seconds_ =
                before + std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
            if (status_ == Status::Running && seconds_ >= limits.seconds) status_ = Status::TimeLimit;
        } while (status_ == Status::Running && seconds_ - before < slice);
        if (status_ != Status::Running && phases_->stream) phases_->stream->flush();
    } catch (const Fatal& fatal) {
        diagnostics_.report(fatal.diagnostic());
        status_ = Status::Failed;
    } catch (const std::bad_alloc&) {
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
