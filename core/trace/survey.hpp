#pragma once

#include "core/trace/model.hpp"

namespace groundling::trace {

/// One instance of an aggregate or a conditional literal as it was at some time, and the words for it.
class Survey {
public:
    /// `arguments` are those of an `aggr` atom. An assignment's value is its guard, but may be left out.
    Survey(Model& model, std::uint32_t aggregate, Symbols arguments, Time time);

    const RewrittenAggregate& source() const { return source_; }
    bool is_conditional() const { return source_.function == Aggregate::Function::Conjunction; }
    const std::vector<Symbol>& globals() const { return globals_; }
    /// Of the global variables.
    const Sigma& sigma() const { return sigma_; }
    const std::vector<GroundElement>& elements() const { return ground_->elements; }
    Bounds bounds() const { return ground_->bounds; }
    const std::vector<GroundGuard>& guards() const { return guards_; }

    /// Of the aggregate as such, whatever `not` stands before it, if no more tuples come.
    Verdict verdict() const;
    /// Whether it is false, and a further tuple might mend that.
    bool lacks_tuples() const;
    /// Why the verdict is what it is: "its sum reaches 35 of the 51 it needs".
    std::string assessment() const;

    /// "> 50".
    std::string guard_text(const GroundGuard& guard, std::size_t longest) const;
    /// "35,c2".
    std::string tuple_text(const GroundElement& element, std::size_t longest) const;

private:
    const GroundGuard* unmet_guard() const;
    std::string value_text() const;
    std::string guards_text() const;
    std::string shortfall() const;
    std::string conditional_assessment() const;

    const SymbolTable& symbols_;
    const AccuNames& names_;
    const RewrittenAggregate& source_;
    std::vector<Symbol> globals_;
    Sigma sigma_;
    std::shared_ptr<const GroundAggregate> ground_;
    std::vector<GroundGuard> guards_;
};

} // namespace groundling::trace
