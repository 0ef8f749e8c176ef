#include "core/base/sorted.hpp"
#include "core/trace/phrases.hpp"
#include "core/trace/speller.hpp"
#include "core/trace/trace.hpp"

#include <algorithm>

namespace groundling::trace {
namespace {

std::string element_purpose(Aggregate::Function function, Rule::Role role) {
    const bool conditional = is_conditional(function);
    if (role == Rule::Role::Neutral)
        return conditional ? "covers the case that no instance of the condition holds"
                           : "covers the case that the aggregate has no tuples";
    if (role == Rule::Role::Consequent)
        return "collects what is before the colon, for each instance of the condition";
    return conditional ? "collects the instances of a condition" : "collects the tuples of one element";
}

std::string purpose_of(const Program& program, const Rule& rule) {
    switch (rule.role) {
    case Rule::Role::Main: return "";
    case Rule::Role::Bounds: return "enforces the bounds of the head";
    case Rule::Role::Aggr: return "never fires: it puts Propagate in its place among the components";
    case Rule::Role::Projection: return "projects the anonymous variables away";
    case Rule::Role::Consistency: return "forbids an atom together with its classical negation";
    default:
        return element_purpose(
            program.aggregates[program.predicates[rule.head[0].predicate].aggregate].function, rule.role);
    }
}

bool has_range(const Rule& rule) {
    return std::any_of(rule.body.begin(), rule.body.end(),
                       [](const BodyLiteral& at) { return at.literal->kind == Literal::Kind::Range; });
}

bool has_projection(const Program& program, const Rule& rule) {
    return std::any_of(rule.body.begin(), rule.body.end(),
                       [&](const BodyLiteral& at) { return kind_of(program, at) == Predicate::Kind::Some; });
}

/// What became of a statement, one clause for each kind of change.
std::vector<std::string> changes_of(const Model& model, const Catalogue::Source& source) {
    const std::span<const Rule> rules(model.program.rules.data() + source.first_rule,
                                      source.end_rule - source.first_rule);
    std::vector<std::string> changes;
    const auto add_if = [&](const auto& holds, const char* change) {
        if (std::any_of(rules.begin(), rules.end(), holds)) changes.emplace_back(change);
    };
    const auto has_role = [](Rule::Role role) {
        return [role](const Rule& rule) { return rule.role == role; };
    };
    add_if([&](const Rule& rule) { return rule.statement != rules[0].statement; },
           "each alternative gets a rule of its own");
    add_if([&](const Rule& rule) { return has_range(rule); }, "a variable runs through each interval");
    add_if([&](const Rule& rule) { return rule.kind == Rule::Kind::Choice && rules.size() > 1; },
           "each element of the head is a choice of its own");
    add_if(has_role(Rule::Role::Bounds), "a constraint enforces the bounds");
    add_if(
        has_role(Rule::Role::Aggr),
        "an aggr atom stands for each aggregate or conditional literal, and accu rules collect its elements");
    add_if([](const Rule& rule) { return rule.kind == Rule::Kind::Disjunct; },
           "a disj atom stands for the head, and accu rules collect its elements");
    add_if([&](const Rule& rule) { return has_projection(model.program, rule); },
           "a some atom stands for each atom whose anonymous variables are projected away");
    add_if(has_role(Rule::Role::Projection), "this rule is added to project anonymous variables away");
    add_if(has_role(Rule::Role::Consistency), "this constraint is added for classical negation");
    return changes;
}

} // namespace

std::uint32_t Trace::source_count() const {
    return model_ ? static_cast<std::uint32_t>(model_->catalogue.sources().size()) : 0;
}

SourceRule Trace::source(std::uint32_t source) const {
    const Catalogue::Source& written = model_->catalogue.sources()[source];
    const std::vector<std::string> changes = changes_of(*model_, written);
    SourceRule result{.place = sources().place(written.location),
                      .text = source_text(sources(), model_->grounder, written.first_rule),
                      .rewritten = !changes.empty(),
                      .note = changes.empty() ? "It needs no rewriting."
                                              : capitalised(joined(changes, "; ")) + '.'};
    for (std::uint32_t rule = written.first_rule; rule < written.end_rule; ++rule)
        result.rules.push_back(model_->catalogue.number(rule));
    return result;
}

std::uint32_t Trace::source_at(std::uint32_t line, std::uint32_t column) const {
    for (std::uint32_t source = 0; source < source_count(); ++source) {
        const Catalogue::Source& written = model_->catalogue.sources()[source];
        if (is_made_up(model_->program.rules[written.first_rule])) continue;
        const Place place = sources().place(written.location);
        const bool begun =
            place.line < line || (place.line == line && (column == 0 || place.column <= column));
        const bool ended = place.end_line < line || (place.end_line == line && place.end_column < column);
        if (begun && !ended && place.file == sources().files().front().name) return source;
    }
    return none;
}

std::uint32_t Trace::rule_count() const {
    return model_ ? static_cast<std::uint32_t>(model_->program.rules.size()) : 0;
}

RuleNode Trace::rule(std::uint32_t rule) const {
    constexpr std::size_t most_literals = 10000;
    const std::uint32_t index = model_->catalogue.rule(rule);
    const Speller speller(model_->grounder, index);
    RuleNode node{.text = speller.rule_text(nullptr),
                  .copy_count = static_cast<std::uint32_t>(model_->catalogue.copies(index).size()),
                  .source = model_->catalogue.source_of(index),
                  .component = model_->analysis.component_of[index],
                  .purpose = purpose_of(model_->program, model_->program.rules[index])};
    for (const PreparedRule& copy : model_->catalogue.copies(index)) {
        if (node.copies.size() * node.text.body.size() > most_literals) break;
        node.copies.push_back(speller.rule_text(&copy));
    }
    return node;
}

RuleText Trace::copy(std::uint32_t rule, std::uint32_t copy) const {
    const std::uint32_t index = model_->catalogue.rule(rule);
    return Speller(model_->grounder, index).rule_text(&model_->catalogue.copies(index)[copy]);
}

std::vector<Dependency> Trace::dependencies(std::uint32_t rule) const {
    const Analysis& analysis = model_->analysis;
    const std::uint32_t index = model_->catalogue.rule(rule);
    const std::vector<BodyLiteral>& body = model_->program.rules[index].body;
    std::vector<std::uint32_t> codes; // Twice the rule, plus 1 for a negative edge.
    for (std::uint32_t at = 0; at < body.size(); ++at) {
        if (body[at].predicate == none) continue;
        for (const std::uint32_t head : analysis.unifying_heads[analysis.body_pattern(index, at)]) {
            for (const std::uint32_t from : analysis.derivers[head])
                codes.push_back(model_->catalogue.number(from) * 2 + (body[at].is_positive_atom() ? 0 : 1));
        }
    }
    sort_uniquely(codes);
    std::vector<Dependency> edges;
    edges.reserve(codes.size());
    for (const std::uint32_t code : codes) edges.push_back({code / 2, rule, code % 2 == 0});
    return edges;
}

std::uint32_t Trace::component_count() const {
    return model_ ? static_cast<std::uint32_t>(model_->analysis.components.size()) : 0;
}

ComponentNode Trace::component(std::uint32_t component) const {
    const Component& analysed = model_->analysis.components[component];
    const std::span<const std::uint32_t> rules = model_->analysis.rules_of[component];
    return {.name = std::to_string(analysed.outer) + '.' + std::to_string(analysed.inner),
            .first_rule = model_->catalogue.number(rules.front()),
            .rule_count = static_cast<std::uint32_t>(rules.size()),
            .recursive = analysed.recursive,
            .steps = model_->outline.component(component),
            .iterations = model_->outline.iterations(component)};
}

} // namespace groundling::trace
