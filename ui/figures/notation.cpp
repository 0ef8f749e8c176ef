#include "ui/figures/notation.hpp"

#include "ui/figures/metrics.hpp"

#include <algorithm>

namespace groundling::figures {
namespace {

constexpr std::string_view digits = "0123456789";
constexpr std::size_t most_closers = 3;

bool is_digit(char32_t code) { return code >= U'0' && code <= U'9'; }
bool is_letter(char32_t code) {
    return code == U'_' || (code >= U'a' && code <= U'z') || (code >= U'A' && code <= U'Z');
}
bool is_relation(char32_t code) {
    return std::u32string_view(U"<>=≠≤≥←").find(code) != std::u32string_view::npos;
}

/// Sets names in italics and all else upright, with a mathematician's spacing.
class Typesetter {
public:
    Typesetter(std::size_t longest, bool bold) : left_(longest), bold_(bold) {}

    void add(std::string_view source) {
        const std::string converted = trace::in_paper_notation(source);
        for (std::string_view text = converted; !text.empty() && !cut_;) {
            if (left_ == 0 && text.size() > most_closers) return cut();
            if (left_ > 0) --left_;
            const Printable character = take_character(text);
            if (state_ == State::String || state_ == State::Escape) {
                add_quoted(character);
            } else {
                add_unquoted(character);
            }
        }
    }

    void add_scripts(std::string_view below, std::string_view above) {
        if (!cut_) formula_.scripts(below, above);
    }

    Formula take() { return std::move(formula_); }

private:
    enum class State : std::uint8_t { Other, Spaced, Blank, Name, Keyword, String, Escape };

    Face face(Face plain) const { return bold_ ? Face::Bold : plain; }

    void add_quoted(Printable character) {
        formula_.add(character.bytes, face(Face::Roman));
        if (state_ == State::Escape) {
            state_ = State::String;
        } else if (character.code == U'\\') {
            state_ = State::Escape;
        } else if (character.code == U'"') {
            state_ = State::Other;
        }
    }

    void add_unquoted(Printable character) {
        const char32_t code = character.code;
        if (code == U' ') {
            if (state_ != State::Spaced) state_ = State::Blank;
        } else if (is_relation(code)) {
            formula_.relation(character.bytes);
            state_ = State::Spaced;
        } else {
            if (state_ == State::Blank) formula_.space(0.28F);
            state_ = state_after(code);
            formula_.add(code == U'-' ? "−" : character.bytes,
                         face(state_ == State::Name ? Face::Italic : Face::Roman));
            if (state_ == State::Spaced) formula_.space(0.14F);
            track_brackets(code);
        }
    }

    State state_after(char32_t code) const {
        const bool in_word = state_ == State::Name || state_ == State::Keyword;
        if (in_word && (is_letter(code) || is_digit(code) || code == U'\'')) return state_;
        if (is_letter(code)) return State::Name;
        switch (code) {
        case U'#': return State::Keyword;
        case U'"': return State::String;
        case U',': return State::Spaced;
        default: return State::Other;
        }
    }

    void track_brackets(char32_t code) {
        if (code == U'(') closers_ += ')';
        if (code == U'{') closers_ += '}';
        if ((code == U')' || code == U'}') && !closers_.empty()) closers_.pop_back();
    }

    void cut() {
        closers_.resize(std::min(closers_.size(), most_closers));
        if (state_ == State::String || state_ == State::Escape) closers_ += '"';
        std::reverse(closers_.begin(), closers_.end());
        formula_.add("…").add(closers_, face(Face::Roman));
        cut_ = true;
    }

    Formula formula_;
    std::string closers_;
    std::size_t left_;
    State state_ = State::Spaced;
    bool bold_;
    bool cut_ = false;
};

/// Finds the name in a literal such as `not aggr1(c1)`, so that its index can be lowered as in a rule.
trace::Piece as_piece(std::string_view text) {
    std::size_t start = 0;
    while (text.substr(start).starts_with("not ")) start += 4;
    const std::string_view name = text.substr(start, text.find('(', start) - start);
    for (const std::string_view stem : {"aggr", "accu", "disj", "some"}) {
        if (!name.starts_with(stem) || name.find_first_not_of(digits, stem.size()) != std::string_view::npos)
            continue;
        return {.before = std::string(text.substr(0, start)),
                .name = std::string(name),
                .after = std::string(text.substr(start + name.size())),
                .auxiliary = true};
    }
    return {.after = std::string(text)};
}

} // namespace

Formula typeset(std::string_view text, std::size_t longest) { return typeset(as_piece(text), longest); }

Formula typeset(const trace::Piece& piece, std::size_t longest) {
    const std::size_t stem = piece.auxiliary ? piece.name.find_last_not_of(digits) + 1 : piece.name.size();
    std::string below = piece.name.substr(stem);
    if (piece.subscript != 0) below += piece.subscript;

    Typesetter typesetter(longest, piece.recursive);
    typesetter.add(piece.before + piece.name.substr(0, stem));
    typesetter.add_scripts(below, piece.marked && !piece.name.empty() ? "†" : "");
    typesetter.add(piece.after);
    return typesetter.take();
}

std::vector<RuleLine> typeset(const trace::RuleText& rule, float width) {
    std::vector<RuleLine> lines{{typeset(rule.head, 2 * longest_literal)}};
    const float head_width = lines.back().formula.width();
    const float indent = head_width < width / 3 ? head_width + 0.36F : 1.5F;
    const char* connective = "←";
    for (const trace::Piece& piece : rule.body) {
        const Formula literal = Formula(connective).space(0.26F).add(typeset(piece));
        RuleLine& line = lines.back();
        if (line.formula.empty()) {
            line.formula = literal;
        } else if (line.indent + line.formula.width() + 0.26F + literal.width() <= width) {
            line.formula.space(0.26F).add(literal);
        } else {
            lines.push_back({literal, indent});
        }
        connective = "∧";
    }
    if (lines.back().formula.empty()) lines.back().formula.add("←");
    return lines;
}

Formula rule_name(std::uint32_t rule) { return Formula("r", Face::Italic).scripts(std::to_string(rule + 1)); }

} // namespace groundling::figures
