#include "core/program/normalise/safety.hpp"

#include "core/program/normalise/binder.hpp"
#include "core/program/normalise/unsafe.hpp"
#include "core/program/normalise/walk.hpp"
#include "core/syntax/encoding.hpp"

namespace groundling {
namespace {

/// Calls `visit` with each variable in `term` but the `_` that are projected away.
void for_each_needed(const Term& term, bool projects, const Statement& statement, const SymbolTable& symbols,
                     const auto& visit) {
    if (term.kind == Term::Kind::Variable) {
        if (!projects || !is_anonymous(term, statement, symbols)) visit(term);
        return;
    }
    const bool inner = projects && term.kind == Term::Kind::Function && !term.negative;
    for (const Term& argument : term.arguments) for_each_needed(argument, inner, statement, symbols, visit);
}

std::vector<bool> global_variables(const Statement& statement) {
    std::vector<bool> globals(statement.variables.size());
    for_each_global_term(statement, [&](const Term& term, Site) {
        for_each_variable(term, [&](const Term& variable) { globals[variable.variable()] = true; });
    });
    return globals;
}

class Checker {
public:
    Checker(Statement& statement, std::size_t written, SyntaxContext context)
        : statement_(statement), written_(written), context_(context), binder_(statement, context.symbols) {}

    void check() {
        if (statement_.kind == Statement::Kind::Project || statement_.kind == Statement::Kind::Heuristic) {
            bind_with(statement_.head[0], statement_.body, statement_.aggregates);
        } else {
            bind(statement_.body, statement_.aggregates);
        }
        for_each_global_term(statement_, require(nullptr, true));
        for (Aggregate& aggregate : statement_.head_aggregate) check_elements(aggregate, true);
        for (Aggregate& aggregate : statement_.aggregates) check_elements(aggregate, false);
    }

private:
    void bind(std::vector<Literal>& literals, std::span<Aggregate> aggregates) {
        binder_.bind(literals, aggregates,
                     aggregates.empty() ? std::vector<bool>{} : global_variables(statement_));
    }

    /// Lets `literal` bind as if it were among `literals`.
    void bind_with(Literal& literal, std::vector<Literal>& literals, std::span<Aggregate> aggregates) {
        literals.insert(literals.begin(), literal);
        bind(literals, aggregates);
        literal = std::move(literals.front());
        literals.erase(literals.begin());
    }

    void check_elements(Aggregate& aggregate, bool in_head) {
        for (Element& element : aggregate.elements) {
            const Binder::Mark outside = binder_.mark();
            binder_.bind(element.condition);
            if (has_own_consequents(aggregate)) {
                for_each_condition_term(element, require(&element, true));
                for (Consequent& consequent : element.consequents) check(consequent, element, in_head);
            } else {
                for_each_element_term(element, require(&element, false));
            }
            binder_.leave(outside);
        }
    }

    void check(Consequent& consequent, const Element& element, bool in_head) {
        const Binder::Mark outside = binder_.mark();
        if (in_head) {
            binder_.bind(consequent.ranges);
        } else {
            bind_with(consequent.literal, consequent.ranges, {});
        }
        for_each_consequent_term(consequent, require(&element, true));
        binder_.leave(outside);
    }

    /// Reports the unbound variables of a term, and then takes them as bound.
    struct Requirement {
        Checker& checker;
        const Element* element;
        bool consequents_project;

        void operator()(const Term& term, Site site) const {
            const bool projects = site.is_atom() && site.literal->sign != Sign::Positive &&
                                  (site.part != Site::Part::Consequent || consequents_project);
            for_each_needed(term, projects, checker.statement_, checker.context_.symbols,
                            [&](const Term& variable) { checker.require(variable, element); });
        }
    };
    Requirement require(const Element* element, bool consequents_project) {
        return {*this, element, consequents_project};
    }

    void require(const Term& variable, const Element* element) {
        // A variable that normalising made is unbound only if one of the user's is.
        if (variable.variable() >= written_ || binder_.binding().has(variable.variable())) return;
        report_unsafe({variable, statement_, element, binder_.bounds(variable.variable())}, context_);
        binder_.binding().add(variable.variable());
    }

    Statement& statement_;
    std::size_t written_;
    SyntaxContext context_;
    Binder binder_;
};

} // namespace

void make_safe(Statement& statement, std::size_t written, SyntaxContext context) {
    if (!statement.variables.empty()) Checker(statement, written, context).check();
}

void report_global_tuples(const Statement& statement, SyntaxContext context) {
    if (statement.head_aggregate.empty() && statement.aggregates.empty()) return;
    const std::vector<bool> globals = global_variables(statement);
    const auto check = [&](const Term& variable) {
        if (!globals[variable.variable()]) return;
        const std::string name = cited(context.symbols.text(statement.variables[variable.variable()]));
        context.diagnostics.report(
            {Severity::Info,
             Code::GlobalVariable,
             variable.location,
             "global variable " + name + " in the tuple of an aggregate",
             {{name +
               " also occurs outside the braces, so it has one value in each instance of the aggregate; "
               "to range over its values, rename it within the braces"}}});
    };
    for_each_aggregate(statement, [&](const Aggregate& aggregate) {
        for (const Element& element : aggregate.elements) {
            for (const Term& term : element.tuple) for_each_variable(term, check);
        }
    });
}

} // namespace groundling
