#include "core/program/functions/function.hpp"

#include "core/program/functions/count.hpp"
#include "core/program/functions/extremum.hpp"
#include "core/program/functions/sum_plus.hpp"

namespace groundling {

const AggregateFunction& aggregate_function(Aggregate::Function function) {
    static const CountFunction count;
    static const SumFunction sum;
    static const SumPlusFunction sum_plus;
    static const ExtremumFunction min(ExtremumFunction::Least);
    static const ExtremumFunction max(ExtremumFunction::Greatest);
    switch (function) {
    case Aggregate::Function::Count: return count;
    case Aggregate::Function::SumPlus: return sum_plus;
    case Aggregate::Function::Min: return min;
    case Aggregate::Function::Max: return max;
    default: return sum;
    }
}

} // namespace groundling
