#include "core/program/normalise/unsafe.hpp"

#include "core/program/binding.hpp"
#include "core/program/normalise/walk.hpp"
#include "core/syntax/characters.hpp"
#include "core/syntax/encoding.hpp"
#include "core/syntax/slips.hpp"

#include <algorithm>

namespace groundling {
namespace {

constexpr std::size_t most_occurrences = 10;

struct Occurrence {
    Location location;
    Site site;
    const Term* obstacle = nullptr; ///< The outermost operation around it that matching cannot solve.
};

/// `Alice` as `alice`, and `NL` as `nl`.
std::string lower_case(std::string_view name) {
    const bool word = std::any_of(name.begin(), name.end(), is_lower);
    std::string lower(name);
    for (char& c : lower) {
        if (!is_upper(c)) continue;
        c = to_lower(c);
        if (word) break;
    }
    return lower;
}

/// A variable's name as it was written: normalising may have named a `_`.
std::string_view written_name(const Term& variable, const Statement& statement, SyntaxContext context) {
    const std::string_view name = context.symbols.text(statement.variables[variable.variable()]);
    return context.sources.text(variable.location).find(name) == std::string_view::npos ? "_" : name;
}

class Explanation {
public:
    Explanation(const UnsafeVariable& variable, SyntaxContext context)
        : variable_(variable), context_(context),
          name_(written_name(variable.occurrence, variable.statement, context)) {
        const auto visit = [&](const Term& term, Site site) { find(term, site, nullptr); };
        if (variable.element != nullptr) {
            for_each_element_term(*variable.element, visit);
        } else {
            for_each_term(variable.statement, visit);
        }
    }

    Diagnostic diagnostic() const {
        Diagnostic result{Severity::Error, Code::Unsafe, occurrences_[0].location,
                          "unsafe variable " + cited(name_) + ": nothing in the " +
                              (variable_.element != nullptr ? "condition" : "body") + " gives it a value"};
        const Term* explained = nullptr;
        for (const Occurrence& occurrence : occurrences_) {
            const bool again =
                std::exchange(explained, occurrence.obstacle) == occurrence.obstacle && explained != nullptr;
            result.notes.push_back(
                {again ? "it occurs there again" : reason(occurrence), occurrence.location});
        }
        add_advice(result);
        return result;
    }

private:
    void find(const Term& term, Site site, const Term* obstacle) {
        if (term.kind == Term::Kind::Variable && term.variable() == variable_.occurrence.variable()) {
            add({term.location, site, obstacle});
        }
        const bool solvable =
            term.kind == Term::Kind::Function || Binding(0).unknown_operand(term) != nullptr;
        for (const Term& argument : term.arguments) {
            find(argument, site, obstacle != nullptr || solvable ? obstacle : &term);
        }
    }

    /// Normalising may have copied an occurrence. A set's literal comes after the tuple made of it.
    void add(const Occurrence& occurrence) {
        const auto next = std::find_if(occurrences_.begin(), occurrences_.end(), [&](const Occurrence& at) {
            return at.location.begin >= occurrence.location.begin;
        });
        if (next != occurrences_.end() && next->location == occurrence.location) {
            *next = occurrence;
        } else if (occurrences_.size() < most_occurrences) {
            occurrences_.insert(next, occurrence);
        }
    }

    std::string reason(const Occurrence& occurrence) const {
        const Site::Part part = occurrence.site.part;
        const bool global = variable_.element == nullptr;
        if (part == Site::Part::Head) {
            return variable_.statement.kind == Statement::Kind::Rule
                       ? "a head uses values but does not bind"
                       : "this term uses values but does not bind";
        }
        if (part == Site::Part::Guard) return guard_reason(occurrence);
        if (global && part != Site::Part::Body) {
            return "an aggregate or a condition binds only local variables, and " + cited(name_) +
                   " is global, as it also occurs outside";
        }
        if (part == Site::Part::Tuple) return "a tuple uses values but does not bind";
        return literal_reason(occurrence);
    }

    std::string guard_reason(const Occurrence& occurrence) const {
        const Aggregate& aggregate = *occurrence.site.aggregate;
        const auto assigns = [&](const Guard& guard) {
            return guard.comparison == Comparison::Equal &&
                   guard.term.location.begin <= occurrence.location.begin &&
                   occurrence.location.end <= guard.term.location.end;
        };
        if (&aggregate == variable_.statement.head_aggregate.data()) return "a bound of a head does not bind";
        if (aggregate.sign != Sign::Positive) return "an aggregate under 'not' does not bind";
        if (std::none_of(aggregate.guards.begin(), aggregate.guards.end(), assigns)) {
            return "an aggregate binds only through '='";
        }
        if (occurrence.obstacle != nullptr) return unsolvable(*occurrence.obstacle);
        return "an aggregate binds only once the global variables within it have values";
    }

    std::string literal_reason(const Occurrence& occurrence) const {
        const Literal& literal = *occurrence.site.literal;
        if (literal.kind == Literal::Kind::Range) {
            return literal.terms[0].location == occurrence.location
                       ? "an interval binds only once both of its ends have values"
                       : "the end of an interval does not bind";
        }
        if (literal.sign != Sign::Positive) {
            if (name_ != "_" || occurrence.site.part == Site::Part::Consequent)
                return "an atom under 'not' does not bind";
            return "under 'not', '_' stands for any value only outside of arithmetic and minus signs";
        }
        if (literal.kind == Literal::Kind::Comparison && literal.comparison != Comparison::Equal) {
            return comparison_reason();
        }
        if (occurrence.obstacle != nullptr) return unsolvable(*occurrence.obstacle);
        if (literal.kind == Literal::Kind::Comparison)
            return "'=' binds one side only once the other has a value";
        return "a head uses values but does not bind";
    }

    std::string comparison_reason() const {
        const bool below = variable_.bounds.lower != -VariableBounds::Interval::infinite;
        const bool above = variable_.bounds.upper != VariableBounds::Interval::infinite;
        std::string text = "comparisons bind only if they put a variable between two fixed integers";
        if (below == above) return text;
        return text + ", and " + cited(name_) + " has no " + (below ? "upper" : "lower") + " bound";
    }

    std::string unsolvable(const Term& operation) const {
        return cited(context_.sources.text(operation.location)) + " cannot be solved for " + cited(name_) +
               ": only a term that is linear in a single variable can, such as '2*X+1'";
    }

    /// Another variable of the statement whose name is nearly this one's.
    std::string_view near_name() const {
        std::string_view found;
        for_each_term(variable_.statement, [&](const Term& term, Site site) {
            if (!site.is_atom() || site.part == Site::Part::Head || site.literal->sign != Sign::Positive)
                return;
            for_each_variable(term, [&](const Term& other) {
                const std::string_view text = written_name(other, variable_.statement, context_);
                if (text != name_ && slips(name_, text)) found = text;
            });
        });
        return found;
    }

    /// Whether the variable's only occurrence is in a negated atom where `_` could stand.
    bool could_be_anonymous() const {
        const auto& [location, site, obstacle] = occurrences_[0];
        return site.is_atom() && site.literal->sign != Sign::Positive && obstacle == nullptr &&
               site.part != Site::Part::Consequent && !site.literal->terms[0].negative;
    }

    /// Whether the variable's only occurrence reads like a name, or is where constants usually are.
    bool could_be_constant() const {
        const Site site = occurrences_[0].site;
        const bool in_fact = site.part == Site::Part::Head && variable_.statement.body.empty();
        const bool is_limit = site.literal == nullptr ? site.part == Site::Part::Guard
                                                      : site.literal->kind == Literal::Kind::Range;
        return in_fact || is_limit || std::any_of(name_.begin(), name_.end(), is_lower);
    }

    /// A variable that occurs only once is often a slip.
    void add_fix(Diagnostic& diagnostic) const {
        const auto offer = [&](const std::string& advice, std::string_view replacement) {
            diagnostic.notes.push_back({advice});
            diagnostic.fix = Fix{occurrences_[0].location, std::string(replacement)};
        };
        if (const std::string_view near = near_name(); !near.empty()) {
            offer("did you mean " + cited(near) + "?", near);
        } else if (could_be_anonymous()) {
            offer("to say that no value makes the atom true, write '_'", "_");
        } else if (could_be_constant()) {
            const std::string lower = lower_case(name_);
            offer("a name that begins with a capital is a variable; for a constant, write " + cited(lower) +
                      " or " + cited('"' + std::string(name_) + '"'),
                  lower);
        }
    }

    void add_advice(Diagnostic& diagnostic) const {
        if (name_ == "_") {
            diagnostic.notes.push_back({"write a constant, or a named variable that a positive atom binds"});
            return;
        }
        if (occurrences_.size() == 1) add_fix(diagnostic);
        diagnostic.notes.push_back({"to bind it, add an atom that lists its values, such as " +
                                    cited("domain(" + std::string(name_) + ")") + ", to the " +
                                    (variable_.element != nullptr ? "condition after ':'" : "body")});
    }

    const UnsafeVariable& variable_;
    SyntaxContext context_;
    std::string_view name_;
    std::vector<Occurrence> occurrences_; ///< From left to right.
};

} // namespace

void report_unsafe(const UnsafeVariable& variable, SyntaxContext context) {
    const Location location = variable.occurrence.location;
    if (context.diagnostics.wants(Code::Unsafe, location)) {
        context.diagnostics.report(Explanation(variable, context).diagnostic());
    }
}

} // namespace groundling
