#include "core/ground/aggregate_instances.hpp"

#include <algorithm>

namespace groundling {
namespace {

/// Bit 0: the element of a Conjunction may be false. Bit 1: it is.
std::uint8_t falsity(Support condition, Support consequent) {
    return static_cast<std::uint8_t>((condition.possible && !consequent.certain ? 1U : 0U) |
                                     (condition.certain && !consequent.possible ? 2U : 0U));
}

void add_falsity(Bounds& bounds, std::uint8_t falsity, std::int64_t times) {
    bounds.low = Value::integer(bounds.low.integer() - times * (falsity & 1U));
    bounds.high = Value::integer(bounds.high.integer() - times * (falsity >> 1U));
}

} // namespace

AggregateInstances::AggregateInstances(Atoms& atoms, const Analysis& analysis, std::uint32_t aggregate,
                                       Diagnostics& diagnostics)
    : atoms_(atoms), symbols_(atoms.symbols()), diagnostics_(diagnostics), names_(atoms.program().names),
      source_(atoms.program().aggregates[aggregate]), function_(aggregate_function(source_.function)),
      accu_(atoms[source_.accu]), aggregate_(aggregate), outlook_(analysis.aggregates[aggregate].outlook),
      globals_(static_cast<std::uint32_t>(source_.globals.size())),
      substitution_(atoms.program().source.statements[source_.statement].variables.size()) {
    for (const Guard& guard : source_.guards) guards_.push_back({guard.comparison, {}, guard.left});
    if (source_.function == Aggregate::Function::Conjunction)
        guards_.push_back({Comparison::GreaterEqual, Value::integer(0)});
}

std::optional<Value> AggregateInstances::weight(Symbol tuple) const {
    if (names_.is_bare(symbols_, tuple)) return function_.weight(symbols_, tuple);
    if (symbols_.name_of(tuple) != names_.tuple) return std::nullopt;
    const Symbols terms = symbols_.arguments(tuple);
    return function_.weight(symbols_, terms.empty() ? std::nullopt : std::optional(terms[0]));
}

void AggregateInstances::report_ignored(Symbol tuple) const {
    const bool bare = names_.is_bare(symbols_, tuple);
    if ((!bare && symbols_.name_of(tuple) != names_.tuple) ||
        !diagnostics_.wants(Code::OperationUndefined, source_.location))
        return;
    const Symbols terms = bare ? Symbols{&tuple, 1} : symbols_.arguments(tuple);
    const std::string reason =
        terms.empty() ? "it is empty, so it has no weight"
                      : "its weight " + symbols_.to_string(terms[0], cited_term_bytes) + " is not an integer";
    diagnostics_.report(
        {Severity::Info, Code::OperationUndefined, source_.location, "tuple ignored: " + reason});
}

Support AggregateInstances::support(std::uint32_t row, Time time) const {
    if (row == none || (time != none && accu_.derived_at(row) >= time)) return {};
    return {true, accu_.was_fact(row, time), accu_.id(row)};
}

/// The row of the `cond` atom that a `head` or `unless` atom belongs to.
std::uint32_t AggregateInstances::cond_of(std::uint32_t part) {
    key_.assign(accu_.rows()[part].begin(), accu_.rows()[part].end());
    key_.back() = symbols_.arguments(key_.back())[0];
    // Parts mostly come in the order of their conditions, and then the rows need no directory.
    for (; passed_ < part; ++passed_) {
        if (accu_.rows().equals(passed_, key_.data())) return passed_;
    }
    return accu_.rows().find(key_.data());
}

void AggregateInstances::take_in_conditional(Bounds& bounds, std::uint32_t row) {
    const Name name = symbols_.name_of(accu_.rows()[row].back());
    if (name == names_.neutral) return;
    const std::uint32_t cond = name == names_.cond ? row : cond_of(row);
    parts_.grow_to(cond + 1, {});
    Parts& parts = parts_[cond];
    if (name != names_.cond) (name == names_.head ? parts.head : parts.unless) = row;
    add_falsity(bounds, parts.falsity, -1);
    parts.falsity = falsity(support(cond, none), support(parts.head, none));
    add_falsity(bounds, parts.falsity, 1);
}

void AggregateInstances::take_in(std::uint32_t number, std::uint32_t row, bool is_new) {
    Instance& instance = instances_[number];
    if (!std::exchange(instance.changed, true)) changed_.push_back(number);
    if (is_new) previous_rows_.push_back(std::exchange(instance.last_row, row));
    const Symbol tuple = accu_.rows()[row].back();
    if (is_conditional(source_.function)) {
        take_in_conditional(instance.bounds, row);
    } else if (const std::optional<Value> value = weight(tuple)) {
        if (is_new) function_.widen(symbols_, instance.bounds, *value);
        if (accu_.is_fact(row)) function_.narrow(symbols_, instance.bounds, *value);
    } else {
        report_ignored(tuple);
    }
}

std::uint32_t AggregateInstances::instance_of(std::uint32_t row) {
    const Symbol* arguments = accu_.rows().data(row);
    if (latest_ != none && globals_.equals(latest_, arguments)) return latest_;
    const Rows::Inserted instance = globals_.insert(arguments);
    if (instance.is_new) instances_.push_back({.bounds = {function_.neutral(), function_.neutral()}});
    return latest_ = instance.row;
}

bool AggregateInstances::update(Budget& budget) {
    std::vector<std::uint32_t>& confirmed = atoms_.confirmed(aggregate_);
    for (const std::uint32_t row : confirmed) {
        if (row < previous_rows_.size()) take_in(instance_of(row), row, false);
    }
    confirmed.clear();
    for (auto row = static_cast<std::uint32_t>(previous_rows_.size()); row < accu_.size(); ++row) {
        if (budget.fuel-- <= 0) return false;
        if (row + 16 < accu_.size()) globals_.prefetch(accu_.rows().data(row + 16));
        take_in(instance_of(row), row, true);
    }
    return true;
}

void AggregateInstances::take_changed(std::vector<std::uint32_t>& out) {
    for (const std::uint32_t instance : changed_) instances_[instance].changed = false;
    out.clear();
    out.swap(changed_);
}

std::optional<std::span<const GroundGuard>> AggregateInstances::guards(std::uint32_t instance) {
    for (std::size_t at = 0; at < source_.guards.size(); ++at) {
        const Term& term = source_.guards[at].term;
        for (std::size_t global = 0; term.kind != Term::Kind::Value && global < source_.globals.size();
             ++global) {
            substitution_[source_.globals[global]] = globals_[instance][global];
        }
        const std::optional<Symbol> value = evaluate(term, substitution_, symbols_);
        if (!value) return std::nullopt;
        guards_[at].value = unpack(symbols_, *value);
    }
    return guards_;
}

Verdict AggregateInstances::verdict(Bounds bounds, std::span<const GroundGuard> guards) const {
    const Verdict now = judge(symbols_, bounds, guards);
    if (source_.complement && now != Verdict::Open)
        return now == Verdict::True ? Verdict::False : Verdict::True;
    if (now != Verdict::True || outlook_ == Outlook::Complete) return now;
    return judge(symbols_, function_.eventually(bounds, outlook_), guards);
}

void AggregateInstances::view(std::uint32_t instance, GroundAggregate& out, Time time) const {
    out.aggregate = aggregate_;
    out.elements.clear();
    out.bounds = time == none ? bounds(instance) : Bounds{function_.neutral(), function_.neutral()};
    for (std::uint32_t row = instances_[instance].last_row; row != none; row = previous_rows_[row]) {
        GroundElement element{accu_.rows()[row].back(), {}, support(row, time)};
        if (!element.condition.possible) continue;
        if (is_conditional(source_.function)) {
            if (symbols_.name_of(element.tuple) != names_.cond) continue;
            element.consequent = support(parts_[row].head, time);
            element.unless = support(parts_[row].unless, time);
            if (time != none) add_falsity(out.bounds, falsity(element.condition, element.consequent), 1);
        } else if (const std::optional<Value> value = weight(element.tuple)) {
            element.weight = *value;
            if (time != none) function_.widen(symbols_, out.bounds, *value);
            if (time != none && element.condition.certain) function_.narrow(symbols_, out.bounds, *value);
        } else {
            continue;
        }
        out.elements.push_back(element);
    }
    std::reverse(out.elements.begin(), out.elements.end());
}

std::uint32_t AggregateInstances::size_at(Time time) const {
    const std::uint32_t rows = accu_.size_at(time);
    const Instance* later =
        std::partition_point(instances_.begin(), instances_.end(), [&](const Instance& instance) {
            std::uint32_t row = instance.last_row;
            while (row != none && row >= rows) row = previous_rows_[row];
            return row != none;
        });
    return static_cast<std::uint32_t>(later - instances_.begin());
}

} // namespace groundling
