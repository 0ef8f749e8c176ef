#include "tests/figures/scenes.hpp"

#include <filesystem>

namespace groundling::figures {
namespace {

/// Each piece of `text` between an `open` and the next `close`.
Strings between(const std::string& text, const std::string& open, const std::string& close) {
    Strings pieces;
    for (std::size_t at = 0; (at = text.find(open, at)) != std::string::npos;) {
        at += open.size();
        pieces.push_back(text.substr(at, text.find(close, at) - at));
    }
    return pieces;
}

TEST_CASE("each example is in the menu and grounds without a remark") {
    const Strings listed = between(asset("examples/index.json"), R"("file": ")", "\"");
    const std::filesystem::directory_iterator files(GROUNDLING_SOURCE_DIR "/assets/examples");
    CHECK(std::distance(begin(files), end(files)) == static_cast<std::ptrdiff_t>(listed.size()) + 1);
    for (const std::string& file : listed) {
        INFO(file);
        trace::Trace trace({.inputs = {{file, asset("examples/" + file)}}});
        while (trace.run({.max_instances = 2000}) == trace::Status::Running) {
        }
        CHECK(trace.status() == (file == "endless.lp" ? trace::Status::AtLimit : trace::Status::Finished));
        if (trace.status() == trace::Status::Finished) CHECK(trace.diagnostics().empty());
        check_geometry(named_figure(trace, "trace"));
    }
}

TEST_CASE("each step that the lesson names exists, and its quizzes have the answers that it gives") {
    const Strings sections = between(asset("lesson/index.html"), "<section", "</section>");
    Strings answers;
    for (const std::string& section : sections) {
        for (const std::string& program : between(section, R"(<script type="text/asp">)", "</script>")) {
            const auto trace = traced(program);
            for (const std::string& name : between(section, "step=\"", "\"")) {
                INFO(name);
                CHECK(trace.find(name));
            }
            for (const std::string& name : between(section, "quiz=\"", "\"")) {
                const trace::Position first = at(trace, name);
                const trace::Count end = name.ends_with("propagate") ? first.step + 1 : first.step + 2;
                for (trace::Count step = first.step; step < end; ++step)
                    for (const std::string& atom : trace.derived(step).entries) answers.push_back(atom);
            }
        }
    }
    std::sort(answers.begin(), answers.end());
    CHECK(answers == Strings{"aggr1(eli)", "route(1,4)", "route(1,5)", "route(2,5)"});
}

} // namespace
} // namespace groundling::figures
