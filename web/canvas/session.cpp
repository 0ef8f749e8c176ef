// The `Session` of module.d.ts: the trace and the user's place in it. It needs no canvas.

#include "ui/model/session.hpp"

#include "core/syntax/encoding.hpp"
#include "core/trace/writing.hpp"
#include "ui/model/exports.hpp"
#include "ui/painters/export.hpp"
#include "web/bindings/conversion.hpp"

#include <emscripten/bind.h>

namespace groundling::web {
namespace {

using ui::Count;
using ui::Session;

constexpr Count instance_budget = 1'000'000;

template <class Enum>
val named(Enum value, std::initializer_list<const char*> names) {
    return val(std::data(names)[static_cast<std::size_t>(value)]);
}

double number(Count count) { return static_cast<double>(count); }

val place_or_null(const Place& place) { return place.line == 0 ? val::null() : to_js(place); }

val place_of_source(const Session& session, std::uint32_t source) {
    return source == none || session.trace() == nullptr
               ? val::null()
               : place_or_null(session.trace()->source(source).place);
}

val list_of(const std::vector<std::string>& texts) {
    val list = val::array();
    for (const std::string& text : texts) list.call<void>("push", text);
    return list;
}

void load(Session& session, const val& request) {
    // The last trace may leave no room for the new text.
    session.load({}, instance_budget);
    session.load(request_from(request), instance_budget);
}

val status(const Session& session) {
    const ui::Run& run = session.run();
    const bool at_limit = run.state() == ui::RunState::Limit;
    val object = val::object();
    object.set("state", named(run.state(),
                              {"empty", "running", "done", "stopped", "limit", "error", "out-of-memory"}));
    object.set("steps", number(run.steps()));
    object.set("instances", number(run.instances()));
    object.set("message", at_limit ? run.limit().message : std::string());
    object.set("place",
               at_limit ? place_or_null(run.trace()->sources().place(run.limit().location)) : val::null());
    return object;
}

val diagnostics(const Session& session) {
    const trace::Trace* trace = session.run().trace();
    return trace == nullptr ? val::array() : to_js(trace->diagnostics(), trace->sources());
}

/// Changes whenever `step` would, and costs little.
std::string step_key(const Session& session) {
    if (session.trace() == nullptr) return "";
    const trace::Position at = session.navigation.position();
    const bool growing = at.step + 1 == session.run().steps() && session.run().is_running();
    const Count state =
        growing || session.trace()->step(at.step).complete ? Count{growing} : 2 + session.run().revision();
    return std::to_string(session.generation()) + " " + std::to_string(state) + " " +
           session.trace()->name(at);
}

val step(Session& session) {
    const trace::Trace* trace = session.trace();
    if (trace == nullptr) return val::null();
    const trace::Position at = session.navigation.position();
    const trace::Step current = trace->step(at.step);
    val object = val::object();
    object.set("step", number(at.step));
    object.set("name", trace->name(at));
    object.set("kind", named(current.kind,
                             {"rewrite", "analyze", "prepare", "ground_rule", "propagate", "assemble"}));
    object.set("component",
               current.component == none ? std::string() : trace->component(current.component).name);
    object.set("iteration", number(current.iteration));
    object.set("sentence", trace->sentence(at));
    object.set("place", place_of_source(session, session.source_of(current.rule)));
    return object;
}

void move(Session& session, bool forward) {
    if (session.trace() != nullptr)
        session.navigation.move(*session.trace(), ui::Stride::Step,
                                forward ? ui::Direction::Forward : ui::Direction::Backward);
}

/// The step's number, or -1.
double find(Session& session, const std::string& name, bool go) {
    const auto found = session.trace() == nullptr ? std::nullopt : session.trace()->find(name);
    if (found && go) session.navigation.go(*found);
    return found ? number(found->step) : -1;
}

std::uint32_t source_at(const Session& session, std::uint32_t line, std::uint32_t column) {
    if (session.trace() == nullptr || line == 0) return none;
    const std::uint32_t source = session.trace()->source_at(line, column);
    return source != none ? source : session.trace()->source_at(line);
}

bool run_to_rule(Session& session, std::uint32_t line, std::uint32_t column) {
    return session.run_to_rule(source_at(session, line, column), ui::Direction::Forward);
}

bool run_until(Session& session, const std::string& atom) {
    const auto found = session.trace() == nullptr ? std::nullopt : session.trace()->find_atom(atom);
    if (!found) return false;
    session.navigation.go(*found);
    session.views.choose(ui::View::Step);
    return true;
}

void hold_before(Session& session, double step) {
    session.navigation.hold_before(step < 0 ? std::nullopt : std::optional(static_cast<Count>(step)));
}

void allow_views(Session& session, const val& names) {
    std::vector<ui::View> views;
    for (const std::string& name : emscripten::vecFromJSArray<std::string>(names))
        if (const auto view = ui::view_named(name)) views.push_back(*view);
    session.views.allow(views);
}

std::string view(const Session& session) { return std::string(ui::names_of(session.views.chosen()).name); }

void choose_view(Session& session, const std::string& name) {
    if (const auto view = ui::view_named(name)) session.views.choose(*view);
}

val order(const Session& session) { return named(session.request().order, {"written", "optimised"}); }

void highlight(Session& session, std::uint32_t line, std::uint32_t column) {
    session.highlight.selected = source_at(session, line, column);
}

/// What has happened in the canvas that the page has yet to hear of.
val take_news(Session& session) {
    val news = val::object();
    if (const auto held = session.navigation.take_held()) news.set("held", number(*held));
    const ui::Action request = std::exchange(session.for_page, ui::Action::None);
    if (request != ui::Action::None)
        news.set("request", request == ui::Action::Ask    ? "ask"
                            : request == ui::Action::Copy ? "copy-program"
                                                          : "save-program");
    const bool reveal = std::exchange(session.highlight.reveal, false);
    news.set("reveal", reveal);
    news.set("pointed",
             place_of_source(session, reveal ? session.highlight.selected : session.highlight.pointed));
    return news;
}

val ask(Session& session, const std::string& atom, bool why_not) {
    val answer = val::object();
    if (const std::string error = session.ask({atom, why_not}); !error.empty()) {
        answer.set("error", error);
    } else if (const trace::Explanation* explanation = session.answer()) {
        answer.set("text", write(*explanation, trace::Notation::Text));
    } else {
        answer.set("error", std::string("The program is still being grounded."));
    }
    return answer;
}

val heat(Session& session) {
    val list = val::array();
    if (session.trace() == nullptr) return list;
    const ui::Costs& costs = session.costs(session.request().order);
    std::vector<std::uint32_t> costliest = costs.sorted(ui::CostColumn::Matches);
    costliest.resize(std::min<std::size_t>(costliest.size(), 500));
    std::sort(costliest.begin(), costliest.end());
    for (const std::uint32_t index : costliest) {
        const trace::RuleProfile& rule = costs.rules[index];
        if (rule.place.line == 0) continue;
        val entry = val::object();
        entry.set("place", to_js(rule.place));
        entry.set("instances", number(rule.instances));
        entry.set("matches", number(rule.matches));
        entry.set("milliseconds", rule.seconds * 1000);
        list.call<void>("push", entry);
    }
    return list;
}

val figure(const Session& session, const std::string& kind, bool tikz) {
    if (session.trace() == nullptr) return val::null();
    const auto scene = ui::figure_at(*session.trace(), session.navigation.position().step,
                                     kind == "graph" && session.graph_prepared ? "prepared" : kind);
    if (!scene) return val::null();
    return val(tikz ? to_tikz(*scene, figures::Theme::Light) : to_svg(*scene, figures::Theme::Light));
}

std::string step_text(const Session& session) {
    return session.trace() == nullptr ? ""
                                      : ui::text_of(*session.trace(), session.navigation.position().step);
}

val mark(const Session& session, double step, bool whole_iteration, const std::string& guess) {
    trace::Marking marking{.error = "There is no such step."};
    if (step >= 0 && step < number(session.run().steps()))
        marking = ui::mark(*session.trace(), static_cast<Count>(step), whole_iteration, guess);
    val object = val::object();
    object.set("error", marking.error);
    object.set("right", list_of(marking.right));
    object.set("wrong", list_of(marking.wrong));
    object.set("missing", list_of(marking.missing.entries));
    return object;
}

} // namespace

EMSCRIPTEN_BINDINGS(session) {
    emscripten::class_<Session>("Session")
        .constructor()
        .function("load", &load)
        .function("isBusy", &Session::is_busy)
        .function("slice", &Session::slice)
        .function("stop", &Session::stop)
        .function("resume", &Session::resume)
        .function("status", &status)
        .function("diagnostics", &diagnostics)
        .function("stepKey", &step_key)
        .function("step", &step)
        .function("move", &move)
        .function("find", &find)
        .function("runToRule", &run_to_rule)
        .function("atomError", &Session::atom_error)
        .function("runUntil", &run_until)
        .function("holdBefore", &hold_before)
        .function("allowViews", &allow_views)
        .function("view", &view)
        .function("chooseView", &choose_view)
        .function("order", &order)
        .function("highlight", &highlight)
        .function("takeNews", &take_news)
        .function("ask", &ask)
        .function("heat", &heat)
        .function("figure", &figure)
        .function("stepText", &step_text)
        .function("mark", &mark)
        .function("runOutOfMemory", &Session::run_out_of_memory);
    emscripten::function("decode", &decode);
}

} // namespace groundling::web
