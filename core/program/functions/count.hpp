#pragma once

#include "core/program/functions/sum_plus.hpp"

namespace groundling {

/// `#count`: every tuple weighs 1.
class CountFunction : public SumPlusFunction {
public:
    std::optional<Value> weight(const SymbolTable& /*symbols*/,
                                std::optional<Symbol> /*first*/) const override {
        return Value::integer(1);
    }
};

} // namespace groundling
