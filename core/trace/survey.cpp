#include "core/trace/survey.hpp"

#include "core/syntax/spelling.hpp"
#include "core/trace/phrases.hpp"

namespace groundling::trace {
namespace {

std::string_view result_noun(Aggregate::Function function) {
    switch (function) {
    case Aggregate::Function::Count: return "its count";
    case Aggregate::Function::Min: return "its minimum";
    case Aggregate::Function::Max: return "its maximum";
    default: return "its sum";
    }
}

} // namespace

Survey::Survey(Model& model, std::uint32_t aggregate, Symbols arguments, Time time)
    : symbols_(model.symbols), names_(model.program.names), source_(model.program.aggregates[aggregate]),
      globals_(arguments.begin(), arguments.end()),
      sigma_(model.program.source.statements[source_.statement].variables.size()) {
    if (globals_.size() > source_.globals.size()) {
        guards_.push_back({Comparison::Equal, unpack(symbols_, globals_.back())});
        globals_.pop_back();
    }
    for (std::size_t at = 0; at < globals_.size(); ++at) sigma_[source_.globals[at]] = globals_[at];
    for (const Guard& guard : source_.guards) {
        if (const std::optional<Symbol> value = evaluate(guard.term, sigma_, model.symbols))
            guards_.push_back({guard.comparison, unpack(symbols_, *value), guard.left});
    }
    if (is_conditional()) guards_.push_back({Comparison::GreaterEqual, groundling::Value::integer(0)});
    ground_ = model.view(aggregate, globals_, time);
}

Verdict Survey::verdict() const { return judge(symbols_, bounds(), guards_); }

const GroundGuard* Survey::unmet_guard() const {
    const auto unmet = std::find_if(guards_.begin(), guards_.end(), [&](const GroundGuard& guard) {
        return judge(symbols_, bounds(), {&guard, 1}) == Verdict::False;
    });
    return unmet == guards_.end() ? nullptr : &*unmet;
}

bool Survey::lacks_tuples() const {
    const GroundGuard* guard = unmet_guard();
    if (guard == nullptr || is_conditional()) return false;
    const bool too_low =
        guard->comparison == Comparison::Greater || compare(symbols_, bounds().high, guard->value) < 0;
    return guard->comparison == Comparison::NotEqual ||
           too_low != (source_.function == Aggregate::Function::Min);
}

std::string Survey::guard_text(const GroundGuard& guard, std::size_t longest) const {
    return std::string(spelling(guard.comparison)) + ' ' + to_string(symbols_, guard.value, longest);
}

std::string Survey::tuple_text(const GroundElement& element, std::size_t longest) const {
    if (names_.is_bare(symbols_, element.tuple)) return symbols_.to_string(element.tuple, longest);
    std::vector<std::string> terms;
    for (const Symbol term : symbols_.arguments(element.tuple))
        terms.push_back(symbols_.to_string(term, longest));
    return terms.empty() ? "()" : joined(terms, ",");
}

std::string Survey::value_text() const {
    const std::string low = to_string(symbols_, bounds().low, spoken_length);
    const std::string noun(result_noun(source_.function));
    if (bounds().low == bounds().high) return noun + " is " + low;
    return noun + " lies between " + low + " and " + to_string(symbols_, bounds().high, spoken_length);
}

std::string Survey::guards_text() const {
    std::vector<std::string> guards;
    guards.reserve(guards_.size());
    for (const GroundGuard& guard : guards_)
        guards.push_back(guard.comparison == Comparison::Equal
                             ? to_string(symbols_, guard.value, spoken_length)
                             : guard_text(guard, spoken_length));
    return listed(std::move(guards));
}

std::string Survey::shortfall() const {
    const GroundGuard* guard = unmet_guard();
    const groundling::Value high = bounds().high;
    const bool adds_up =
        source_.function != Aggregate::Function::Min && source_.function != Aggregate::Function::Max;
    if (!adds_up || !lacks_tuples() || guard->comparison == Comparison::NotEqual ||
        !guard->value.is_integer() || high.integer() < 0)
        return value_text() + ", but must be " + guards_text();
    const std::int64_t needed = guard->value.integer() + (guard->comparison == Comparison::Greater ? 1 : 0);
    return std::string(result_noun(source_.function)) + " reaches " +
           (bounds().low == high ? "" : "at most ") + std::to_string(high.integer()) + " of the " +
           std::to_string(needed) + " it needs";
}

std::string Survey::conditional_assessment() const {
    if (elements().empty()) return "no instance of its condition holds";
    const std::string instances = counted(elements().size(), "instance") + " of its condition";
    if (verdict() == Verdict::True)
        return "the literal is a fact for " + std::string(elements().size() == 1 ? "the " : "each of the ") +
               instances;
    if (verdict() == Verdict::False)
        return "the literal is false for " + std::to_string(-bounds().high.integer()) + " of the " +
               instances;
    return "the literal may be false for " + std::to_string(-bounds().low.integer()) + " of the " + instances;
}

std::string Survey::assessment() const {
    if (is_conditional()) return conditional_assessment();
    if (guards_.empty()) return value_text();
    switch (verdict()) {
    case Verdict::False: return shortfall();
    case Verdict::Open: return value_text() + ", so it may be " + guards_text();
    default:
        return value_text() + (guards_.size() == 1 && guards_[0].comparison == Comparison::Equal
                                   ? ""
                                   : ", which is " + guards_text());
    }
}

} // namespace groundling::trace
