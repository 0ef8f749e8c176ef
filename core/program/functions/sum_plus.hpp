#pragma once

#include "core/program/functions/sum.hpp"

namespace groundling {

/// `#sum+`: only positive weights count.
class SumPlusFunction : public SumFunction {
public:
    std::optional<Value> weight(const SymbolTable& symbols, std::optional<Symbol> first) const override {
        const std::optional<Value> weight = SumFunction::weight(symbols, first);
        return weight && weight->word < 0 ? Value::integer(0) : weight;
    }

    bool keeps_rising(std::span<const Term> /*tuple*/) const override { return true; }
};

} // namespace groundling
