#include "core/base/symbols.hpp"

namespace groundling {
namespace {

char* put_escaped(char* out, std::string_view text) {
    for (const char c : text) {
        if (c == '"' || c == '\\' || c == '\n') *out++ = '\\';
        *out++ = c == '\n' ? 'n' : c;
    }
    return out;
}

} // namespace

/// All of a term but its arguments. False if it was cut short.
inline bool SymbolTable::print_root(TextBuffer& buffer, Symbol symbol, std::size_t most) const {
    if (is_number(symbol)) {
        buffer.commit(put_number(buffer.room(number_room), value(symbol)));
        return true;
    }
    const Node& root = node(symbol);
    if (root.kind != SymbolKind::Function && root.kind != SymbolKind::String) {
        buffer << (root.kind == SymbolKind::Infimum ? "#inf" : "#sup");
        return true;
    }
    const std::string_view name = text(Name{root.payload});
    if (name.size() > most) [[unlikely]] {
        // The cut falls between two characters of UTF-8.
        while (most > 0 && (static_cast<unsigned char>(name[most]) & 0xc0U) == 0x80) --most;
        buffer << (root.negative ? "-" : "") << (root.kind == SymbolKind::String ? "\"" : "");
        buffer.commit(put_escaped(buffer.room(most * 2), name.substr(0, most)));
        buffer << "…";
        return false;
    }
    char* out = buffer.room(name.size() * 2 + short_text + 3);
    if (root.kind == SymbolKind::String) {
        *out++ = '"';
        out = root.is_plain ? put_text(out, name) : put_escaped(out, name);
        *out++ = '"';
    } else {
        if (root.negative) *out++ = '-';
        out = put_padded_text(out, name);
        if (root.arity == 0 && name.empty()) out = put_text(out, "()");
    }
    buffer.commit(out);
    return true;
}

void SymbolTable::print(TextBuffer& out, Symbol symbol, std::size_t most) const {
    const std::size_t start = out.size();
    if (!print_root(out, symbol, most) || arguments(symbol).empty()) return;
    outer_.truncate(0);
    for (Open open{symbol, 0}; out.size() - start < most;) {
        const Symbols inner = arguments(open.function);
        if (open.next < inner.size()) {
            const Symbol argument = inner[open.next];
            if (!print_root(out << (open.next++ == 0 ? '(' : ','), argument, most)) return;
            if (!arguments(argument).empty()) outer_.push_back(std::exchange(open, {argument, 0}));
            continue;
        }
        if (inner.size() == 1 && name_of(open.function) == Name{}) out << ',';
        out << ')';
        if (outer_.empty()) return;
        open = outer_.back();
        outer_.truncate(outer_.size() - 1);
    }
    out << "…";
}

void SymbolTable::print(std::string& out, Symbol symbol, std::size_t most) const {
    printed_.clear();
    print(printed_, symbol, most);
    out += printed_.view();
}

void SymbolTable::print(std::string& out, Name name, std::size_t most) const {
    out.append(text(name).substr(0, most)).append(text(name).size() > most ? "…" : "");
}

std::string SymbolTable::to_string(Symbol symbol, std::size_t most) const {
    std::string out;
    print(out, symbol, most);
    return out;
}

} // namespace groundling
