#include "tests/support/random_programs.hpp"

#include "tests/support/grammar.hpp"

#include <algorithm>
#include <random>
#include <stdexcept>

namespace groundling::testing {
namespace {

class Generator {
public:
    Generator(Language language, std::uint32_t seed) : productions_(grammar(language)), random_(seed) {}

    std::string expand(std::string_view text) {
        std::string out;
        for (std::size_t at = text.find('$'); at != std::string_view::npos; at = text.find('$')) {
            const std::size_t end =
                std::max(at + 2, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", at + 1));
            out += text.substr(0, at);
            out += write(text.substr(at + 1, end - at - 1));
            text.remove_prefix(std::min(end, text.size()));
        }
        return out += text;
    }

private:
    /// The standard's distributions differ between libraries, and its engines do not.
    std::size_t below(std::size_t count) { return random_() % count; }

    std::string write(std::string_view symbol) {
        if (symbol == "[") return open_scope();
        if (symbol == "]") return close_scope();
        if (symbol == "body") return literals("$global", "$literal");
        if (symbol == "condition") return literals("$local", "$simple");
        if (symbol == "it") return std::string(1, its_.back());
        if (symbol != "variable") return expand(choose(symbol));
        if (variables_.empty()) return write("number");
        // The later of two, so that local variables are used more than global ones.
        const std::size_t first = below(variables_.size());
        return std::string(1, variables_[std::max(first, below(variables_.size()))]);
    }

    std::string_view choose(std::string_view symbol) {
        std::string_view chosen;
        std::size_t total = 0;
        for (const Production& production : productions_) {
            if (production.symbol != symbol) continue;
            total += production.weight;
            if (below(total) < production.weight) chosen = production.text;
        }
        if (total == 0) throw std::logic_error("no production for $" + std::string(symbol));
        return chosen;
    }

    std::string open_scope() {
        const std::string_view names = scopes_.empty() ? "XY" : "UV";
        scopes_.push_back(variables_.size());
        variables_ += names.substr(0, (below(5) + 2) / 3);
        return "";
    }

    std::string close_scope() {
        variables_.resize(scopes_.back());
        scopes_.pop_back();
        return "";
    }

    std::string literals(std::string_view binder, std::string_view other) {
        std::vector<std::string> parts;
        const std::string all = variables_;
        for (std::size_t at = scopes_.back(); at < all.size(); ++at) {
            variables_ = all.substr(0, at);
            its_.push_back(all[at]);
            parts.push_back(expand(binder));
            its_.pop_back();
        }
        variables_ = all;
        const bool in_body = other == "$literal";
        const std::size_t others = in_body ? (below(6) + 2) / 3 : below(3) / 2;
        for (std::size_t made = 0; made < others || parts.empty(); ++made) parts.push_back(expand(other));
        for (std::size_t at = 1; at < parts.size(); ++at) std::swap(parts[at], parts[below(at + 1)]);

        std::string out = parts[0];
        for (std::size_t at = 1; at < parts.size(); ++at) {
            const std::string& last = parts[at - 1];
            const bool conditional =
                last.find(" : ") != std::string::npos && last.find('{') == std::string::npos;
            out += (conditional ? "; " : ", ") + parts[at];
        }
        return out;
    }

    std::vector<Production> productions_;
    std::mt19937 random_;
    std::string variables_;           ///< One letter each.
    std::vector<std::size_t> scopes_; ///< How many of them there were before each open scope.
    std::string its_;                 ///< The variables of the open binders.
};

} // namespace

std::string random_program(Language language, std::uint32_t seed) {
    return Generator(language, seed).expand("$program");
}

} // namespace groundling::testing
