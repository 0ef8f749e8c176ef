#include "ui/figures/counts.hpp"

namespace groundling::figures {

std::string grouped(trace::Count count) {
    std::string text = std::to_string(count);
    for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
    return text;
}

std::string counted(trace::Count count, std::string_view noun) {
    const char* plural = noun.ends_with("ch") ? "es" : "s";
    return grouped(count) + " " + std::string(noun) + (count == 1 ? "" : plural);
}

} // namespace groundling::figures
