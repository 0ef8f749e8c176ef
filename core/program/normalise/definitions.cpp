#include "core/program/normalise/definitions.hpp"

#include "core/program/graph.hpp"
#include "core/program/normalise/fold.hpp"
#include "core/syntax/encoding.hpp"

#include <numeric>

namespace groundling {
namespace {

/// The definition in force for each name, numbered in the order in which the names first come.
class Definitions {
public:
    explicit Definitions(SyntaxContext context) : context_(context) {}

    void add(const Constant& definition);
    void evaluate(Constants& constants) const;

private:
    std::string name(const Constant& definition) const {
        return cited(context_.symbols.text(definition.name));
    }
    void add_uses(const Term& term, std::uint32_t user, std::vector<Edge>& edges) const;
    void report_cycle(const Constant& user, const Constant& used) const;

    SyntaxContext context_;
    std::vector<const Constant*> in_force_;
    Buffer<std::uint32_t> numbers_; ///< By name.
};

void Definitions::add(const Constant& definition) {
    const auto index = static_cast<std::uint32_t>(definition.name);
    numbers_.grow_to(index + 1, none);
    if (numbers_[index] == none) {
        numbers_[index] = static_cast<std::uint32_t>(in_force_.size());
        in_force_.push_back(&definition);
        return;
    }
    const Constant*& earlier = in_force_[numbers_[index]];
    if (definition.precedence > earlier->precedence) {
        earlier = &definition;
    } else if (definition.precedence == earlier->precedence) {
        context_.diagnostics.report({Severity::Error,
                                     Code::Constant,
                                     definition.location,
                                     "constant " + name(definition) + " is defined twice",
                                     {{"the other definition is here", earlier->location}}});
    }
}

void Definitions::add_uses(const Term& term, std::uint32_t user, std::vector<Edge>& edges) const {
    for (const Term& argument : term.arguments) add_uses(argument, user, edges);
    if (term.kind != Term::Kind::Value) return;
    const SymbolTable& symbols = context_.symbols;
    for (std::vector<Symbol> pending{term.symbol()}; !pending.empty();) {
        const Symbol symbol = pending.back();
        pending.pop_back();
        if (symbols.kind(symbol) != SymbolKind::Function) continue;
        const Symbols arguments = symbols.arguments(symbol);
        pending.insert(pending.end(), arguments.begin(), arguments.end());
        const auto index = static_cast<std::uint32_t>(symbols.name_of(symbol));
        if (arguments.empty() && index < numbers_.size() && numbers_[index] != none) {
            edges.push_back({numbers_[index], user});
        }
    }
}

void Definitions::report_cycle(const Constant& user, const Constant& used) const {
    Diagnostic diagnostic{Severity::Error, Code::Constant, user.location,
                          "constant " + name(user) + " is defined in terms of itself"};
    if (&used != &user) {
        diagnostic.notes.push_back({"it uses " + name(used) + ", which leads back to it", used.location});
    }
    context_.diagnostics.report(std::move(diagnostic));
}

void Definitions::evaluate(Constants& constants) const {
    const auto count = static_cast<std::uint32_t>(in_force_.size());
    std::vector<Edge> edges;
    for (std::uint32_t user = 0; user < count; ++user) add_uses(in_force_[user]->value, user, edges);
    const Graph graph(count, edges);
    std::vector<std::uint64_t> ranks(count);
    std::iota(ranks.begin(), ranks.end(), 0);
    const std::vector<std::uint32_t> places = topological_places(graph, strong_components(graph), ranks);

    std::vector<bool> cyclic(count);
    for (const Edge edge : edges) {
        if (places[edge.from] != places[edge.to] || cyclic[places[edge.to]]) continue;
        cyclic[places[edge.to]] = true;
        report_cycle(*in_force_[edge.to], *in_force_[edge.from]);
    }

    std::vector<const Constant*> ordered(count);
    for (std::uint32_t number = 0; number < count; ++number) {
        if (!cyclic[places[number]]) ordered[places[number]] = in_force_[number];
    }
    for (const Constant* definition : ordered) {
        if (definition == nullptr) continue;
        Term value = definition->value;
        const bool defined = Folder(constants, context_).fold(value);
        constants.define(definition->name, defined ? std::optional(value.symbol()) : std::nullopt);
    }
}

} // namespace

void resolve_definitions(const std::vector<Constant>& definitions, SyntaxContext context,
                         Constants& constants) {
    Definitions in_force(context);
    for (const Constant& definition : definitions) in_force.add(definition);
    in_force.evaluate(constants);
}

} // namespace groundling
