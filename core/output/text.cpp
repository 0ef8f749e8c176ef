#include "core/output/text.hpp"

#include "core/base/limits.hpp"
#include "core/output/print_ground.hpp"
#include "core/output/write_atom.hpp"
#include "core/syntax/diagnostics.hpp"
#include "core/syntax/print.hpp"
#include "core/syntax/spelling.hpp"

#include <algorithm>

namespace groundling {

void TextSink::write_numbered(std::uint32_t id) {
    const std::uint32_t predicate = atoms_.predicate_of(id);
    if (atoms_.program().predicates[predicate].aggregate == none) {
        has_hidden_atoms_ = has_hidden_atoms_ || kind_of(id) == Predicate::Kind::Some;
        write_atom(out_, atoms_.symbols(), atoms_.program().predicates[predicate].signature,
                   atoms_.arguments_of(id));
    } else if (id < places_.size() && places_[id] != none) {
        out_ << assembled_[places_[id]];
    } else {
        out_ << (atoms_.row_of(id) == none ? "#false" : "#true");
    }
}

void TextSink::write_terms(Symbols terms) {
    for (std::size_t at = 0; at < terms.size(); ++at)
        write_term(out_ << (at == 0 ? "" : ","), atoms_.symbols(), terms[at]);
}

void TextSink::write_head(const GroundInstance& instance) {
    switch (instance.kind) {
    case Rule::Kind::Choice: out_ << "{ "; break;
    case Rule::Kind::External: out_ << "#external "; break;
    case Rule::Kind::Project: out_ << "#project "; break;
    case Rule::Kind::Heuristic: out_ << "#heuristic "; break;
    case Rule::Kind::Show: out_ << "#show "; break;
    case Rule::Kind::Edge: out_ << "#edge ("; break;
    default: break;
    }
    for (std::size_t at = 0; at < instance.head.size(); ++at) {
        if (at > 0) out_ << "; ";
        write_numbered(instance.head[at]);
    }
    if (instance.kind == Rule::Kind::Show || instance.kind == Rule::Kind::Edge) write_terms(instance.terms);
    if (instance.kind == Rule::Kind::Choice) out_ << " }";
    if (instance.kind == Rule::Kind::Edge) out_ << ')';
}

void TextSink::write_body(GroundBody body, std::string_view neck) {
    for (const GroundLiteral literal : body) {
        out_ << neck << spelling(literal.sign());
        write_numbered(literal.id());
        // A comma would continue a condition.
        const std::uint32_t aggregate =
            atoms_.program().predicates[atoms_.predicate_of(literal.id())].aggregate;
        neck = aggregate != none &&
                       atoms_.program().aggregates[aggregate].function == Aggregate::Function::Conjunction
                   ? "; "
                   : ", ";
    }
}

void TextSink::write_weight(const GroundInstance& instance) {
    out_ << " [";
    write_terms(instance.terms.first(1));
    if (instance.terms.size() > 1) {
        out_ << '@';
        write_terms(instance.terms.subspan(1));
    }
    out_ << ']';
}

void TextSink::write(const GroundInstance& instance) {
    const Rule::Kind kind = instance.kind;
    write_head(instance);
    if (kind == Rule::Kind::Constraint || kind == Rule::Kind::Minimize) {
        out_ << (kind == Rule::Kind::Constraint ? ":-" : ":~") << (instance.body.empty() ? " #true" : "");
        write_body(instance.body, " ");
    } else {
        write_body(instance.body,
                   kind == Rule::Kind::Normal || kind == Rule::Kind::Choice || kind == Rule::Kind::Disjunction
                       ? " :- "
                       : " : ");
    }
    out_ << '.';
    if (kind == Rule::Kind::Minimize || kind == Rule::Kind::External || kind == Rule::Kind::Heuristic)
        write_weight(instance);
    out_.end_line();
}

void TextSink::write_fact(AtomRef atom) {
    write_atom(out_, atoms_.symbols(), atoms_.program().predicates[atom.predicate].signature,
               atoms_.arguments(atom));
    out_ << '.';
    out_.end_line();
}

void TextSink::fact(AtomRef atom) {
    if (atoms_.program().predicates[atom.predicate].kind == Predicate::Kind::User) write_fact(atom);
    if (atoms_[atom.predicate].id(atom.row) != 0) number(atom);
}

// A projection is of no use to anyone unless a rule mentions it.
void TextSink::number(AtomRef fact) {
    if (atoms_.program().predicates[fact.predicate].kind != Predicate::Kind::Some) return;
    has_hidden_atoms_ = true;
    write_fact(fact);
}

void TextSink::instance(const GroundInstance& instance) {
    const bool waits = (!instance.head.empty() && kind_of(instance.head[0]) == Predicate::Kind::Disj) ||
                       std::any_of(instance.body.begin(), instance.body.end(), [&](GroundLiteral literal) {
                           return kind_of(literal.id()) == Predicate::Kind::Aggr;
                       });
    if (!waits) {
        write(instance);
        return;
    }
    heads_.append(instance.head);
    terms_.append(instance.terms);
    bodies_.append(instance.body);
    waiting_.push_back({instance.kind, static_cast<std::uint32_t>(heads_.size()),
                        static_cast<std::uint32_t>(terms_.size()),
                        static_cast<std::uint32_t>(bodies_.size())});
}

std::string TextSink::join(std::span<const GroundBody> conditions) {
    std::string atom = "cond" + std::to_string(++joined_);
    while (atoms_.symbols().has_name(atom)) atom += '\'';
    has_hidden_atoms_ = true;
    for (const GroundBody condition : conditions) {
        out_ << atom;
        write_body(condition, " :- ");
        out_ << '.';
        out_.end_line();
    }
    return atom;
}

std::string TextSink::assembled(const GroundAggregate& aggregate, std::span<const GroundGuard> guards) {
    std::string text;
    print_aggregate(text, atoms_, aggregate, guards, limits::term_bytes,
                    [&](std::span<const GroundBody> conditions) { return join(conditions); });
    if (text.size() > limits::term_bytes) {
        throw Fatal(Code::Limit, atoms_.program().aggregates[aggregate.aggregate].location,
                    "as text, an instance of this is longer than " + std::to_string(limits::term_bytes) +
                        " bytes, which is the limit");
    }
    return text;
}

void TextSink::replace(std::uint32_t id, std::string text) {
    places_.grow_to(std::size_t{id} + 1, none);
    places_[id] = static_cast<std::uint32_t>(assembled_.size());
    assembled_.push_back(std::move(text));
}

void TextSink::define(std::uint32_t id, std::span<const GroundGuard> guards) {
    replace(id, assembled(*aggregate_, guards));
}

void TextSink::disjunction(AtomRef atom, const GroundAggregate& disjunction) {
    const Relation& relation = atoms_[atom.predicate];
    const std::string text = assembled(disjunction, {});
    if (relation.id(atom.row) != 0) replace(relation.id(atom.row), text);
    if (!relation.is_fact(atom.row)) return;
    out_ << text << '.';
    out_.end_line();
}

void TextSink::write_shown() {
    const std::vector<Predicate>& predicates = atoms_.program().predicates;
    if (atoms_.program().source.shows_all_atoms && !has_hidden_atoms_) return;
    out_ << "#show.\n";
    for (const Predicate& predicate : predicates) {
        if (predicate.shown) out_ << "#show " << to_string(predicate.signature, atoms_.symbols()) << ".\n";
    }
}

bool TextSink::finish(Budget& budget) {
    for (; written_ < waiting_.size(); ++written_) {
        if (budget.spent()) return false;
        const Waiting begin = written_ == 0 ? Waiting{} : waiting_[written_ - 1];
        const Waiting end = waiting_[written_];
        write({end.kind, heads_.slice(begin.head, end.head - begin.head),
               terms_.slice(begin.terms, end.terms - begin.terms),
               bodies_.slice(begin.body, end.body - begin.body)});
        budget.fuel -= 16;
    }
    write_shown();
    return true;
}

} // namespace groundling
