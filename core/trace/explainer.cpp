#include "core/trace/explainer.hpp"

#include "core/trace/phrases.hpp"
#include "core/trace/trace.hpp"

namespace groundling::trace {
namespace {

constexpr Count leaves_for_each_reason = 1000;
constexpr Count most_searched_reasons = 2000;
constexpr std::size_t quoted_rule_length = 300;

/// Whether it collects for an aggregate or a conditional literal, and not for a disjunction.
bool is_element(const Program& program, const Rule& rule) {
    return rule.kind == Rule::Kind::Accu &&
           program.aggregates[program.predicates[rule.head[0].predicate].aggregate].function !=
               Aggregate::Function::Disjunction;
}

} // namespace

Explainer::Explainer(Model& model, std::size_t most)
    : model_(model), finder_(model, std::min<Count>(most, most_searched_reasons) * leaves_for_each_reason) {}

ReasonNodes Explainer::explain(const Goal& goal) {
    if (const std::optional<AtomRef> atom = first_match(model_.atoms, goal)) {
        const bool is_aggr = model_.program.predicates[goal.predicate].kind == Predicate::Kind::Aggr;
        return is_aggr ? support(*atom, none) : ReasonNodes{derived_atom(*atom, none)};
    }
    ReasonNodes roots{underived_atom(goal, 0)};
    if (!is_finished()) roots.push_back(note("The grounding has not finished, so this may still change."));
    return roots;
}

Speller Explainer::speller(std::uint32_t rule, Sigma sigma) const {
    return {model_.grounder, rule, std::move(sigma), spoken_length};
}

/// A literal in the user's words, where Rewrite has put an auxiliary atom.
std::string Explainer::written(std::uint32_t rule, std::uint32_t literal) const {
    const BodyLiteral& part = model_.program.rules[rule].body[literal];
    if (is_interval(*part.literal))
        return "the interval " + speller(rule).term(part.literal->terms[1]) + ".." +
               speller(rule).term(part.literal->terms[2]);
    if (kind_of(model_.program, part) == Predicate::Kind::User) return speller(rule).literal(literal);
    return quoted_briefly(model_.sources, part.literal->location);
}

/// Whether it binds a variable that Normalise put in the place of an interval.
bool Explainer::is_interval(const Literal& literal) const {
    return literal.kind == Literal::Kind::Range &&
           model_.sources.text(literal.terms[0].location).find("..") != std::string_view::npos;
}

/// Of the user's own variables, but for those that are `known`.
std::string Explainer::values_of(std::uint32_t rule, Sigma sigma, const Sigma& known) const {
    for (const BodyLiteral& part : model_.program.rules[rule].body) {
        if (is_interval(*part.literal)) sigma[part.literal->terms[0].variable()].reset();
    }
    return spoken(speller(rule, std::move(sigma)).assignments(known));
}

std::string Explainer::rule_phrase(std::uint32_t rule) const {
    const Rule& rewritten = model_.program.rules[rule];
    if (is_element(model_.program, rewritten))
        return "the element " + quoted_briefly(model_.sources, rewritten.head[0].term->location);
    const std::string place = whereabouts(model_.sources, model_.program.statement_of(rewritten).location);
    if (rewritten.kind == Rule::Kind::External) return "the #external " + place;
    if (rewritten.kind == Rule::Kind::Choice) return "the choice " + place;
    const bool disjunctive = rewritten.kind == Rule::Kind::Disjunction || is_auxiliary(rewritten);
    return (disjunctive ? "the disjunction " : "the rule ") + place;
}

Reason Explainer::about_rule(Reason::Kind kind, std::uint32_t rule, std::string text) const {
    const Rule& rewritten = model_.program.rules[rule];
    Reason reason{.kind = kind,
                  .text = std::move(text),
                  .place = model_.sources.place(model_.program.statement_of(rewritten).location)};
    if (!is_element(model_.program, rewritten))
        reason.rule = source_text(model_.sources, model_.grounder, rule, quoted_rule_length);
    const StepRange steps = model_.outline.component(model_.analysis.component_of[rule]);
    const Count first_call = 1 + Count{model_.catalogue.place(rule)};
    if (first_call < steps.count) reason.position = Position{steps.first + first_call};
    return reason;
}

Place Explainer::place_of(std::uint32_t rule, std::uint32_t literal) const {
    return model_.sources.place(model_.program.rules[rule].body[literal].literal->location);
}

Explanation Trace::why(const std::string& atom, std::size_t most) const {
    const Question question = read_question(*grounding_, atom);
    if (!question.error.empty()) return {.error = question.error};
    if (!model_) return {.error = "nothing has been grounded"};
    Explainer explainer(*model_, most);
    return {.atom = question.goal.text,
            .derived = first_match(model_->atoms, question.goal).has_value(),
            .reasons = flatten(explainer.explain(question.goal), most)};
}

Explanation Trace::why_not(const std::string& atom, std::size_t most) const {
    Explanation explanation = why(atom, most);
    if (explanation.derived)
        explanation.reasons.insert(explanation.reasons.begin(),
                                   {.text = explanation.atom + " is derived. This is why:"});
    return explanation;
}

} // namespace groundling::trace
