#include "core/base/symbols.hpp"

#include <array>
#include <charconv>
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

void print_quoted(std::string& out, std::string_view text) {
    out += '"';
    for (const char c : text) {
        if (c == '"' || c == '\\' || c == '\n') out += '\\';
        out += c == '\n' ? 'n' : c;
    }
    out += '"';
}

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
    characters_.append(spelling);
    name_ends_.push_back(static_cast<std::uint32_t>(characters_.size()));
    names_.add(hash, [&](std::uint32_t at) { return hash_text(text(Name{at})); });
    return Name{names_.size() - 1};
}

Symbol SymbolTable::large(std::int32_t value) {
    return intern({.payload = static_cast<std::uint32_t>(value), .kind = SymbolKind::Number}, {});
}

Symbol SymbolTable::string(std::string_view text) {
    return intern({.payload = static_cast<std::uint32_t>(name(text)), .kind = SymbolKind::String}, {});
}

Symbol SymbolTable::function(Name name, Symbols arguments, bool negative) {
    return intern({.payload = static_cast<std::uint32_t>(name), .negative = negative}, arguments);
}

std::optional<Symbol> SymbolTable::find_function(Name name, Symbols arguments, bool negative) const {
    const Node wanted{.payload = static_cast<std::uint32_t>(name), .negative = negative};
    const std::uint32_t found = find(wanted, arguments, hash(wanted, arguments));
    if (found == none) return std::nullopt;
    return Symbol{(found << 1U) | 1U};
}

std::optional<Symbol> SymbolTable::negate(Symbol symbol) {
    if (is_number(symbol)) return number(static_cast<std::int32_t>(-std::int64_t{value(symbol)}));
    if (kind(symbol) != SymbolKind::Function) return std::nullopt;
    const std::vector<Symbol> copy(arguments(symbol).begin(), arguments(symbol).end());
    return function(name_of(symbol), copy, !node(symbol).negative);
}

std::uint32_t SymbolTable::hash(const Node& node, Symbols arguments) {
    Hasher hasher;
    hasher.add(node.payload * 8 + static_cast<std::uint32_t>(node.kind) + (node.negative ? 4 : 0));
    for (const Symbol argument : arguments) hasher.add(argument.word);
    return hasher.finish();
}

inline std::uint32_t SymbolTable::find(const Node& wanted, Symbols arguments, std::uint32_t hash) const {
    return symbols_.find(hash, [&](std::uint32_t at) {
        const Node& known = nodes_[at];
        return known.payload == wanted.payload && known.arity == arguments.size() &&
               known.kind == wanted.kind && known.negative == wanted.negative &&
               std::equal(arguments.begin(), arguments.end(), arguments_.data() + known.first);
    });
}

inline Symbol SymbolTable::intern(Node node, Symbols arguments) {
    const std::uint32_t node_hash = hash(node, arguments);
    std::uint32_t index = find(node, arguments, node_hash);
    if (index == none) {
        index = symbols_.size();
        node.first = static_cast<std::uint32_t>(arguments_.size());
        node.arity = static_cast<std::uint32_t>(arguments.size());
        arguments_.append(arguments);
        nodes_.push_back(node);
        symbols_.add(node_hash, [&](std::uint32_t at) {
            return hash(nodes_[at], arguments_.slice(nodes_[at].first, nodes_[at].arity));
        });
    }
    return {(index << 1U) | 1U};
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
    const int by_text = text(name_of(left)).compare(text(name_of(right)));
    return by_text != 0 ? by_text : order(name_of(left), name_of(right));
}

int SymbolTable::compare(Symbol left, Symbol right) const {
    // Equal terms are equal words, so the first arguments that differ decide.
    while (left != right) {
        if (const int by_root = compare_roots(left, right)) return by_root;
        const Symbols lefts = arguments(left);
        const auto differing = std::mismatch(lefts.begin(), lefts.end(), arguments(right).begin());
        left = *differing.first;
        right = *differing.second;
    }
    return 0;
}

void SymbolTable::print_root(std::string& out, Symbol symbol) const {
    switch (kind(symbol)) {
    case SymbolKind::Infimum: out += "#inf"; break;
    case SymbolKind::Supremum: out += "#sup"; break;
    case SymbolKind::String: print_quoted(out, text(name_of(symbol))); break;
    case SymbolKind::Number: {
        std::array<char, 12> digits{};
        out.append(digits.data(),
                   std::to_chars(digits.data(), digits.data() + digits.size(), value(symbol)).ptr);
        break;
    }
    case SymbolKind::Function:
        if (node(symbol).negative) out += '-';
        out += text(name_of(symbol));
        if (node(symbol).arity == 0 && name_of(symbol) == Name{}) out += "()";
    }
}

void SymbolTable::print(std::string& out, Symbol symbol, std::size_t most) const {
    struct Open {
        Symbol function;
        std::uint32_t next;
    };
    std::vector<Open> outer;
    const std::size_t start = out.size();
    print_root(out, symbol);
    if (arguments(symbol).empty()) return;
    for (Open open{symbol, 0};;) {
        if (out.size() - start >= most) {
            out += "…";
            return;
        }
        const Symbols inner = arguments(open.function);
        if (open.next == inner.size()) {
            out += inner.size() == 1 && name_of(open.function) == Name{} ? ",)" : ")";
            if (outer.empty()) return;
            open = outer.back();
            outer.pop_back();
            continue;
        }
        out += open.next == 0 ? '(' : ',';
        const Symbol argument = inner[open.next++];
        print_root(out, argument);
        if (!arguments(argument).empty()) outer.push_back(std::exchange(open, {argument, 0}));
    }
}

std::string SymbolTable::to_string(Symbol symbol, std::size_t most) const {
    std::string out;
    print(out, symbol, most);
    return out;
}

} // namespace groundling
