#include "core/base/symbols.hpp"

#include <cstring>
#include <vector>

namespace groundling {
namespace {

std::uint32_t hash_text(std::string_view text) {
    Hasher hasher;
    for (; text.size() >= 4; text.remove_prefix(4)) {
        std::uint32_t word = 0;
        std::memcpy(&word, text.data(), 4);
        hasher.add(word);
    }
    std::uint32_t rest = 1;
    for (const char c : text) rest = (rest << 8U) | static_cast<unsigned char>(c);
    hasher.add(rest);
    return hasher.finish();
}

Symbol symbol_at(std::uint32_t node) { return {(node << 1U) | 1U}; }

template <class T>
int order(const T& left, const T& right) {
    return static_cast<int>(right < left) - static_cast<int>(left < right);
}

} // namespace

SymbolTable::SymbolTable() {
    name_ends_.push_back(0);
    name("");
    intern({.kind = SymbolKind::Infimum}, {});
    intern({.kind = SymbolKind::Supremum}, {});
}

Name SymbolTable::name(std::string_view wanted) {
    const std::uint32_t hash = hash_text(wanted);
    const std::uint32_t found = names_.find(hash, [&](std::uint32_t at) { return text(Name{at}) == wanted; });
    return found != none ? Name{found} : add_name(wanted, hash);
}

bool SymbolTable::has_name(std::string_view wanted) const {
    return names_.find(hash_text(wanted), [&](std::uint32_t at) { return text(Name{at}) == wanted; }) != none;
}

Name SymbolTable::reserved_name(std::string_view text) {
    // Of two equal keys, a probe meets the earlier one first.
    name(text);
    return add_name(text, hash_text(text));
}

Name SymbolTable::add_name(std::string_view spelling, std::uint32_t hash) {
    characters_.truncate(name_ends_.back());
    characters_.append(spelling);
    name_ends_.push_back(static_cast<std::uint32_t>(characters_.size()));
    characters_.grow_to(characters_.size() + short_text, 0);
    named_.push_back({});
    if (names_.is_full())
        names_.rebuild(names_.size(), [&](std::uint32_t at) { return hash_text(text(Name{at})); });
    names_.add(hash);
    return Name{names_.size() - 1};
}

Symbol SymbolTable::large(std::int32_t value) {
    return intern({.payload = static_cast<std::uint32_t>(value), .kind = SymbolKind::Number}, {});
}

Symbol SymbolTable::string(std::string_view text) {
    const auto value = static_cast<std::uint32_t>(name(text));
    if (named_[value].string.is_small()) {
        const bool is_plain = this->text(Name{value}).find_first_of("\"\\\n") == std::string_view::npos;
        named_[value].string = add_node({.payload = value, .kind = SymbolKind::String, .is_plain = is_plain});
    }
    return named_[value].string;
}

Symbol SymbolTable::function(Name name, Symbols arguments, bool negative) {
    const Node node{.payload = static_cast<std::uint32_t>(name), .negative = negative};
    if (!arguments.empty() || negative) return intern(node, arguments);
    Symbol& constant = named_[node.payload].constant;
    if (constant.is_small()) constant = add_node(node);
    return constant;
}

std::optional<Symbol> SymbolTable::find_function(Name name, Symbols arguments, bool negative) const {
    const Node wanted{.payload = static_cast<std::uint32_t>(name), .negative = negative};
    if (arguments.empty() && !negative) {
        const Symbol constant = named_[wanted.payload].constant;
        return constant.is_small() ? std::nullopt : std::optional(constant);
    }
    const std::uint32_t found = table_.find(
        hash(wanted, arguments), [&](std::uint32_t at) { return is(symbol_at(at), wanted, arguments); });
    return found == none ? std::nullopt : std::optional(symbol_at(found));
}

std::optional<Symbol> SymbolTable::negate(Symbol symbol) {
    if (is_number(symbol)) return number(static_cast<std::int32_t>(-std::int64_t{value(symbol)}));
    if (kind(symbol) != SymbolKind::Function) return std::nullopt;
    const std::vector<Symbol> copy(arguments(symbol).begin(), arguments(symbol).end());
    charge(copy.size());
    return function(name_of(symbol), copy, !node(symbol).negative);
}

std::uint32_t SymbolTable::hash(const Node& node, Symbols arguments) {
    Hasher hasher;
    hasher.add(node.payload * 8 + static_cast<std::uint32_t>(node.kind) + (node.negative ? 4 : 0));
    for (const Symbol argument : arguments) hasher.add(argument.word);
    return hasher.finish();
}

inline bool SymbolTable::is(Symbol symbol, const Node& wanted, Symbols wanted_arguments) const {
    const Node& known = node(symbol);
    return known.payload == wanted.payload && known.kind == wanted.kind &&
           known.negative == wanted.negative &&
           same_words(arguments_.slice(known.first, known.arity), wanted_arguments);
}

Symbol SymbolTable::add_node(Node node) {
    if (nodes_.size() >= (1U << 30U)) throw std::bad_alloc();
    nodes_.push_back(node);
    return symbol_at(static_cast<std::uint32_t>(nodes_.size() - 1));
}

inline Symbol SymbolTable::intern(Node node, Symbols node_arguments) {
    const auto count = static_cast<std::uint32_t>(nodes_.size());
    table_.skip_to(count);
    if (table_.is_full())
        table_.rebuild(count, [&](std::uint32_t at) { return hash(nodes_[at], arguments(symbol_at(at))); });
    const std::uint32_t found = table_.find_or_add(hash(node, node_arguments), [&](std::uint32_t at) {
        return is(symbol_at(at), node, node_arguments);
    });
    if (found == count) {
        node.first = static_cast<std::uint32_t>(arguments_.size());
        node.arity = static_cast<std::uint32_t>(node_arguments.size());
        arguments_.append(node_arguments);
        add_node(node);
    }
    return symbol_at(found);
}

int SymbolTable::compare_roots(Symbol left, Symbol right) const {
    const auto rank = [&](Symbol symbol) {
        const bool constant = kind(symbol) == SymbolKind::Function && node(symbol).arity == 0;
        // Constants come between numbers and strings.
        return constant ? 3 : 2 * static_cast<int>(kind(symbol));
    };
    if (const int by_rank = order(rank(left), rank(right))) return by_rank;
    if (is_number(left)) return order(value(left), value(right));
    if (const int by_sign = order(node(left).negative, node(right).negative)) return by_sign;
    if (const int by_arity = order(node(left).arity, node(right).arity)) return by_arity;
    if (name_of(left) == name_of(right)) return 0;
    charge(text(name_of(left)).size() / 16);
    const int by_text = text(name_of(left)).compare(text(name_of(right)));
    return by_text != 0 ? by_text : order(name_of(left), name_of(right));
}

int SymbolTable::compare(Symbol left, Symbol right) const {
    // Equal terms are equal words, so the first arguments that differ decide.
    std::size_t words = 0;
    int by_root = 0;
    while (left != right && (by_root = compare_roots(left, right)) == 0) {
        const Symbols lefts = arguments(left);
        const auto differing = std::mismatch(lefts.begin(), lefts.end(), arguments(right).begin());
        left = *differing.first;
        right = *differing.second;
        words += 1 + lefts.size();
    }
    charge(words);
    return by_root;
}

} // namespace groundling
