#pragma once

#include "ui/model/costs.hpp"
#include "ui/model/keys.hpp"
#include "ui/model/navigation.hpp"
#include "ui/model/views.hpp"

namespace groundling::ui {

/// The source rules that the editor and the views light up for each other.
struct Highlight {
    std::uint32_t pointed = none;  ///< Under the pointer in the canvas.
    std::uint32_t selected = none; ///< Clicked, or at the editor's cursor.
    bool reveal = false;           ///< The editor has yet to show the selected one.

    std::uint32_t lit() const { return pointed != none ? pointed : selected; }
    void select(std::uint32_t source) {
        selected = source;
        reveal = source != none;
    }
};

struct Question {
    std::string atom;
    bool why_not = false;
};

/// All of a tracer that outlasts a frame and is not private to one panel.
class Session {
public:
    Navigation navigation;
    Views views;
    Highlight highlight;
    CostColumn sorted_by = CostColumn::Matches;
    bool graph_prepared = false;
    Action for_page = Action::None; ///< Ask, Copy or Save, until the page has heard of it.

    void load(trace::Request request, Count budget);
    const trace::Request& request() const { return request_; }
    /// Grounds again, and returns to the same step.
    void set_order(Order order);
    /// Changes with each new trace.
    Count generation() const { return generation_; }

    /// Whether `slice` has work, for the user's run or for the comparison.
    bool is_busy() const { return run_.is_running() || other_.is_running(); }
    void slice(double seconds);
    void stop();
    void resume();
    void run_out_of_memory();
    const Run& run() const { return run_; }
    /// Null until there is a step to show.
    const trace::Trace* trace() const { return run_.steps() > 0 ? run_.trace() : nullptr; }

    /// The costs of an order. The one that is not traced is grounded when first asked for.
    const Costs& costs(Order order);

    /// Does what a key or a button asks for, unless that is up to a view.
    void perform(Action action);
    bool run_to_rule(std::uint32_t source, Direction direction);
    /// The source rule from which Rewrite made `rule`; `none` gives `none`.
    std::uint32_t source_of(std::uint32_t rule);

    /// Why one cannot ask about `atom`; empty if one can.
    std::string atom_error(const std::string& atom) const;
    /// Shows the answer. A question that is no atom leaves all as it is, and gives the error.
    std::string ask(Question question);
    /// Returns to the question before.
    void unask();
    const std::vector<Question>& questions() const { return questions_; }
    /// To the last question. Null if there is none, or if a new trace is still being grounded.
    const trace::Explanation* answer();

private:
    void start();
    void navigate(Action action, const trace::Trace& trace);
    Costs& costs_of(Order order) { return costs_.at(static_cast<std::size_t>(order)); }

    trace::Request request_;
    Count budget_ = 0;
    Count generation_ = 0;
    Run run_;
    Run other_;
    std::array<Costs, 2> costs_{};
    std::string return_to_;
    std::vector<std::uint32_t> sources_;
    std::vector<Question> questions_;
    std::optional<trace::Explanation> answer_;
};

} // namespace groundling::ui
