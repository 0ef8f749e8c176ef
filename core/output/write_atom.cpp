#include "core/output/write_atom.hpp"

#include "core/base/limits.hpp"
#include "core/syntax/diagnostics.hpp"

namespace groundling {

void write_term(TextBuffer& out, const SymbolTable& symbols, Symbol term) {
    const std::size_t start = out.size();
    symbols.print(out, term, limits::term_bytes);
    if (out.size() - start <= limits::term_bytes) return;
    throw Fatal(Code::Limit, {},
                "the term " + symbols.to_string(term, cited_term_bytes) + " is longer than " +
                    std::to_string(limits::term_bytes) + " bytes, which is the limit");
}

void write_atom(TextBuffer& out, const SymbolTable& symbols, Signature predicate, Symbols arguments) {
    const std::string_view name = symbols.text(predicate.name);
    const std::size_t room = (arguments.size() + 1) * number_room;
    char* at = out.room(name.size() + room);
    if (predicate.negative) *at++ = '-';
    at = put_padded_text(at, name);
    char separator = '(';
    for (const Symbol argument : arguments) {
        *at++ = std::exchange(separator, ',');
        if (argument.is_small()) {
            at = put_number(at, argument.small_value());
            continue;
        }
        out.commit(at);
        write_term(out, symbols, argument);
        at = out.room(room);
    }
    if (!arguments.empty()) *at++ = ')';
    out.commit(at);
}

} // namespace groundling
