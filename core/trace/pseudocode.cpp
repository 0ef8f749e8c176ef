#include "core/trace/model.hpp"
#include "core/trace/trace.hpp"

namespace groundling::trace {
namespace {

Pseudocode ground_code(Step::Kind kind) {
    std::uint32_t current = 0;
    switch (kind) {
    case Step::Kind::GroundRule: current = 6; break;
    case Step::Kind::Propagate: current = 7; break;
    default: current = 10;
    }
    return {"Ground",
            {{0, "Rewrite the aggregates away"},
             {0, "for each component that Analyze gives:"},
             {1, "Prepare its rules"},
             {1, "every atom so far is new, and none is old"},
             {1, "repeat:"},
             {2, "for each prepared rule:"},
             {3, "GroundRule: emit its instances, collect their heads"},
             {2, "if no head is new: Propagate the aggregates"},
             {2, "the new atoms become old, and those just found new"},
             {1, "until none is new, or at once if no atom is recursive"},
             {0, "Assemble the aggregates"}},
            current};
}

Pseudocode rewrite_code() {
    return {"Rewrite",
            {{0, "for each aggregate in a rule, with global variables x:"},
             {1, "put aggr(x) in its place"},
             {1, "let B† be the rule's simple literals, marked"},
             {1, "add accu(x,neutral) ← guards hold for no tuples, B†"},
             {1, "for each element t : L, add accu(x,tuple(t)) ← L, B†"},
             {1, "add aggr(x) ← accu(x,_), ⊥"}}};
}

Pseudocode analyze_code() {
    return {"Analyze",
            {{0, "link each rule to those whose body unifies with its head"},
             {0, "for each strongly connected component, in order:"},
             {1, "split it again, by the positive links alone"},
             {1, "for each part, in order:"},
             {2, "a body atom is recursive if this or a later part derives it"}}};
}

Pseudocode prepare_code(bool recursive) {
    return {"Prepare",
            {{0, "for each rule of the component:"},
             {1, "for each recursive positive atom, make a copy in which"},
             {2, "that atom matches new atoms (n),"},
             {2, "recursive ones before it match old atoms (o),"},
             {2, "and the others match all atoms (a)"},
             {1, "if there is none, one copy matches new atoms throughout"}},
            recursive ? 1U : 5U};
}

std::uint32_t match_line(const Rule& rule, const Replay& replay, std::uint32_t column) {
    const Leaf& leaf = replay.leaf();
    if (column >= rule.body.size()) return leaf.outcome == Leaf::Outcome::Emitted ? 11 : 10;
    const BodyLiteral& literal = rule.body[replay.literal(column)];
    if (literal.predicate == none) return 8;
    const bool failed = column >= leaf.depth;
    if (literal.is_positive_atom()) return !failed && replay.stays(column) ? 3 : 2;
    return !failed && replay.stays(column) ? 6 : 5;
}

Pseudocode ground_rule_code(std::uint32_t current) {
    return {"GroundRule",
            {{0, "take the next literal of the ordered body"},
             {0, "if it is a positive atom:"},
             {1, "for each match among the new, old or all atoms, extend σ"},
             {1, "keep it in the body, unless it is a fact or marked"},
             {0, "if it is a negated atom:"},
             {1, "backtrack if it is false for certain, or else go on"},
             {1, "keep it in the body, unless it is true for certain or marked"},
             {0, "if it is a comparison:"},
             {1, "go on if it holds, or else backtrack"},
             {0, "if no literal is left:"},
             {1, "drop the instance if its head is a fact"},
             {1, "emit it; with an empty body, its head becomes a fact"}},
            current};
}

Pseudocode propagate_code(AggregateState::Verdict verdict) {
    return {"Propagate",
            {{0, "for each aggregate instance that has accu atoms:"},
             {1, "its certain tuples are facts; the others are possible"},
             {1, "bound its value by them"},
             {1, "if no value within the bounds meets the guards: wait"},
             {1, "if some value does: derive its aggr atom"},
             {1, "if all do, whatever may still come: make that a fact"}},
            3 + static_cast<std::uint32_t>(verdict)};
}

Pseudocode assemble_code() {
    return {"Assemble",
            {{0, "for each aggr atom in the ground program:"},
             {1, "make an element of each of its accu rules"},
             {1, "put the aggregate of these elements in its place"},
             {0, "remove all accu rules"}},
            2};
}

} // namespace

Pseudocode Trace::pseudocode(Position position) const {
    const Spot spot = model_->outline[position.step];
    if (spot.kind == Step::Kind::Rewrite) return rewrite_code();
    if (spot.kind == Step::Kind::Analyze) return analyze_code();
    if (spot.kind == Step::Kind::Prepare)
        return prepare_code(model_->analysis.components[spot.component].recursive);
    if (!position.inside) return ground_code(spot.kind);
    if (spot.kind == Step::Kind::Assemble) return assemble_code();
    if (spot.kind == Step::Kind::GroundRule)
        return ground_rule_code(
            match_line(model_->rule_of(spot), model_->replay(spot, position.row), position.column));
    const Listing<AggregateState> states = propagated(position.step, {position.row, 1});
    return states.entries.empty() ? ground_code(spot.kind) : propagate_code(states.entries[0].verdict);
}

} // namespace groundling::trace
