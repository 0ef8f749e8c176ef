#pragma once

#include "core/ground/body_order.hpp"

namespace groundling {

/// Finds the body order that promises the fewest matches, judged by the atoms so far. Its estimates use
/// only the four basic operations, so that every platform chooses the same order.
class OptimisedOrder {
public:
    explicit OptimisedOrder(Atoms& atoms) : atoms_(atoms) {}

    /// The atom `first` comes first, unless it is `none`.
    void find(const Rule& rule, std::uint32_t first, std::vector<std::uint32_t>& order);

private:
    bool is_generator(const BodyLiteral& literal) const;
    bool only_stays(const BodyLiteral& literal) const;
    double selectivity(const Term& term, double distinct) const;
    double fan_out(const BodyLiteral& literal);
    void place(std::uint32_t at);
    void place_filters();
    std::uint32_t cheapest_generator();
    void complete(std::uint32_t first);

    Atoms& atoms_;
    const Rule* rule_ = nullptr;
    Binding binding_{0};
    std::vector<double> domains_; ///< About how many values each bound variable takes.
    std::vector<std::uint8_t> placed_;
    std::vector<std::uint32_t> order_;
    double matches_ = 0;
    double cost_ = 0;
};

} // namespace groundling
