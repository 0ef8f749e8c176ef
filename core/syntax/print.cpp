#include "core/syntax/print.hpp"

#include "core/syntax/spelling.hpp"

namespace groundling {
namespace {

Precedence precedence_of(const Term& term) {
    if (term.kind == Term::Kind::Interval) return Precedence::Interval;
    return term.kind == Term::Kind::Binary ? precedence(term.op) : Precedence::Unary;
}

/// Whether the pool can be written as `f(1;2,3)`, which is the only way to write an atom's.
bool pools_arguments(const Term& pool) {
    const Term& first = pool.arguments.front();
    return std::all_of(pool.arguments.begin(), pool.arguments.end(), [&](const Term& term) {
        return term.kind == Term::Kind::Function && term.name() != Name{} && term.name() == first.name() &&
               term.negative == first.negative;
    });
}

class Writer {
public:
    Writer(const Printer& printer, std::string& out) : printer_(printer), out_(out), start_(out.size()) {}

    void write(const Term& term) {
        switch (term.kind) {
        case Term::Kind::Value: printer_.symbols.print(out_, term.symbol(), printer_.most); break;
        case Term::Kind::Variable: variable(term.variable()); break;
        case Term::Kind::Function: function(term); break;
        case Term::Kind::Unary: unary(term); break;
        case Term::Kind::Binary: binary(term, spelling(term.op)); break;
        case Term::Kind::Interval: binary(term, ".."); break;
        case Term::Kind::Pool: pool(term); break;
        }
    }

    void write(const Literal& literal) {
        const std::vector<Term>& terms = literal.terms;
        put(spelling(literal.sign));
        switch (literal.kind) {
        case Literal::Kind::Atom: put(terms[0]); break;
        case Literal::Kind::Comparison: put(terms[0], literal.comparison, terms[1]); break;
        case Literal::Kind::Chain:
            put(terms[0]);
            for (std::size_t at = 1; at < terms.size(); ++at) put(literal.chain[at - 1], terms[at]);
            break;
        case Literal::Kind::Range:
            put(terms[0], Comparison::Equal, terms[1], "..");
            operand(terms[2], precedence_of(terms[2]) == Precedence::Interval);
            break;
        case Literal::Kind::Defined: put(terms[0], Comparison::Equal, terms[0]); break;
        case Literal::Kind::True: put("#true"); break;
        case Literal::Kind::False: put("#false"); break;
        }
    }

    void write(const Element& element, Aggregate::Function function) {
        join(element.tuple, ",");
        const bool has_tuple = !spelling(function).empty();
        if (has_tuple && (element.tuple.empty() || !element.consequents.empty()))
            put(element.tuple.empty() ? ":" : " :", element.consequents.empty() ? "" : " ");
        join(element.consequents, function == Aggregate::Function::Conjunction ? " | " : " & ");
        if (!element.condition.empty()) {
            put(has_tuple && element.tuple.empty() && element.consequents.empty() ? " " : " : ");
            join(element.condition, ", ");
        }
    }

    void write(const Aggregate& aggregate) {
        if (is_conditional(aggregate.function)) {
            elements(aggregate);
            return;
        }
        const std::vector<Guard>& guards = aggregate.guards;
        const bool has_left = guards.size() > 1 || (guards.size() == 1 && guards[0].left);
        const std::string_view keyword = spelling(aggregate.function);
        put(spelling(aggregate.sign));
        if (has_left) put(guards[0].term, converse(guards[0].comparison));
        put(keyword, keyword.empty() ? "{ " : " { ");
        elements(aggregate);
        put(aggregate.elements.empty() ? "}" : " }");
        for (const Guard& guard : std::span(guards).subspan(has_left ? 1 : 0))
            put(guard.comparison, guard.term);
    }

    void write(const Statement& statement) {
        const std::vector<Term>& terms = statement.terms;
        switch (statement.kind) {
        case Statement::Kind::Rule: rule(statement); break;
        case Statement::Kind::Minimize:
            put(":~ ");
            body(statement, "");
            weight(terms);
            break;
        case Statement::Kind::Show: directive(statement, "#show ", terms[0]); break;
        case Statement::Kind::External:
            directive(statement, "#external ", statement.head[0]);
            put(" [", terms[0], "]");
            break;
        case Statement::Kind::Project: directive(statement, "#project ", statement.head[0]); break;
        case Statement::Kind::Heuristic:
            directive(statement, "#heuristic ", statement.head[0]);
            weight(terms);
            break;
        case Statement::Kind::Edge: directive(statement, "#edge (", terms[0], ",", terms[1], ")"); break;
        }
    }

private:
    void write(std::string_view text) { out_ += text; }
    void write(Name name) { printer_.symbols.print(out_, name, most_of_several(printer_.most)); }
    void write(Comparison comparison) { put(" ", spelling(comparison), " "); }

    void write(const Consequent& consequent) {
        if (!consequent.ranges.empty()) put("(");
        put(consequent.literal);
        for (const Literal& range : consequent.ranges) put(", ", range);
        if (!consequent.ranges.empty()) put(")");
    }

    template <class... Parts>
    void put(const Parts&... parts) {
        (write(parts), ...);
    }

    template <class Node>
    void join(const std::vector<Node>& nodes, std::string_view separator) {
        for (const Node& node : nodes) {
            if (&node != nodes.data()) write(separator);
            if (out_.size() - start_ > most_of_several(printer_.most)) return write("…");
            write(node);
        }
    }

    void variable(std::uint32_t index) {
        const std::optional<Symbol> value =
            printer_.substitution ? printer_.substitution(index) : std::nullopt;
        if (value)
            printer_.symbols.print(out_, *value, printer_.most);
        else
            write(printer_.variables[index]);
    }

    void name(const Term& function) { put(function.negative ? "-" : "", function.name()); }

    void function(const Term& term) {
        const bool tuple = term.name() == Name{};
        name(term);
        if (term.arguments.empty() && !tuple) return;
        put("(");
        join(term.arguments, ",");
        put(tuple && term.arguments.size() == 1 ? ",)" : ")");
    }

    void operand(const Term& term, bool parenthesised) {
        if (parenthesised) put("(");
        write(term);
        if (parenthesised) put(")");
    }

    void unary(const Term& term) {
        const bool absolute = term.op == Operator::Absolute;
        put(spelling(term.op));
        operand(term.arguments[0], !absolute && precedence_of(term.arguments[0]) < Precedence::Unary);
        if (absolute) put("|");
    }

    void binary(const Term& term, std::string_view sign) {
        const Precedence own = precedence_of(term);
        const Precedence left = precedence_of(term.arguments[0]);
        const Precedence right = precedence_of(term.arguments[1]);
        const bool groups_right = own == Precedence::Power;
        operand(term.arguments[0], left < own || (left == own && groups_right));
        put(sign);
        operand(term.arguments[1], right < own || (right == own && !groups_right));
    }

    void pool(const Term& term) {
        const bool shared_name = pools_arguments(term);
        if (shared_name) name(term.arguments.front());
        for (const Term& alternative : term.arguments) {
            put(&alternative == term.arguments.data() ? "(" : ";");
            if (shared_name)
                join(alternative.arguments, ",");
            else
                write(alternative);
        }
        put(")");
    }

    void elements(const Aggregate& aggregate) {
        for (const Element& element : aggregate.elements) {
            if (&element != aggregate.elements.data()) put("; ");
            write(element, aggregate.function);
        }
    }

    /// Writes the body in its written order, after `separator` unless it is empty, and the period.
    void body(const Statement& statement, std::string_view separator) {
        std::size_t next = 0;
        const auto literals_until = [&](std::size_t end) {
            for (; next < std::min(end, statement.body.size()); ++next)
                put(std::exchange(separator, ", "), statement.body[next]);
        };
        for (const Aggregate& aggregate : statement.aggregates) {
            literals_until(aggregate.position);
            // After a condition, a comma would continue it.
            const bool conditional = aggregate.function == Aggregate::Function::Conjunction;
            put(std::exchange(separator, conditional ? "; " : ", "), aggregate);
        }
        literals_until(statement.body.size());
        put(".");
    }

    void rule(const Statement& statement) {
        const bool constraint = statement.head.empty() && statement.head_aggregate.empty();
        join(statement.head, "; ");
        join(statement.head_aggregate, "; ");
        if (constraint) put(":- ");
        body(statement, constraint ? "" : " :- ");
    }

    template <class... Parts>
    void directive(const Statement& statement, const Parts&... parts) {
        put(parts...);
        body(statement, " : ");
    }

    void weight(std::span<const Term> terms) {
        put(" [", terms[0], "@", terms[1]);
        for (const Term& term : terms.subspan(2)) put(",", term);
        put("]");
    }

    const Printer& printer_;
    std::string& out_;
    std::size_t start_;
};

} // namespace

void Printer::print(std::string& out, const Term& term) const { Writer(*this, out).write(term); }

void Printer::print(std::string& out, const Literal& literal) const { Writer(*this, out).write(literal); }

void Printer::print(std::string& out, const Element& element, Aggregate::Function function) const {
    Writer(*this, out).write(element, function);
}

void Printer::print(std::string& out, const Aggregate& aggregate) const {
    Writer(*this, out).write(aggregate);
}

void Printer::print(std::string& out, const Statement& statement) const {
    Writer(*this, out).write(statement);
}

std::string to_string(const Statement& statement, const SymbolTable& symbols) {
    return Printer{symbols, statement.variables}.to_string(statement);
}

std::string to_string(Signature signature, const SymbolTable& symbols) {
    std::string out = signature.negative ? "-" : "";
    return out.append(symbols.text(signature.name)).append("/").append(std::to_string(signature.arity));
}

} // namespace groundling
