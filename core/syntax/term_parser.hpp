#pragma once

#include "core/syntax/lexer.hpp"
#include "core/syntax/spelling.hpp"

#include <iterator>

namespace groundling {

/// Moves the nodes from `first` on out of a scratch vector, into one without spare capacity.
template <class Node>
std::vector<Node> take_from(std::vector<Node>& scratch, std::size_t first = 0) {
    const auto begin = scratch.begin() + static_cast<std::ptrdiff_t>(first);
    std::vector<Node> taken(std::make_move_iterator(begin), std::make_move_iterator(scratch.end()));
    scratch.erase(begin, scratch.end());
    return taken;
}

/// Reads terms by operator precedence, on stacks of its own: no input makes it recurse. A function
/// or tuple of Values becomes a Value. Throws SyntaxError, and Fatal past limits::term_depth.
class TermParser {
public:
    TermParser(Lexer& lexer, SymbolTable& symbols) : lexer_(lexer), symbols_(symbols) {}

    bool at_term() const;
    bool at_atom() const;
    bool at_operator() const;

    Term term();
    /// A Function, or a Pool of them.
    Term atom();
    /// Goes on with what `atom` read, which has turned out to begin a term.
    Term term_from(Term atom);
    Term negated(Term term);

    /// The names of the variables since the last call, by their numbers.
    std::vector<Name> take_variables() { return take_from(variables_); }
    std::size_t variable_occurrences() const { return variable_occurrences_; }

private:
    /// An operator that waits for its operand, or a bracket that waits to be closed.
    struct Pending {
        enum class Kind : std::uint8_t { Unary, Binary, Interval, Atom, Function, Parentheses, Bars };

        Kind kind;
        Precedence precedence = Precedence::None;
        Operator op = Operator::Add;
        Name name{};
        std::uint32_t begin = 0;
        std::uint32_t first_alternative = 0; ///< In `operands_`.
        std::uint32_t first_argument = 0;    ///< In `operands_`: those of the current alternative.
    };

    void reset();
    Term run(bool has_operand);
    bool read_operand();
    bool read_empty_arguments();
    bool read_operator();
    bool read_separator();
    void open(Pending::Kind kind, std::uint32_t begin, Name name = {});
    bool end_alternative(bool trailing_comma);
    void reduce(Precedence least);
    void negate_last(std::uint32_t begin);
    void push(Term term, std::uint32_t depth = 1);
    void combine(Term parent, std::size_t first);
    std::optional<Symbol> folded(Name name, std::span<const Term> arguments);
    std::uint32_t variable_number(const Token& token);

    Lexer& lexer_;
    SymbolTable& symbols_;
    std::vector<Pending> pending_;
    std::vector<Term> operands_;
    std::vector<std::uint32_t> depths_; ///< Of `operands_`.
    std::uint32_t last_depth_ = 0;      ///< Of the term returned last.
    std::vector<Symbol> values_;
    std::vector<Name> variables_;
    Buffer<std::uint32_t> numbers_; ///< For each name, its last place in `variables_`.
    std::size_t variable_occurrences_ = 0;
};

} // namespace groundling
