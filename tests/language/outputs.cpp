#include "tests/language/outputs.hpp"

#include "tests/support/clingo.hpp"
#include "tests/support/ground.hpp"

#include <set>

namespace groundling::testing {

std::string disagreement(const std::string& program, const std::string& expected) {
    std::string report;
    std::set<std::string> solved;
    const auto check = [&](const std::string& input, Options options, const std::string& title) {
        const Grounded grounded = ground(input, std::move(options), {.max_instances = 100'000});
        const bool done = grounded.status == Status::Done;
        if (!report.empty() || (done && !solved.insert(grounded.output).second)) return grounded.output;
        std::string found = grounded.status == Status::Failed ? std::string(rejected) : "no end";
        if (done) found = answer_sets(grounded.output, has_projection(program));
        // clingo 5.4 fails on a tuple in `#external`.
        if (done && found == rejected && !grounded.output.starts_with("asp"))
            found = reference_answer_sets({&grounded.output, 1})[0];
        if (found == expected) return grounded.output;
        report = program + "\nexpected: " + expected + "\nfound:    " + found + "\nin " + title + ":\n" +
                 grounded.output + grounded.messages;
        return grounded.output;
    };
    for (const Order order : {Order::Optimised, Order::Written}) {
        const std::string in_order = order == Order::Written ? ", written order" : ", optimised order";
        const std::string text = check(program, {.order = order, .format = Format::Text}, "text" + in_order);
        check(program, {.order = order}, "aspif" + in_order);
        if (expected != rejected) check(text, {.order = order}, "aspif of our own text" + in_order);
    }
    return report;
}

} // namespace groundling::testing
