#include "core/output/atom_writer.hpp"

#include "core/base/limits.hpp"
#include "core/syntax/diagnostics.hpp"

namespace groundling {

void AtomWriter::write_anew(TextBuffer& out, Symbol symbol, Recent& recent) {
    text_.clear();
    atoms_.symbols().print(text_, symbol, limits::term_bytes);
    if (text_.size() > limits::term_bytes) {
        throw Fatal(Code::Limit, {},
                    "the term " + atoms_.symbols().to_string(symbol, 40) + " is longer than " +
                        std::to_string(limits::term_bytes) + " bytes, which is the limit");
    }
    out << text_;
    if (text_.size() > recent.text.size()) return;
    put_text(recent.text.data(), text_);
    recent.size = static_cast<std::uint8_t>(text_.size());
    recent.symbol = symbol;
}

void AtomWriter::write(TextBuffer& out, Symbol symbol) {
    if (symbol.is_small()) {
        out.commit(put_number(out.room(number_room), symbol.small_value()));
    } else if (Recent& recent = recent_[(symbol.word >> 1U) % 1024]; recent.symbol == symbol) {
        char* room = out.room(sizeof recent);
        std::memcpy(room, &recent, sizeof recent);
        out.commit(room + recent.size);
    } else {
        write_anew(out, symbol, recent);
    }
}

void AtomWriter::write(TextBuffer& out, std::uint32_t predicate, Symbols arguments) {
    const Signature signature = atoms_.program().predicates[predicate].signature;
    if (signature.negative) out << '-';
    out << atoms_.symbols().text(signature.name);
    char separator = '(';
    for (const Symbol argument : arguments) write(out << std::exchange(separator, ','), argument);
    if (!arguments.empty()) out << ')';
}

} // namespace groundling
