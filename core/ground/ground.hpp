#pragma once

#include "core/ground/assemble.hpp"
#include "core/ground/calls.hpp"
#include "core/ground/propagate.hpp"
#include "core/ground/watchers.hpp"

namespace groundling {

/// The paper's Ground, as a machine that can stop after any match and go on later.
class Grounder {
public:
    enum class Phase : std::uint8_t {
        Facts,
        Component,
        Rules,
        Propagate,
        PropagateRecursive,
        Assemble,
        Output,
        Done
    };

    Grounder(const Program& program, const Analysis& analysis, SyntaxContext context,
             GroundSettings settings);

    /// Where the ground program goes, if anywhere. Set it before the first run.
    void write_to(Sink& sink);
    /// False if the budget did not suffice.
    bool run(Budget& budget);

    Phase phase() const { return phase_; }
    /// The running component, or after the last one their number.
    std::uint32_t component() const { return component_; }
    /// In the running iteration, the calls at the places before this one are over.
    std::uint32_t place() const;
    /// The rule that is running, or that ran last; `none` at first and from Assemble on. For Propagate it is
    /// the `aggr` rule.
    std::uint32_t rule() const { return observer_.rule(); }
    std::uint64_t instances() const { return emitter_.instances(); }
    std::uint64_t iterations() const { return iterations_; }

    Order order() const { return order_; }
    const Program& program() const { return atoms_.program(); }
    const Analysis& analysis() const { return analysis_; }
    Atoms& atoms() { return atoms_; }
    const Operations& operations() const { return calls_.operations(); }
    Aggregates& aggregates() { return aggregates_; }
    /// These two are empty unless the settings ask for them, and up to date between runs.
    const Recording& recording() const { return observer_.recording(); }
    const Profile& profile() const { return observer_.profile(); }

private:
    Phase step(Budget& budget);
    bool add_facts(Budget& budget);
    void begin_component();
    void begin_iteration();
    bool ground_rules(Budget& budget);
    bool propagate(Budget& budget, bool recursive);
    void note_changes(std::uint32_t predicate);
    Phase advance();

    const Analysis& analysis_;
    Order order_;
    Atoms atoms_;
    Sink* sink_ = nullptr;
    Emitter emitter_;
    Observer observer_;
    Calls calls_;
    Watchers watchers_;
    Aggregates aggregates_;
    Propagate propagate_;
    Assemble assemble_;

    Phase phase_ = Phase::Facts;
    std::size_t fact_run_ = 0;
    std::uint32_t fact_ = 0;
    std::size_t fact_argument_ = 0;
    std::uint32_t component_ = 0;
    std::uint64_t iterations_ = 0;
    bool first_iteration_ = true;
    std::vector<PreparedRule> prepared_;
    std::vector<std::uint32_t> awake_; ///< The places to call in this iteration.
    std::size_t called_ = 0;
    std::vector<std::uint32_t> delta_; ///< The predicates with atoms in A_Δ that are not in A_a.
    std::vector<bool> in_delta_;
};

} // namespace groundling
