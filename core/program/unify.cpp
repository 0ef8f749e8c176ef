#include "core/program/unify.hpp"

#include <vector>

namespace groundling {
namespace {

class Unifier {
public:
    explicit Unifier(const SymbolTable& symbols) : symbols_(symbols) {}

    /// A term of the left or the right rule, or else a symbol.
    struct Node {
        const Term* term = nullptr;
        Symbol symbol{};
        bool right = false;

        bool is(Term::Kind kind) const { return term != nullptr && term->kind == kind; }
    };

    bool unify(Node one, Node other) {
        // Unification can take exponential time; a needless dependency does no harm.
        if (++steps_ > most_steps) return true;
        one = resolve(one);
        other = resolve(other);
        if (one.term == nullptr && other.term == nullptr) return one.symbol == other.symbol;
        if (other.is(Term::Kind::Variable) || one.term == nullptr) std::swap(one, other);
        if (one.is(Term::Kind::Variable)) return bind(one, other);
        if (!one.is(Term::Kind::Function)) return admits(one, other);
        if (other.term != nullptr && !other.is(Term::Kind::Function)) return admits(other, one);
        const Signature signature = one.term->signature();
        if (other.term != nullptr ? other.term->signature() != signature
                                  : !symbols_.has_signature(other.symbol, signature))
            return false;
        for (std::uint32_t at = 0; at < signature.arity; ++at) {
            if (!unify(argument(one, at), argument(other, at))) return false;
        }
        return true;
    }

private:
    static constexpr int most_steps = 2000;

    static bool same_variable(Node one, Node other) {
        return other.is(Term::Kind::Variable) && one.right == other.right &&
               one.term->variable() == other.term->variable();
    }

    Node argument(Node node, std::uint32_t at) const {
        if (node.term == nullptr) return {nullptr, symbols_.arguments(node.symbol)[at]};
        return {&node.term->arguments[at], {}, node.right};
    }

    Node resolve(Node node) const {
        // A variable's value mentions only variables that were bound after it.
        for (const auto& [variable, value] : bindings_) {
            if (same_variable(variable, node)) node = value;
        }
        return node.is(Term::Kind::Value) ? Node{nullptr, node.term->symbol()} : node;
    }

    bool admits(Node arithmetic, Node other) const {
        if (arithmetic.term->op == Operator::Minus) return true;
        return other.term == nullptr ? symbols_.is_number(other.symbol) : !other.is(Term::Kind::Function);
    }

    bool occurs(Node variable, Node node) {
        node = resolve(node);
        if (!node.is(Term::Kind::Function) || ++steps_ > most_steps) return same_variable(variable, node);
        for (std::uint32_t at = 0; at < node.term->arguments.size(); ++at) {
            if (occurs(variable, argument(node, at))) return true;
        }
        return false;
    }

    bool bind(Node variable, Node value) {
        if (same_variable(variable, value)) return true;
        if (occurs(variable, value)) return false;
        bindings_.emplace_back(variable, value);
        return true;
    }

    const SymbolTable& symbols_;
    std::vector<std::pair<Node, Node>> bindings_;
    int steps_ = 0;
};

} // namespace

bool unifies(const SymbolTable& symbols, const Term& left, const Term& right) {
    return Unifier(symbols).unify({&left, {}, false}, {&right, {}, true});
}

} // namespace groundling
