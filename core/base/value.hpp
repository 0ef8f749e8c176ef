#pragma once

#include "core/base/symbols.hpp"

namespace groundling {

/// A Symbol widened to 64 bits, so that an integer of any size is twice its value without being interned.
struct Value {
    std::int64_t word = 0;

    static constexpr Value of(Symbol symbol) { return {static_cast<std::int32_t>(symbol.word)}; }
    static constexpr Value integer(std::int64_t number) { return {number * 2}; }

    constexpr bool is_integer() const { return (word & 1) == 0; }
    constexpr std::int64_t integer() const { return word >> 1; }
    /// Not for an integer that is too large for Symbol::small.
    constexpr Symbol symbol() const { return {static_cast<std::uint32_t>(word)}; }
    friend constexpr bool operator==(Value, Value) = default;
};

/// The Value of `symbol` in which a large integer is an integer too.
inline Value unpack(const SymbolTable& symbols, Symbol symbol) {
    return symbols.is_number(symbol) ? Value::integer(symbols.value(symbol)) : Value::of(symbol);
}

/// gringo's order, for unpacked values.
inline int compare(const SymbolTable& symbols, Value left, Value right) {
    if (left.is_integer() && right.is_integer())
        return left.word < right.word ? -1 : static_cast<int>(left != right);
    const auto stand_in = [](Value value) { return value.is_integer() ? Symbol::small(0) : value.symbol(); };
    return symbols.compare(stand_in(left), stand_in(right));
}

inline std::string to_string(const SymbolTable& symbols, Value value, std::size_t most = SIZE_MAX) {
    return value.is_integer() ? std::to_string(value.integer()) : symbols.to_string(value.symbol(), most);
}

} // namespace groundling
