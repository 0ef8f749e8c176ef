#include "core/syntax/keywords.hpp"

#include "core/syntax/characters.hpp"
#include "core/syntax/encoding.hpp"
#include "core/syntax/slips.hpp"

#include <array>
#include <string>

namespace groundling {
namespace {

using Kind = Token::Kind;
using Directive = Token::Directive;
using Function = Aggregate::Function;

constexpr auto keywords = std::to_array<Keyword>({
    {"#count", Kind::Function, Function::Count},
    {"#sum", Kind::Function, Function::Sum},
    {"#sum+", Kind::Function, Function::SumPlus},
    {"#min", Kind::Function, Function::Min},
    {"#max", Kind::Function, Function::Max},
    {"#true", Kind::True},
    {"#false", Kind::False},
    {"#inf", Kind::Value, Symbol::infimum().word},
    {"#infimum", Kind::Value, Symbol::infimum().word},
    {"#sup", Kind::Value, Symbol::supremum().word},
    {"#supremum", Kind::Value, Symbol::supremum().word},
    {"#show", Kind::Directive, Directive::Show},
    {"#const", Kind::Directive, Directive::Const},
    {"#defined", Kind::Directive, Directive::Defined},
    {"#edge", Kind::Directive, Directive::Edge},
    {"#external", Kind::Directive, Directive::External},
    {"#heuristic", Kind::Directive, Directive::Heuristic},
    {"#include", Kind::Directive, Directive::Include},
    {"#maximize", Kind::Directive, Directive::Maximize},
    {"#maximise", Kind::Directive, Directive::Maximize},
    {"#minimize", Kind::Directive, Directive::Minimize},
    {"#minimise", Kind::Directive, Directive::Minimize},
    {"#program", Kind::Directive, Directive::Program},
    {"#project", Kind::Directive, Directive::Project},
    {"#script", Kind::Directive, Directive::Script},
    {"#theory", Kind::Directive, Directive::Theory},
});

} // namespace

const Keyword* find_keyword(std::string_view text) {
    for (const Keyword& keyword : keywords)
        if (keyword.text == text) return &keyword;
    return nullptr;
}

const Keyword* similar_keyword(std::string_view text) {
    std::string word(text.substr(1));
    for (char& c : word) c = to_lower(c);
    const Keyword* nearest = nullptr;
    std::size_t fewest = SIZE_MAX;
    for (const Keyword& keyword : keywords) {
        const std::size_t count = slips(word, keyword.text.substr(1)).value_or(SIZE_MAX);
        if (count >= fewest) continue;
        fewest = count;
        nearest = &keyword;
    }
    return nearest;
}

std::string_view advice_on_retired_keyword(std::string_view text) {
    if (text == "#hide") return "write '#show.' to hide all atoms, and '#show p/1.' for those to be seen";
    if (text == "#domain") return "add the domain atom to the body of each rule that needs it";
    if (text == "#compute") return "write integrity constraints";
    if (text == "#abs") return "write '|X|'";
    if (text == "#mod") return "write '\\'";
    if (text == "#div") return "write '/'";
    if (text == "#pow") return "write '**'";
    if (text == "#int" || text == "#maxint") return "write an interval, as in 'X = 0..9'";
    if (text == "#base" || text == "#cumulative" || text == "#volatile")
        return "write '#program' and a part's name";
    return {};
}

std::string cited_replacement(std::string_view text) { return cited(text.substr(0, text.find(' '))); }

std::string ForeignSpelling::message() const {
    return cited(text) + " is " + meaning + "; in ASP, write " + cited_replacement(replacement);
}

} // namespace groundling
