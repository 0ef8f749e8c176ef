#include "core/program/normalise/constants.hpp"

namespace groundling {

Constants::Image& Constants::image(Symbol symbol) {
    const std::size_t index = symbol.word >> 1U;
    images_.grow_to(index + 1, {});
    return images_[index];
}

void Constants::set_image(Symbol symbol, std::optional<Symbol> value) {
    image(symbol) = {value ? Image::State::Defined : Image::State::Undefined, value.value_or(Symbol{})};
}

void Constants::define(Name name, std::optional<Symbol> value) { set_image(symbols_.function(name), value); }

std::optional<Symbol> Constants::replace_stored(Symbol symbol) {
    const auto unknown = [&](Symbol at) {
        return !at.is_small() && image(at).state == Image::State::Unknown;
    };
    // Values may be of any depth, so arguments wait on a stack.
    if (unknown(symbol)) pending_.push_back(symbol);
    while (!pending_.empty()) {
        const Symbol top = pending_.back();
        const std::size_t waiting = pending_.size();
        if (unknown(top)) {
            for (const Symbol argument : symbols_.arguments(top)) {
                if (unknown(argument)) pending_.push_back(argument);
            }
            if (pending_.size() > waiting) continue;
            set_image(top, rebuild(top));
        }
        pending_.pop_back();
    }
    const Image found = image(symbol);
    return found.state == Image::State::Defined ? std::optional(found.value) : std::nullopt;
}

std::optional<Symbol> Constants::rebuild(Symbol symbol) {

    if (symbols_.kind(symbol) != SymbolKind::Function) return symbol;
    const Signature signature = symbols_.signature(symbol);

    arguments_.clear();
    bool changed = false;
    for (const Symbol argument : symbols_.arguments(symbol)) {
        if (!argument.is_small() && image(argument).state == Image::State::Undefined) return std::nullopt;
        arguments_.push_back(argument.is_small() ? argument : image(argument).value);
        changed = changed || arguments_.back() != argument;
    }
    return changed ? symbols_.function(signature.name, arguments_, signature.negative) : symbol;
}

void Constants::replace_in_facts(ParsedProgram& program) {
    if (images_.empty()) return;
    Buffer<Symbol>& arguments = program.fact_arguments;
    std::size_t read = 0;
    std::size_t written = 0;
    for (FactRun& run : program.fact_runs) {
        for (std::uint32_t left = run.count; left > 0; --left) {
            bool defined = true;
            for (std::uint32_t at = 0; at < run.signature.arity; ++at) {
                const std::optional<Symbol> value = replace(arguments[read++]);
                arguments[written + at] = value.value_or(Symbol{});
                defined = defined && value;
            }
            if (defined) {
                written += run.signature.arity;
            } else {
                --run.count;
            }
        }
    }
    arguments.truncate(written);
    std::erase_if(program.fact_runs, [](const FactRun& run) { return run.count == 0; });
}

} // namespace groundling
