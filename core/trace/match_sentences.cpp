#include "core/trace/match_sentences.hpp"

#include "core/trace/goal.hpp"
#include "core/trace/phrases.hpp"
#include "core/trace/speller.hpp"

namespace groundling::trace {
namespace {

/// A cell of a match tree, with σ as it is after it.
class MatchNarrator {
public:
    MatchNarrator(Model& model, const Spot& call, const Replay& replay, std::uint32_t column)
        : model_(model), call_(call), rule_(model.rule_of(call)), replay_(replay), leaf_(replay.leaf()),
          column_(std::min(column, leaf_.depth)),
          sigma_(replay.substitution(std::min(column + 1, leaf_.depth))),
          speller_(model.grounder, call.prepared.rule, sigma_, spoken_length) {}

    std::string sentence() const {
        if (column_ == rule_.body.size()) return head();
        if (column_ == leaf_.depth)
            return failure() + (leaf_.number + 1 == call_.event.leaves ? "." : ": backtrack.");
        if (literal().predicate == none) return test();
        return literal().is_positive_atom() ? positive() : negative();
    }

private:
    std::uint32_t index() const { return replay_.literal(column_); }
    const BodyLiteral& literal() const { return rule_.body[index()]; }
    std::string text() const { return speller_.literal(index()); }
    std::string atom() const { return speller_.term(literal().literal->terms[0]); }
    std::string bound() const { return spoken(speller_.assignments(replay_.substitution(column_))); }
    bool is_not() const { return literal().literal->sign == Sign::Not; }

    std::string positive() const {
        const std::string subject = optional_part("With ", bound(), ", ") + text();
        if (replay_.stays(column_)) return subject + " stays in the body: it is not a fact.";
        return subject + " is left out of the body: it is " + (literal().marked ? "marked (†)." : "a fact.");
    }

    std::string negative() const {
        if (replay_.stays(column_)) {
            const std::optional<AtomRef> found =
                find_instance(model_.atoms, literal().predicate, literal().literal->terms[0], sigma_);
            const bool derived = found && model_.atoms[found->predicate].derived_at(found->row) < leaf_.time;
            return text() + " stays in the body: " + atom() +
                   (derived ? " is derived, but is not a fact." : " may still be derived.");
        }
        if (literal().marked) return text() + " may hold, and is left out of the body: it is marked (†).";
        return text() + " holds and is left out of the body: " + atom() +
               (is_not() ? " cannot be derived." : " is a fact.");
    }

    std::string test() const {
        const std::string written =
            Speller(model_.grounder, call_.prepared.rule, {}, spoken_length).literal(index());
        if (!bound().empty()) return written + " gives " + bound() + '.';
        if (literal().literal->kind == Literal::Kind::Defined)
            return "The operations in " + atom() + " are defined.";
        return written + " holds" + (written == text() ? "." : ": " + speller_.claim(index(), true) + '.');
    }

    std::string failure() const {
        if (leaf_.outcome == Leaf::Outcome::Undefined) return "An operation in " + text() + " is undefined";
        if (literal().literal->kind == Literal::Kind::False) return "#false never holds";
        if (literal().predicate == none) return speller_.claim(index(), false);
        if (!literal().is_positive_atom())
            return text() + " is false, since " + atom() + (is_not() ? " is a fact" : " cannot be derived");
        const Subscript subscript = call_.prepared.subscript(model_.analysis, index());
        if (subscript == Subscript::All || call_.prepared.new_literal == none)
            return "No atom matches " + text();
        return (subscript == Subscript::New ? "No new atom matches " : "No old atom matches ") + text();
    }

    std::string head() const {
        if (leaf_.outcome == Leaf::Outcome::Undefined)
            return "The instance is dropped: an operation in " + speller_.head() + " is undefined.";
        if (leaf_.outcome == Leaf::Outcome::Dropped) return dropped();
        std::vector<std::string> body;
        for (std::uint32_t depth = 0; depth < leaf_.depth; ++depth) {
            if (replay_.stays(depth)) body.push_back(speller_.literal(replay_.literal(depth)));
        }
        if (body.empty() && rule_.kind == Rule::Kind::Constraint)
            return "The constraint is violated by facts alone, so the program has no answer set.";
        if (body.empty() && (rule_.kind == Rule::Kind::Normal || rule_.kind == Rule::Kind::Accu))
            return speller_.head() + " becomes a fact: nothing stays in its body.";
        if (body.size() > 2 * spoken_entries.count)
            return "Emit an instance for " + speller_.head() + " with " + counted(body.size(), "literal") +
                   " in its body.";
        return "Emit " + speller_.rule(speller_.head(), body);
    }

    std::string dropped() const {
        for (const HeadAtom& atom : rule_.head) {
            const std::optional<AtomRef> found =
                find_instance(model_.atoms, atom.predicate, *atom.term, sigma_);
            if (found && model_.atoms[atom.predicate].was_fact(found->row, leaf_.time))
                return "The instance is dropped: " + speller_.term(*atom.term) + " is a fact already.";
        }
        return "The instance for " + speller_.head() + " is dropped: it would add nothing.";
    }

    Model& model_;
    const Spot& call_;
    const Rule& rule_;
    const Replay& replay_;
    const Leaf& leaf_;
    std::uint32_t column_;
    Sigma sigma_;
    Speller speller_;
};

} // namespace

std::string match_sentence(Model& model, const Spot& call, Count row, std::uint32_t column) {
    return MatchNarrator(model, call, model.replay(call, row), column).sentence();
}

} // namespace groundling::trace
