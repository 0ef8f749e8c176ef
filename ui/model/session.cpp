#include "ui/model/session.hpp"

namespace groundling::ui {
namespace {

Order opposite(Order order) { return order == Order::Written ? Order::Optimised : Order::Written; }

} // namespace

void Session::load(trace::Request request, Count budget) {
    request_ = std::move(request);
    budget_ = budget;
    costs_ = {};
    highlight = {};
    return_to_.clear();
    start();
}

void Session::set_order(Order order) {
    if (order == request_.order) return;
    if (trace() != nullptr) {
        return_to_ = trace()->name({navigation.position().step});
        costs_of(request_.order) = run_.state() == RunState::Done ? costs(request_.order) : Costs{};
    }
    request_.order = order;
    costs_of(order) = {};
    if (run_.state() != RunState::Empty) start();
}

void Session::start() {
    run_ = {};
    other_ = {};
    run_ = Run(request_, budget_);
    ++generation_;
    navigation.restart();
    sources_.clear();
    answer_.reset();
}

void Session::slice(double seconds) {
    if (!run_.is_running()) return other_.slice(seconds);
    run_.slice(seconds);
    if (return_to_.empty() || trace() == nullptr) return;
    const bool user_moved = navigation.position() != Position{};
    const std::optional<Position> found = trace()->find(return_to_);
    if (found && !user_moved) navigation.go(*found);
    if (found || user_moved) return_to_.clear();
}

void Session::stop() {
    run_.stop();
    other_.stop();
}

void Session::resume() {
    answer_.reset();
    run_.resume();
    other_.resume();
}

void Session::run_out_of_memory() {
    other_ = {};
    run_.run_out_of_memory();
}

const Costs& Session::costs(Order order) {
    Costs& costs = costs_of(order);
    if (order == request_.order) {
        costs.update(run_);
    } else if (other_.state() != RunState::Empty) {
        costs.update(other_);
        if (other_.state() == RunState::Done) other_ = {};
    } else if (costs.state == RunState::Empty) {
        trace::Request request = request_;
        request.order = order;
        other_ = Run(std::move(request), budget_);
        costs.update(other_);
    }
    return costs;
}

void Session::perform(Action action) {
    switch (action) {
    case Action::StopOrContinue: return is_busy() ? stop() : resume();
    case Action::SwitchOrder: return set_order(opposite(request_.order));
    case Action::Ask:
    case Action::Copy:
    case Action::Save: for_page = action; return;
    case Action::Slower: navigation.speed -= navigation.speed > 0 ? 1 : 0; return;
    case Action::Faster:
        navigation.speed = std::min(navigation.speed + 1, Navigation::speeds.size() - 1);
        return;
    case Action::ChangeStride:
        navigation.stride = static_cast<Stride>((static_cast<int>(navigation.stride) + 1) % 4);
        return;
    default:
        if (trace() != nullptr) navigate(action, *trace());
    }
}

void Session::navigate(Action action, const trace::Trace& trace) {
    const auto move = [&](Stride stride, Action forward) {
        navigation.move(trace, stride, action == forward ? Direction::Forward : Direction::Backward);
    };
    switch (action) {
    case Action::Back:
    case Action::Next: return move(navigation.stride, Action::Next);
    case Action::BackMatch:
    case Action::NextMatch: return move(Stride::Match, Action::NextMatch);
    case Action::BackIteration:
    case Action::NextIteration: return move(Stride::Iteration, Action::NextIteration);
    case Action::BackComponent:
    case Action::NextComponent: return move(Stride::Component, Action::NextComponent);
    case Action::First: return navigation.go({});
    case Action::Last: return navigation.go({trace.step_count() - 1});
    case Action::Play: return navigation.toggle_play(run_);
    case Action::PreviousCall:
    case Action::NextCall: {
        const std::uint32_t current = source_of(trace.step(navigation.position().step).rule);
        run_to_rule(highlight.selected != none ? highlight.selected : current,
                    action == Action::NextCall ? Direction::Forward : Direction::Backward);
        return;
    }
    default: return;
    }
}

bool Session::run_to_rule(std::uint32_t source, Direction direction) {
    if (source == none) return false;
    const auto call =
        trace()->find_call(trace()->source(source).rules, navigation.position().step, direction);
    if (call) navigation.go(*call);
    return call.has_value();
}

std::uint32_t Session::source_of(std::uint32_t rule) {
    if (rule == none) return none;
    sources_.resize(trace()->rule_count(), none);
    if (sources_[rule] == none) sources_[rule] = trace()->rule(rule).source;
    return sources_[rule];
}

std::string Session::atom_error(const std::string& atom) const {
    return trace() == nullptr ? "There is no grounding to ask about." : trace()->atom_error(atom);
}

std::string Session::ask(Question question) {
    if (std::string error = atom_error(question.atom); !error.empty()) return error;
    if (!questions_.empty() && questions_.back().atom == question.atom) questions_.pop_back();
    questions_.push_back(std::move(question));
    answer_.reset();
    views.insist_on(View::Why);
    return {};
}

void Session::unask() {
    if (!questions_.empty()) questions_.pop_back();
    answer_.reset();
}

const trace::Explanation* Session::answer() {
    if (!answer_ && !questions_.empty() && trace() != nullptr && !run_.is_running()) {
        const Question& question = questions_.back();
        answer_ = question.why_not ? trace()->why_not(question.atom) : trace()->why(question.atom);
    }
    return answer_ ? &*answer_ : nullptr;
}

} // namespace groundling::ui
