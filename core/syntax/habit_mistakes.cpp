#include "core/syntax/characters.hpp"
#include "core/syntax/failure.hpp"
#include "core/syntax/keywords.hpp"

namespace groundling {
namespace {

using Kind = Token::Kind;

constexpr auto infix_words = std::to_array<ForeignSpelling>({
    {"is", "Prolog's evaluation", "="},
    {"mod", "Prolog's remainder", "\\"},
    {"rem", "Prolog's remainder", "\\"},
    {"div", "Prolog's division", "/"},
    {"xor", "Prolog's exclusive or", "^"},
    {"v", "DLV's disjunction", ";"},
    {"or", "no keyword", ";"},
    {"and", "no keyword", ","},
    {"if", "no keyword", ":-"},
    {"in", "no keyword", "="},
});

Location from_to(const Token& first, const Token& last) { return {first.location.begin, last.location.end}; }

std::optional<Mistake> infix_word(const Failure& failure) {
    const Token& found = failure.found;
    const Kind next = failure.after[0].kind;
    if (!ends_operand(failure.previous()) || !failure.on_one_line(failure.previous(), found) ||
        next == Kind::Period || next == Kind::If || next == Kind::Comma)
        return std::nullopt;
    for (const ForeignSpelling& word : infix_words)
        if (failure.text(found) == word.text)
            return replace(found.location, word.message(), word.replacement);
    return std::nullopt;
}

std::optional<Mistake> wrong_arrow(const Failure& failure) {
    const Token& found = failure.found;
    const Token& next = failure.after[0];
    const std::string_view sign = failure.text(found);
    if (failure.before.empty() && next.kind == Kind::Minus) {
        if (sign == "?")
            return mistake(
                from_to(found, next),
                "'?-' is Prolog's query; ASP has none, and '#show' chooses what an answer set shows");
        if (sign == "<" || sign == ":")
            return replace(from_to(found, next), "a rule's arrow is written ':-'", ":-");
    }
    if (sign == ">" && failure.previous().kind == Kind::Minus && touches(failure.previous(), found))
        return mistake(from_to(failure.previous(), found),
                       "ASP has no '->'; write the rule as 'head :- body.'");
    if (sign == "=" && failure.previous().kind == Kind::Colon && touches(failure.previous(), found))
        return mistake(from_to(failure.previous(), found),
                       "ASP has no ':='; write ':-' for a rule and '=' for an assignment");
    return std::nullopt;
}

std::optional<Mistake> decimal_fraction(const Failure& failure) {
    const char* const message = "ASP has only integers; scale the numbers, or write a string";
    const Token& next = failure.after[0];
    if (failure.found.kind == Kind::Period && failure.previous().kind == Kind::Number &&
        next.kind == Kind::Number && touches(failure.previous(), failure.found) &&
        touches(failure.found, next))
        return mistake(from_to(failure.previous(), next), message);
    // Outside brackets, the point has ended the statement before.
    if (failure.before.empty() || failure.before[0].kind != Kind::Number) return std::nullopt;
    const Location digits = failure.before[0].location;
    if (failure.place(failure.before[0]).column < 3) return std::nullopt;
    const Location number{digits.begin - 2, digits.end};
    const std::string_view text = failure.sources.text(number);
    if (is_digit(text[0]) && text[1] == '.') return mistake(number, message);
    return std::nullopt;
}

std::optional<Mistake> capital_predicate(const Failure& failure) {
    const Token name = failure.previous();
    if (name.kind != Kind::Variable) return std::nullopt;
    const std::string_view text = failure.text(name);
    if ((text == "Not" || text == "NOT") && failure.error.term == name.location)
        return replace(name.location, "'not' is written in lower case", "not");
    const bool applied = failure.found.kind == Kind::LeftParenthesis && touches(name, failure.found);
    const bool alone = failure.error.term == name.location && text.size() > 1;
    if (!applied && !alone) return std::nullopt;
    std::string lower(text);
    char& letter = *std::find_if(lower.begin(), lower.end(), is_upper);
    letter = to_lower(letter);
    return replace(name.location,
                   cited(text) +
                       " is a variable; the name of a predicate or function begins in lower case, as in " +
                       cited(lower),
                   lower);
}

std::optional<Mistake> missing_hash(const Failure& failure) {
    const Token name = failure.previous();
    if (name.kind != Kind::Identifier || !failure.on_one_line(name, failure.found)) return std::nullopt;
    const std::string text = "#" + std::string(failure.text(name));
    const Keyword* const keyword = find_keyword(text);
    if (keyword == nullptr) return std::nullopt;
    const bool aggregate = keyword->kind == Kind::Function && failure.found.kind == Kind::LeftBrace;
    const bool directive = keyword->kind == Kind::Directive && failure.before.size() == 1;
    if (!aggregate && !directive) return std::nullopt;
    return replace(name.location, "missing '#': write " + cited(text), text);
}

std::optional<Mistake> wrong_brackets(const Failure& failure) {
    const Token& found = failure.found;
    if (found.kind == Kind::LeftBracket && failure.error.expected == "a term")
        return mistake(found.location,
                       "ASP has no lists; write a tuple such as '(a,b)', or one fact for each member");
    if (found.kind == Kind::LeftBracket && failure.error.expected == "'{'")
        return mistake(found.location,
                       "elements stand between braces, with the weight first, as in '{ W,X : p(X,W) }'");
    if (failure.text(failure.previous()).starts_with('\'') && found.kind != Kind::End)
        return mistake(failure.previous().location, "a string is written in double quotes");
    const std::string_view term = failure.sources.text(failure.error.term);
    if (term.starts_with('(') && term.ends_with(')'))
        return mistake(failure.error.term,
                       "parentheses make a term and cannot group literals; write 'not a', without them");
    return std::nullopt;
}

} // namespace

std::optional<Mistake> habit_mistake(const Failure& failure) {
    for (const auto recognise :
         {infix_word, wrong_arrow, decimal_fraction, capital_predicate, missing_hash, wrong_brackets})
        if (auto result = recognise(failure)) return result;
    return std::nullopt;
}

} // namespace groundling
