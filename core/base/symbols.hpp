#pragma once

#include "core/base/budget.hpp"
#include "core/base/buffer.hpp"
#include "core/base/hash_table.hpp"
#include "core/base/text_buffer.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace groundling {

/// An interned identifier or string. `Name{}` is the empty name, which tuples have.
enum class Name : std::uint32_t {};

/// A ground term in one word: an even word is a small integer, an odd one refers into a SymbolTable.
/// Equal terms are equal words.
struct Symbol {
    std::uint32_t word = 0;

    static constexpr bool fits(std::int64_t value) { return value >= -(1 << 30) && value < (1 << 30); }
    static constexpr Symbol small(std::int32_t value) { return {static_cast<std::uint32_t>(value) << 1U}; }
    static constexpr Symbol infimum() { return {1}; }
    static constexpr Symbol supremum() { return {3}; }

    constexpr bool is_small() const { return (word & 1U) == 0; }
    constexpr std::int32_t small_value() const { return static_cast<std::int32_t>(word) >> 1; }
    friend constexpr bool operator==(Symbol, Symbol) = default;
};

using Symbols = std::span<const Symbol>;

/// A constant is a Function without arguments, and a tuple is one without a name.
enum class SymbolKind : std::uint8_t { Infimum, Number, String, Function, Supremum };

/// What a function term or a predicate is apart from its arguments.
struct Signature {
    Name name{};
    std::uint32_t arity = 0;
    bool negative = false; ///< Written with a minus sign.

    /// Differs for different signatures.
    std::array<std::uint32_t, 2> key() const {
        return {static_cast<std::uint32_t>(name), arity * 2 + (negative ? 1 : 0)};
    }
    friend bool operator==(const Signature&, const Signature&) = default;
};

/// Where terms are cut after `most` bytes, an atom or a literal is cut after those of several terms.
constexpr std::size_t most_of_several(std::size_t most) {
    return most > SIZE_MAX / 16 ? SIZE_MAX : most * 16;
}

/// Interns names and ground terms. No operation recurses, so terms may be of any depth.
/// Views and spans that it returns last until the next name or symbol is made.
class SymbolTable {
public:
    SymbolTable();

    /// From now on, comparing and negating large terms spends this budget, so that slices stay short.
    void charge_to(Budget& budget) { budget_ = &budget; }

    Name name(std::string_view wanted);
    bool has_name(std::string_view wanted) const;
    /// A name that reads as `text` but that `name` never gives.
    Name reserved_name(std::string_view text);
    /// It is padded for `put_padded_text`.
    std::string_view text(Name name) const {
        const auto index = static_cast<std::uint32_t>(name);
        return {characters_.data() + name_ends_[index], name_ends_[index + 1] - name_ends_[index]};
    }

    Symbol number(std::int32_t value) { return Symbol::fits(value) ? Symbol::small(value) : large(value); }
    /// `text` is the string's value, without quotes or escapes.
    Symbol string(std::string_view text);
    /// `arguments` must not point into this table.
    Symbol function(Name name, Symbols arguments = {}, bool negative = false);
    /// Like `function`, but only if the term exists already.
    std::optional<Symbol> find_function(Name name, Symbols arguments, bool negative) const;
    /// The term with a minus sign before it, if that is defined.
    std::optional<Symbol> negate(Symbol symbol);

    SymbolKind kind(Symbol symbol) const {
        return symbol.is_small() ? SymbolKind::Number : node(symbol).kind;
    }
    bool is_number(Symbol symbol) const { return kind(symbol) == SymbolKind::Number; }
    std::int32_t value(Symbol number) const {
        return number.is_small() ? number.small_value() : static_cast<std::int32_t>(node(number).payload);
    }
    /// A function's name or a string's value.
    Name name_of(Symbol symbol) const { return Name{node(symbol).payload}; }
    Signature signature(Symbol function) const {
        const Node& at = node(function);
        return {Name{at.payload}, at.arity, at.negative};
    }
    bool has_signature(Symbol symbol, Signature wanted) const {
        return kind(symbol) == SymbolKind::Function && signature(symbol) == wanted;
    }
    /// Empty for all but functions.
    Symbols arguments(Symbol symbol) const {
        return symbol.is_small() ? Symbols{} : arguments_.slice(node(symbol).first, node(symbol).arity);
    }

    /// gringo's total order: negative, zero or positive.
    int compare(Symbol left, Symbol right) const;

    /// Appends the term in gringo's syntax. Stops with an ellipsis once it has written `most` bytes.
    void print(TextBuffer& out, Symbol symbol, std::size_t most = SIZE_MAX) const;
    void print(std::string& out, Symbol symbol, std::size_t most = SIZE_MAX) const;
    std::string to_string(Symbol symbol, std::size_t most = SIZE_MAX) const;
    /// For the name of a predicate, a function or a variable, which is ASCII.
    void print(std::string& out, Name name, std::size_t most) const;

private:
    struct Node {
        std::uint32_t payload = 0; ///< A name, or a large integer.
        std::uint32_t first = 0;   ///< In `arguments_`.
        std::uint32_t arity = 0;
        SymbolKind kind = SymbolKind::Function;
        bool negative = false;
        bool is_plain = false; ///< A string that needs no escapes.
    };

    /// The terms that are only a name, which are found without hashing. The number 0 until they are made.
    struct Named {
        Symbol constant{};
        Symbol string{};
    };

    /// A function term that is being printed.
    struct Open {
        Symbol function;
        std::uint32_t next;
    };

    const Node& node(Symbol symbol) const { return nodes_[symbol.word >> 1U]; }
    void charge(std::size_t words) const {
        if (words >= 16 && budget_ != nullptr) [[unlikely]]
            budget_->spend(words / 4);
    }
    Name add_name(std::string_view spelling, std::uint32_t hash);
    Symbol large(std::int32_t value);
    static std::uint32_t hash(const Node& node, Symbols arguments);
    bool is(Symbol symbol, const Node& wanted, Symbols wanted_arguments) const;
    Symbol add_node(Node node);
    Symbol intern(Node node, Symbols node_arguments);
    int compare_roots(Symbol left, Symbol right) const;
    bool print_root(TextBuffer& buffer, Symbol symbol, std::size_t most) const;

    Budget* budget_ = nullptr;
    Buffer<char> characters_;
    Buffer<std::uint32_t> name_ends_;
    HashTable names_;
    Buffer<Named> named_;
    Buffer<Node> nodes_;
    Buffer<Symbol> arguments_;
    HashTable table_;
    mutable Buffer<Open> outer_;
    mutable TextBuffer printed_;
};

} // namespace groundling
