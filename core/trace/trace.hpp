#pragma once

#include "core/program/rules.hpp"
#include "core/syntax/parser.hpp"
#include "core/trace/aggregates.hpp"
#include "core/trace/explanation.hpp"
#include "core/trace/matches.hpp"
#include "core/trace/profile.hpp"

#include <memory>

namespace groundling::trace {

struct Request {
    std::vector<Input> inputs{};
    IncludeReader include{};
    std::vector<std::string> constants{}; ///< Each `name=value`.
    std::vector<Code> silenced{};
    Order order = Order::Written;
};

/// One call of `run`.
struct Slice {
    double seconds = 0.008;
    Count max_instances = UINT64_MAX; ///< Of the whole run. Raise it to continue.
};

enum class Status : std::uint8_t {
    Running, ///< Call `run` again. To stop, do not.
    AtLimit,
    Finished,
    Failed, ///< The diagnostics say why. The steps so far, if any, stay usable.
};

/// The work done so far. To compare the body orders, run a Trace for each.
struct Cost {
    Count instances = 0;
    Count atoms = 0;
    Count matches = 0;
    double seconds = 0;
};

class Model;

/// A recorded grounding and every view of it. Views are computed when asked for, and may be asked for
/// between any two slices. Steps, rules, sources and components must be below their counts.
class Trace {
public:
    explicit Trace(Request request);
    Trace(const Trace&) = delete;
    Trace& operator=(const Trace&) = delete;
    Trace(Trace&& other) noexcept;
    Trace& operator=(Trace&& other) noexcept;
    ~Trace();

    Status run(Slice slice = {});
    Status status() const;
    Grounding& grounding() const; ///< For `profile` and `runaway`.
    const Sources& sources() const;
    const std::vector<Diagnostic>& diagnostics() const;
    Cost cost() const;
    /// The rules that trying every term for every global variable would make. It may be infinite.
    double naive_instances() const;

    // The program. All counts are 0 until there are steps.
    std::uint32_t source_count() const;
    SourceRule source(std::uint32_t source) const;
    /// The source rule on a line of the first input, or `none`. Column 0 is any column.
    std::uint32_t source_at(std::uint32_t line, std::uint32_t column = 0) const;
    std::uint32_t rule_count() const;
    RuleNode rule(std::uint32_t rule) const;
    RuleText copy(std::uint32_t rule, std::uint32_t copy) const;
    /// The edges that end at `rule`, by `from`.
    std::vector<Dependency> dependencies(std::uint32_t rule) const;
    std::uint32_t component_count() const;
    ComponentNode component(std::uint32_t component) const;
    /// The component's A_r.
    Listing<std::string> recursive_atoms(std::uint32_t component, Window window = {}) const;

    // The outline. It only grows.
    Count step_count() const;
    Step step(Count step) const;
    StepRange iteration(std::uint32_t component, Count iteration) const;

    // Moving about. Nothing means "not in the steps so far": if the run goes on, ask again.
    std::optional<Position> move(Position from, Stride stride, Direction direction) const;
    /// A step's number or name, an iteration such as "7.1/2", "end", or what `name` gives.
    std::optional<Position> find(std::string_view name) const;
    /// The step's name, and inside it the row and column from 1: "7.1/2/1:3.2".
    std::string name(Position position) const;
    /// The nearest call, other than a skipped one, of one of `rules` after or before step `from`.
    std::optional<Position> find_call(const std::vector<std::uint32_t>& rules, Count from,
                                      Direction direction) const;
    /// Where an atom is first derived. With variables: the first atom that matches.
    std::optional<Position> find_atom(const std::string& atom) const;
    /// Why `find_atom`, `why` and `why_not` cannot read `atom`; empty if they can.
    std::string atom_error(const std::string& atom) const;

    // What is shown at a position.
    std::string sentence(Position position) const;
    Pseudocode pseudocode(Position position) const;
    Substitution substitution(Position position) const;
    /// As they were when the step began, or A_f as it was at a moment inside it.
    AtomListing atoms(Position position, AtomSet set, Window window = {}) const;
    /// Up to and including `position`. At Assemble, aggregates are in place and `accu` rules are gone.
    Listing<GroundRuleText> ground_program(Position position, Window window = {}) const;

    // What a step did. Each is empty for steps of another kind.
    MatchTree match_tree(Count step, Window window = {}) const;
    Listing<GroundRuleText> emitted(Count step, Window window = {}) const;
    Listing<AggregateState> propagated(Count step, Window window = {}) const;
    Listing<AssembledAggregate> assembled(Count step, Window window = {}) const;
    /// The new atoms of a GroundRule or Propagate step.
    Listing<std::string> derived(Count step, Window window = {}) const;
    /// `guess` has atoms between spaces, commas or periods.
    Marking mark(Count step, const std::string& guess) const;

    // Questions, answered from the steps so far in about `most` reasons.
    Explanation why(const std::string& atom, std::size_t most = 200) const;
    Explanation why_not(const std::string& atom, std::size_t most = 200) const;

private:
    std::unique_ptr<Grounding> grounding_;
    std::unique_ptr<Model> model_; ///< Null while there are no steps.
};

} // namespace groundling::trace
