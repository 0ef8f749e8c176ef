#include "tests/support/ground.hpp"

namespace groundling::testing {

Grounded ground(const std::string& program, Options options, Limits limits) {
    Grounded result;
    options.write = [&](std::string_view piece) {
        result.output += piece;
        return true;
    };
    Grounding grounding({{"test.lp", program}}, std::move(options));
    result.status = grounding.run(limits);
    result.diagnostics = grounding.diagnostics().all();
    for (const Diagnostic& diagnostic : result.diagnostics) {
        result.messages += render(diagnostic, grounding.sources());
    }
    return result;
}

} // namespace groundling::testing
