#include "core/program/normalise/expansion.hpp"

#include "core/base/limits.hpp"
#include "core/program/normalise/walk.hpp"
#include "core/syntax/diagnostics.hpp"

namespace groundling {
namespace {

/// A copy with more nodes counts as several, so that the limit also bounds memory.
constexpr std::size_t nodes_in_a_copy = 8;

auto add_size_to(std::size_t& sum) {
    return [&sum](const Term& term, Site) { sum += size_of(term); };
}

} // namespace

std::size_t Expansion::weight(const Term& term) { return size_of(term); }

std::size_t Expansion::weight(const Literal& literal) {
    std::size_t sum = 0;
    for_each_literal_term(literal, Site::Part::Body, add_size_to(sum));
    return sum;
}

std::size_t Expansion::weight(const Consequent& consequent) {
    std::size_t sum = consequent.ranges.size();
    for_each_consequent_term(consequent, add_size_to(sum));
    return sum;
}

std::size_t Expansion::weight(const Element& element) {
    // The search for a safe order can be quadratic, and is not divided within a statement.
    std::size_t sides = 0;
    for (const Literal& literal : element.condition) sides += is_ground(literal) ? 0 : literal.terms.size();
    sides = std::min(sides, 2 * limits::body_literals);
    std::size_t sum = element.consequents.size() + element.condition.size() + sides * sides / 32;
    for_each_element_term(element, add_size_to(sum));
    return sum;
}

std::size_t Expansion::weight(const Statement& statement) {
    std::size_t sum = statement.body.size() + statement.variables.size() / nodes_in_a_copy;
    for_each_global_term(statement, add_size_to(sum));
    for_each_aggregate(statement, [&](const Aggregate& aggregate) {
        ++sum;
        for (const Element& element : aggregate.elements) sum += 1 + weight(element);
    });
    return sum;
}

/// The number of copies, unless they would pass the limit.
std::size_t Expansion::admit(const std::vector<std::size_t>& sizes, double nodes_of_a_copy) {
    double copies = 1;
    for (const std::size_t size : sizes) copies *= static_cast<double>(size);
    nodes_ += copies * std::max<double>(nodes_of_a_copy, nodes_in_a_copy);
    if (nodes_ <= limits::pool_expansion * nodes_in_a_copy) return static_cast<std::size_t>(copies);
    throw Fatal(
        Code::Limit, statement_,
        "this statement passes the limit on pool expansion: " + std::to_string(limits::pool_expansion) +
            " copies, of which a long one counts as several; list the values as facts and use a variable");
}

} // namespace groundling
