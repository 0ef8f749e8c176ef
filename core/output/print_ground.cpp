#include "core/output/print_ground.hpp"

#include "core/syntax/spelling.hpp"

#include <utility>

namespace groundling {
namespace {

class GroundPrinter {
public:
    GroundPrinter(std::string& out, const Atoms& atoms, std::size_t most, const JoinConditions& join)
        : out_(out), atoms_(atoms), most_(most), join_(join), start_(out.size()) {}

    void aggregate(const GroundAggregate& aggregate, std::span<const GroundGuard> guards) {
        const RewrittenAggregate& source = atoms_.program().aggregates[aggregate.aggregate];
        if (source.complement) out_ += "not ";
        if (guards.size() == 2 || (guards.size() == 1 && guards[0].left)) {
            out_ += to_string(atoms_.symbols(), guards[0].value, most_) + ' ';
            (out_ += spelling(converse(guards[0].comparison))) += ' ';
            guards = guards.subspan(1);
        }
        (out_ += spelling(source.function)) += " { ";
        elements(aggregate, "", [&](const GroundElement& element, GroundBody condition) {
            const std::size_t before = out_.size();
            tuple(element.tuple);
            conditional(condition, out_.size() == before);
        });
        out_ += aggregate.elements.empty() ? "}" : " }";
        for (const GroundGuard& guard : guards) {
            (out_ += ' ') += spelling(guard.comparison);
            out_ += ' ' + to_string(atoms_.symbols(), guard.value, most_);
        }
    }

    void conjunction(const GroundAggregate& conjunction) {
        elements(conjunction, "#true", [&](const GroundElement& element, GroundBody condition) {
            std::vector<GroundLiteral> any = literals(element.consequent);
            std::vector<GroundLiteral> whole(condition.begin(), condition.end());
            // All but one negated consequent can move into the condition.
            for (; any.size() > 1 && any.back().sign() != Sign::Positive; any.pop_back())
                whole.push_back(any.back().negation());
            pool(any, "#false");
            conditional(whole, any.size() > 1);
        });
    }

    void disjunction(const GroundAggregate& disjunction) {
        if (has_true_disjunct(disjunction)) {
            out_ += "#true";
            return;
        }
        elements(disjunction, "#false", [&](const GroundElement& element, GroundBody condition) {
            std::vector<GroundLiteral> all = literals(element.consequent);
            std::vector<GroundLiteral> whole(condition.begin(), condition.end());
            for (const GroundLiteral unless : literals(element.unless))
                (all.empty() ? all : whole).push_back(unless.negation());
            pool(all, "#true");
            conditional(whole, all.size() > 1);
        });
    }

private:
    bool is_full() const { return out_.size() - start_ > most_; }

    std::vector<GroundLiteral> literals(Support support) const {
        std::vector<GroundBody> conditions;
        atoms_.conditions().collect(support.conditions, conditions);
        std::vector<GroundLiteral> all;
        all.reserve(conditions.size());
        for (const GroundBody condition : conditions) all.push_back(condition[0]);
        return all;
    }

    template <class Print>
    void elements(const GroundAggregate& aggregate, std::string_view empty, const Print& print) {
        const bool in_head =
            atoms_.program().aggregates[aggregate.aggregate].function == Aggregate::Function::Disjunction;
        std::string_view separator;
        std::vector<GroundBody> conditions;
        for (const GroundElement& element : aggregate.elements) {
            if (in_head ? element.unless.certain : element.consequent.certain) continue;
            conditions.assign(element.condition.certain ? 1 : 0, {});
            if (!element.condition.certain)
                atoms_.conditions().collect(element.condition.conditions, conditions);
            joined_ = in_head && join_ && conditions.size() > 1 ? join_(conditions) : "";
            if (!joined_.empty()) conditions.assign(1, {});
            for (const GroundBody condition : conditions) {
                out_ += std::exchange(separator, "; ");
                if (is_full()) {
                    out_ += "…";
                    return;
                }
                print(element, condition);
            }
        }
        if (separator.empty()) out_ += empty;
    }

    void terms(Symbols terms) {
        for (std::size_t at = 0; at < terms.size(); ++at)
            atoms_.symbols().print(out_ += at == 0 ? "" : ",", terms[at], most_);
    }

    void tuple(Symbol tuple) {
        terms(atoms_.program().names.is_bare(atoms_.symbols(), tuple) ? Symbols{&tuple, 1}
                                                                      : atoms_.symbols().arguments(tuple));
    }

    /// Several atoms come from one written literal, so they have one name.
    void pool(GroundBody atoms, std::string_view empty) {
        if (atoms.size() < 2) {
            if (atoms.empty()) out_ += empty;
            for (const GroundLiteral only : atoms) print_literal(out_, atoms_, only, most_);
            return;
        }
        atoms_.print(out_, atoms_.predicate_of(atoms[0].id()), {});
        for (std::size_t at = 0; at < atoms.size() && !is_full(); ++at) {
            out_ += at == 0 ? '(' : ';';
            terms(atoms_.arguments_of(atoms[at].id()));
        }
        out_ += is_full() ? "…)" : ")";
    }

    void conditional(GroundBody condition, bool needs_colon) {
        if (!joined_.empty())
            out_ += " : " + joined_;
        else if (condition.empty() && needs_colon)
            out_ += " : #true";
        for (std::size_t at = 0; at < condition.size(); ++at)
            print_literal(out_ += at == 0 && joined_.empty() ? " : " : ", ", atoms_, condition[at], most_);
    }

    std::string& out_;
    const Atoms& atoms_;
    std::size_t most_;
    const JoinConditions& join_;
    std::string joined_; ///< What `join_` gave for the current element.
    std::size_t start_;
};

} // namespace

void print_literal(std::string& out, const Atoms& atoms, GroundLiteral literal, std::size_t most) {
    atoms.print(out += spelling(literal.sign()), atoms.predicate_of(literal.id()),
                atoms.arguments_of(literal.id()), most);
}

void print_aggregate(std::string& out, const Atoms& atoms, const GroundAggregate& aggregate,
                     std::span<const GroundGuard> guards, std::size_t most, const JoinConditions& join) {
    GroundPrinter printer(out, atoms, most, join);
    switch (atoms.program().aggregates[aggregate.aggregate].function) {
    case Aggregate::Function::Conjunction: printer.conjunction(aggregate); break;
    case Aggregate::Function::Disjunction: printer.disjunction(aggregate); break;
    default: printer.aggregate(aggregate, guards);
    }
}

} // namespace groundling
