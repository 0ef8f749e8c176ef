#include "core/output/aspif_writer.hpp"

namespace groundling {
namespace {

char* put_field(char* out, std::int64_t number) {
    *out = ' ';
    return put_number(out + 1, number);
}

char* put_count(char* out, std::size_t count) {
    if (count > 9) return put_field(out, static_cast<std::int64_t>(count));
    out[0] = ' ';
    out[1] = static_cast<char>('0' + count);
    return out + 2;
}

} // namespace

void AspifWriter::define_negation(std::uint32_t id) {
    negations_.grow_to(id + 1, 0);
    if (negations_[id] != 0) return;
    negations_[id] = fresh();
    rule(negations_[id], GroundLiteral::of(id, Sign::Not));
}

inline char* AspifWriter::put(char* out, GroundLiteral literal) const {
    const std::int64_t id = literal.sign() == Sign::NotNot ? negations_[literal.id()] : literal.id();
    return put_field(out, literal.sign() == Sign::Positive ? id : -id);
}

inline char* AspifWriter::begin(std::size_t numbers, GroundBody body) {
    for (const GroundLiteral literal : body) prepare(literal);
    return out_.room((numbers + body.size() + 2) * number_room);
}

inline void AspifWriter::end(char* out, GroundBody body) {
    out = put_count(out, body.size());
    for (const GroundLiteral literal : body) out = put(out, literal);
    out_.commit(out);
    out_.end_line();
}

void AspifWriter::end(std::span<const WeightedLiteral> literals) {
    char* out = put_count(out_.room((literals.size() * 2 + 1) * number_room), literals.size());
    for (const WeightedLiteral& weighted : literals)
        out = put_field(put(out, weighted.literal), weighted.weight);
    out_.commit(out);
    out_.end_line();
}

void AspifWriter::rule(Head head, GroundBody body, bool choice) {
    char* out = put_count(put_text(begin(head.size(), body), choice ? "1 1" : "1 0"), head.size());
    for (const std::uint32_t atom : head) out = put_field(out, atom);
    end(put_text(out, " 0"), body);
}

void AspifWriter::weight_rule(std::uint32_t head, std::int64_t bound, std::span<const WeightedLiteral> body) {
    for (const WeightedLiteral& weighted : body) prepare(weighted.literal);
    out_.commit(put_field(put_text(put_field(put_text(begin(2, {}), "1 0 1"), head), " 1"), bound));
    end(body);
}

void AspifWriter::minimize(std::int32_t priority, std::span<const WeightedLiteral> literals) {
    for (const WeightedLiteral& weighted : literals) prepare(weighted.literal);
    out_.commit(put_field(put_text(begin(1, {}), "2"), priority));
    end(literals);
}

void AspifWriter::show(std::string_view text, GroundBody condition) {
    char* out = put_field(put_text(begin(text.size() / number_room + 2, condition), "4"),
                          static_cast<std::int64_t>(text.size()));
    end(put_text(put_text(out, " "), text), condition);
}

void AspifWriter::statement(std::initializer_list<std::int64_t> numbers, const GroundBody* condition) {
    char* out =
        put_number(begin(numbers.size(), condition != nullptr ? *condition : GroundBody{}), *numbers.begin());
    for (const std::int64_t number : std::span(numbers.begin() + 1, numbers.end()))
        out = put_field(out, number);
    if (condition != nullptr) {
        end(out, *condition);
        return;
    }
    out_.commit(out);
    out_.end_line();
}

GroundLiteral AspifWriter::all_of(GroundBody literals) {
    if (literals.size() == 1) return literals[0];
    words_.clear();
    for (const GroundLiteral literal : literals) words_.push_back(literal.word);
    const std::uint32_t number = conjunctions_.number(words_);
    if (number == conjunction_atoms_.size()) {
        conjunction_atoms_.push_back(fresh());
        rule(conjunction_atoms_[number], literals);
    }
    return GroundLiteral::of(conjunction_atoms_[number]);
}

GroundLiteral AspifWriter::any_of(const Conditions& conditions, std::uint32_t list) {
    conditions_.clear();
    conditions.collect(list, conditions_);
    if (conditions_.size() == 1) return all_of(conditions_[0]);
    const std::uint32_t atom = fresh();
    for (const GroundBody condition : conditions_) rule(atom, condition);
    return GroundLiteral::of(atom);
}

} // namespace groundling
