#pragma once

#include "core/program/functions/function.hpp"

#include <algorithm>

namespace groundling {

/// `#min` and `#max`.
class ExtremumFunction : public AggregateFunction {
public:
    enum Seeks : std::int8_t { Least = -1, Greatest = 1 };

    explicit ExtremumFunction(Seeks seeks) : seeks_(seeks) {}

    Value neutral() const override {
        return Value::of(seeks_ == Least ? Symbol::supremum() : Symbol::infimum());
    }

    std::optional<Value> weight(const SymbolTable& symbols, std::optional<Symbol> first) const override {
        if (!first) return std::nullopt;
        return unpack(symbols, *first);
    }

    void widen(const SymbolTable& symbols, Bounds& bounds, Value weight) const override {
        Value& best = seeks_ == Least ? bounds.low : bounds.high;
        if (beats(symbols, weight, best)) best = weight;
    }

    void narrow(const SymbolTable& symbols, Bounds& bounds, Value weight) const override {
        Value& worst = seeks_ == Least ? bounds.high : bounds.low;
        if (beats(symbols, weight, worst)) worst = weight;
    }

    Bounds eventually(Bounds bounds, Outlook /*outlook*/) const override {
        if (seeks_ == Least) return {Value::of(Symbol::infimum()), bounds.high};
        return {bounds.low, Value::of(Symbol::supremum())};
    }

    Values values(const SymbolTable& symbols, Bounds bounds, Weights open) const override {
        const Value worst = seeks_ == Least ? bounds.high : bounds.low;
        std::vector<Value> known{worst};
        for (const Value weight : open) {
            if (beats(symbols, weight, worst)) known.push_back(weight);
        }
        std::sort(known.begin(), known.end(),
                  [&](Value one, Value other) { return compare(symbols, one, other) < 0; });
        known.erase(std::unique(known.begin(), known.end()), known.end());
        return {std::move(known), {}};
    }

    void reaches(const SymbolTable& symbols, Bounds /*bounds*/, Weights open, Value limit, bool strictly,
                 Threshold& out) const override {
        // A maximum needs one weight that reaches the limit, and a minimum none that falls short of it.
        out.bound = seeks_ == Least ? 0 : 1;
        for (const Value weight : open) {
            const bool reached = compare(symbols, weight, limit) >= (strictly ? 1 : 0);
            out.coefficients.push_back(out.bound - (reached ? 0 : 1));
        }
    }

private:
    bool beats(const SymbolTable& symbols, Value one, Value other) const {
        return compare(symbols, one, other) * seeks_ > 0;
    }

    Seeks seeks_;
};

} // namespace groundling
