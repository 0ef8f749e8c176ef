#include "core/program/prepare.hpp"

namespace groundling {

std::vector<PreparedRule> prepare(const Program& program, const Analysis& analysis, std::uint32_t component) {
    std::vector<PreparedRule> prepared;
    for (const std::uint32_t rule : analysis.rules_of[component]) {
        const std::size_t before = prepared.size();
        const std::vector<BodyLiteral>& body = program.rules[rule].body;
        for (std::uint32_t literal = 0; literal < body.size(); ++literal) {
            if (body[literal].is_positive_atom() && analysis.is_recursive(rule, literal))
                prepared.push_back({rule, literal});
        }
        if (prepared.size() == before) prepared.push_back({rule, none});
    }
    return prepared;
}

} // namespace groundling
