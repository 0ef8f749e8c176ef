#include "core/trace/trace.hpp"

#include "core/trace/model.hpp"

namespace groundling::trace {
namespace {

Options recording_options(Request& request) {
    return {.order = request.order,
            .format = Format::None,
            .record = true,
            .constants = std::move(request.constants),
            .silenced = std::move(request.silenced),
            .include = std::move(request.include)};
}

/// Those of the head and of the simple literals, as for a program without aggregates.
std::ptrdiff_t count_global_variables(const Statement& statement) {
    std::vector<bool> seen(statement.variables.size());
    const auto visit = [&](const std::vector<Term>& terms) {
        for (const Term& term : terms)
            for_each_variable(term, [&](const Term& at) { seen[at.variable()] = true; });
    };
    visit(statement.terms);
    for (const Literal& literal : statement.head) visit(literal.terms);
    for (const Literal& literal : statement.body) visit(literal.terms);
    return std::count(seen.begin(), seen.end(), true);
}

} // namespace

Trace::Trace(Request request)
    : grounding_(std::make_unique<Grounding>(std::move(request.inputs), recording_options(request))) {}
Trace::Trace(Trace&& other) noexcept = default;
Trace& Trace::operator=(Trace&& other) noexcept = default;
Trace::~Trace() = default;

Status Trace::run(Slice slice) {
    grounding_->run({.max_instances = slice.max_instances}, slice.seconds);
    Grounder* grounder = grounding_->grounder();
    if (grounder == nullptr) {
        model_.reset();
    } else {
        if (!model_) model_ = std::make_unique<Model>(*grounding_, *grounder);
        model_->update();
    }
    return status();
}

Status Trace::status() const {
    switch (grounding_->status()) {
    case groundling::Status::Running: return Status::Running;
    case groundling::Status::Done: return Status::Finished;
    case groundling::Status::Failed: return Status::Failed;
    default: return Status::AtLimit;
    }
}

Grounding& Trace::grounding() const { return *grounding_; }

const Sources& Trace::sources() const { return grounding_->sources(); }

const std::vector<Diagnostic>& Trace::diagnostics() const { return grounding_->diagnostics().all(); }

Cost Trace::cost() const {
    const Statistics statistics = grounding_->statistics();
    Cost cost{statistics.instances, statistics.atoms, 0, statistics.seconds};
    for (std::uint32_t rule = 0; rule < rule_count(); ++rule)
        cost.matches += matches_tried(model_->grounder, rule);
    return cost;
}

double Trace::naive_instances() const {
    if (!model_) return 0;
    const auto terms = static_cast<double>(model_->universe());
    double instances = 0;
    for (const Statement& statement : model_->program.source.statements) {
        double substitutions = 1;
        for (std::ptrdiff_t left = count_global_variables(statement); left > 0; --left)
            substitutions *= terms;
        instances += substitutions;
    }
    return instances;
}

} // namespace groundling::trace
