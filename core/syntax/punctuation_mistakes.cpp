#include "core/syntax/failure.hpp"

namespace groundling {
namespace {

using Kind = Token::Kind;

bool contains(const std::vector<Token>& tokens, Kind kind) {
    return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) { return token.kind == kind; });
}

bool is_separator(const Token& token) { return token.kind == Kind::Comma || token.kind == Kind::Semicolon; }

bool only_begins_statements(const Token& token) {
    return token.kind == Kind::End || token.kind == Kind::Directive || token.kind == Kind::If ||
           token.kind == Kind::WeakIf;
}

bool begins_literal(const Token& token) {
    return (ends_operand(token) && !is_closing(token) && token.kind != Kind::Bar) ||
           token.kind == Kind::Not || token.kind == Kind::Function || token.kind == Kind::LeftBrace;
}

std::string closing_text(const Token& opening) {
    if (opening.kind == Kind::LeftParenthesis) return ")";
    return opening.kind == Kind::LeftBrace ? "}" : "]";
}

/// Whether the rest of the statement closes all open brackets, so that none is missing.
bool closed_later(const Failure& failure) {
    auto depth = static_cast<std::ptrdiff_t>(failure.open.size());
    const auto count = [&](const Token& token) {
        depth += (closing_kind(token) != Kind::End ? 1 : 0) - (is_closing(token) ? 1 : 0);
    };
    count(failure.found);
    std::for_each(failure.after.begin(), failure.after.end(), count);
    return depth <= 0;
}

/// The token after which the innermost bracket most likely closes.
Token last_inside(const Failure& failure) {
    const std::vector<Token>& tokens = failure.before;
    std::size_t last = tokens.size() - 1;
    if (failure.found.kind == Kind::Comparison && failure.open.back().kind == Kind::LeftParenthesis) {
        // In `p(X, X < 3` the last argument is the next literal's first term.
        std::size_t at = last;
        for (int depth = 0; depth >= 0 && (depth > 0 || tokens[at].kind != Kind::Comma); --at) {
            depth += (is_closing(tokens[at]) ? 1 : 0) - (closing_kind(tokens[at]) != Kind::End ? 1 : 0);
            if (depth < 0) return tokens[last];
        }
        last = at;
    }
    return tokens[is_separator(tokens[last]) ? last - 1 : last];
}

std::optional<Mistake> bracket_mistake(const Failure& failure) {
    const Token& found = failure.found;
    if (failure.open.empty()) {
        if (!is_closing(found)) return std::nullopt;
        return replace(found.location, cited(failure.text(found)) + " has no opening bracket", "");
    }
    const Token& opening = failure.open.back();
    const bool closed = closed_later(failure);
    if (found.kind == closing_kind(opening) || (closed && !is_closing(found))) return std::nullopt;
    const std::string closing = closing_text(opening);
    Mistake result = closed ? replace(found.location,
                                      cited(failure.text(found)) + " does not match " +
                                          cited(failure.text(opening)) + "; write " + cited(closing),
                                      closing)
                            : insert_after(last_inside(failure), "missing " + cited(closing), closing);
    result.diagnostic.notes.push_back({"to close this " + cited(failure.text(opening)), opening.location});
    return result;
}

/// The statement ends with `last`, and the next begins with `next`.
Mistake missing_period(const Failure& failure, const Token& last, const Token& next) {
    Mistake result =
        is_separator(last)
            ? replace(last.location, "a statement ends with '.', not with " + cited(failure.text(last)), ".")
            : insert_after(last, "missing '.' at the end of this statement", ".");
    if (next.kind != Kind::LeftBracket) result.resume = next.location.begin;
    return result;
}

/// The head of the next rule has been read as a part of this statement.
std::optional<Mistake> swallowed_head(const Failure& failure) {
    const std::vector<Token>& tokens = failure.before;
    if (failure.found.kind != Kind::If || tokens.empty() ||
        !failure.on_one_line(tokens.back(), failure.found))
        return std::nullopt;
    std::size_t first = tokens.size() - 1;
    while (first > 0 && failure.on_one_line(tokens[first - 1], tokens[first])) --first;
    if (first > 0 && (ends_operand(tokens[first - 1]) || is_separator(tokens[first - 1])))
        return missing_period(failure, tokens[first - 1], tokens[first]);
    if (tokens[0].kind == Kind::Directive && failure.error.expected == "':' or '.'")
        return replace(failure.found.location,
                       "the body of " + cited(failure.text(tokens[0])) + " follows ':', not ':-'", ":");
    if (!contains(tokens, Kind::If)) return std::nullopt;
    return mistake(failure.found.location,
                   "a rule has only one ':-'; is a '.' missing before this rule's head?");
}

/// The next statement's `-p` has been read as a subtraction.
std::optional<Mistake> swallowed_negation(const Failure& failure) {
    const std::vector<Token>& tokens = failure.before;
    for (std::size_t at = tokens.size() - 1; tokens[at].location.begin > failure.error.term.begin; --at)
        if (tokens[at].kind == Kind::Minus && !failure.on_one_line(tokens[at - 1], tokens[at]))
            return missing_period(failure, tokens[at - 1], tokens[at]);
    return std::nullopt;
}

std::optional<Mistake> missing_separator(const Failure& failure) {
    const Token last = failure.previous();
    const Token& found = failure.found;
    if (!failure.open.empty()) {
        if (!begins_literal(found) || !ends_operand(last) || failure.open.back().kind == Kind::LeftBrace)
            return std::nullopt;
        return insert_after(last, "missing ',' before " + cited(failure.text(found)), ",");
    }
    const bool may_end = failure.error.expected.ends_with("'.'");
    if (only_begins_statements(found) && (is_separator(last) || may_end))
        return missing_period(failure, last, found);
    if (!may_end) return std::nullopt;
    if (found.kind == Kind::LeftBracket && failure.before[0].kind != Kind::Identifier &&
        !contains(failure.before, Kind::If))
        return missing_period(failure, last, found);
    if (!begins_literal(found)) return std::nullopt;
    const bool in_body = failure.error.expected.starts_with("','");
    const bool indented = failure.place(found).column > failure.place(failure.before[0]).column;
    if (in_body && !contains(failure.after, Kind::If) && (indented || failure.on_one_line(last, found)))
        return insert_after(last, "missing ',' or '.' before " + cited(failure.text(found)), ",");
    return missing_period(failure, last, found);
}

std::optional<Mistake> stray_separator(const Failure& failure) {
    const Token last = failure.previous();
    const Token& found = failure.found;
    if (failure.before.empty() && found.kind == Kind::Period)
        return replace(found.location, "this '.' ends no statement", "");
    if (last.kind == Kind::Dots && only_begins_statements(found))
        return replace(last.location, "a statement ends with one '.', not with '..'", ".");
    if (is_separator(last) && (is_separator(found) || is_closing(found) || found.kind == Kind::Period))
        return replace(last.location, "nothing follows this " + cited(failure.text(last)), "");
    if (found.kind == Kind::Comma && failure.error.expected == "';' or '}'")
        return replace(found.location, "the elements between braces are separated by ';'", ";");
    return std::nullopt;
}

} // namespace

std::optional<Mistake> punctuation_mistake(const Failure& failure) {
    if (auto result = bracket_mistake(failure)) return result;
    if (failure.open.empty()) {
        const bool after_term = failure.error.term != Location{};
        if (auto result = after_term ? swallowed_negation(failure) : std::nullopt) return result;
        if (auto result = swallowed_head(failure)) return result;
    }
    if (auto result = stray_separator(failure)) return result;
    return missing_separator(failure);
}

} // namespace groundling
