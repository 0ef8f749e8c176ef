#pragma once

#include "core/base/sequences.hpp"
#include "core/ground/atoms.hpp"
#include "core/output/text_stream.hpp"

namespace groundling {

struct WeightedLiteral {
    GroundLiteral literal;
    std::int64_t weight = 0;

    friend bool operator==(const WeightedLiteral&, const WeightedLiteral&) = default;
};

/// Writes aspif statements, and defines auxiliary atoms for what the format lacks.
class AspifWriter {
public:
    using Head = std::span<const std::uint32_t>;

    AspifWriter(Atoms& atoms, TextStream& out) : atoms_(atoms), out_(out) {}

    void rule(Head head, GroundBody body, bool choice = false);
    void rule(std::uint32_t head, GroundBody body) { rule({&head, 1}, body); }
    void rule(std::uint32_t head, GroundLiteral body) { rule(head, {&body, 1}); }
    void weight_rule(std::uint32_t head, std::int64_t bound, std::span<const WeightedLiteral> body);
    void minimize(std::int32_t priority, std::span<const WeightedLiteral> literals);
    void show(std::string_view text, GroundBody condition);
    /// Any other statement: its numbers, and then a condition if it has one.
    void statement(std::initializer_list<std::int64_t> numbers, const GroundBody* condition = nullptr);

    std::uint32_t fresh() { return atoms_.fresh_id(); }
    /// A literal that holds if all of these do.
    GroundLiteral all_of(GroundBody literals);
    /// A literal that holds if any condition of the list does.
    GroundLiteral any_of(const Conditions& conditions, std::uint32_t list);

private:
    void prepare(GroundLiteral literal) {
        if (literal.sign() == Sign::NotNot) [[unlikely]]
            define_negation(literal.id());
    }
    void define_negation(std::uint32_t id);
    char* begin(std::size_t numbers, GroundBody body);
    char* put(char* out, GroundLiteral literal) const;
    void end(char* out, GroundBody body);
    void end(std::span<const WeightedLiteral> literals);

    Atoms& atoms_;
    TextStream& out_;
    Buffer<std::uint32_t> negations_; ///< For an atom `a`, the one that stands for `not a`.
    Sequences conjunctions_;
    Buffer<std::uint32_t> conjunction_atoms_;
    std::vector<std::uint32_t> words_;
    std::vector<GroundBody> conditions_;
};

} // namespace groundling
