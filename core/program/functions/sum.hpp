#pragma once

#include "core/program/functions/function.hpp"

#include <algorithm>

namespace groundling {

/// `#sum`. Its bounds have 64 bits, which no number of 32-bit weights that fits in memory exceeds.
class SumFunction : public AggregateFunction {
public:
    Value neutral() const override { return Value::integer(0); }

    std::optional<Value> weight(const SymbolTable& symbols, std::optional<Symbol> first) const override {
        if (!first || !symbols.is_number(*first)) return std::nullopt;
        return unpack(symbols, *first);
    }

    bool keeps_rising(std::span<const Term> tuple) const override {
        if (tuple.empty() || tuple[0].kind != Term::Kind::Value) return tuple.empty();
        return tuple[0].symbol().is_small() && tuple[0].symbol().small_value() >= 0;
    }

    void widen(const SymbolTable& /*symbols*/, Bounds& bounds, Value weight) const override {
        (weight.word > 0 ? bounds.high : bounds.low).word += weight.word;
    }

    void narrow(const SymbolTable& /*symbols*/, Bounds& bounds, Value weight) const override {
        (weight.word > 0 ? bounds.low : bounds.high).word += weight.word;
    }

    Bounds eventually(Bounds bounds, Outlook outlook) const override {
        constexpr std::int64_t far = INT64_MAX / 2;
        return {outlook == Outlook::Rising ? bounds.low : Value::integer(-far), Value::integer(far)};
    }

    Values values(const SymbolTable& /*symbols*/, Bounds bounds, Weights open) const override {
        std::vector<std::int64_t> sizes;
        for (const Value weight : open) sizes.push_back(std::max(weight.integer(), -weight.integer()));
        std::sort(sizes.begin(), sizes.end());
        Values values{{bounds.low}, {}};
        for (auto at = std::upper_bound(sizes.begin(), sizes.end(), 0); at != sizes.end();) {
            // Any number of n equal weights is a subset of 1, 2, 4, ... times that weight, and a rest.
            const auto end = std::upper_bound(at, sizes.end(), *at);
            for (std::ptrdiff_t copies = 1; at != end; copies *= 2) {
                copies = std::min(copies, end - at);
                values.addends.push_back(*at * copies);
                at += copies;
            }
        }
        return values;
    }

    void reaches(const SymbolTable& /*symbols*/, Bounds bounds, Weights open, Value limit, bool strictly,
                 Threshold& out) const override {
        out.bound = limit.integer() + (strictly ? 1 : 0) - bounds.low.integer();
        for (const Value weight : open) {
            out.coefficients.push_back(weight.integer());
            out.bound += std::min<std::int64_t>(weight.integer(), 0);
        }
    }
};

} // namespace groundling
