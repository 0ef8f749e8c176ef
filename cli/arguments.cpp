#include "cli/arguments.hpp"

#include "core/syntax/encoding.hpp"

#include <CLI/CLI.hpp>

#include <charconv>

namespace groundling::cli {
namespace {

constexpr std::array warnings{Code::AtomUndefined, Code::OperationUndefined, Code::IntegerOverflow,
                              Code::FileIncluded,  Code::GlobalVariable,     Code::Other};

[[noreturn]] void misuse(const std::string& problem) {
    throw Fatal(Code::Other, {}, problem + "; try 'groundling --help'");
}

/// Applies one `-W`.
void switch_warnings(std::string_view word, std::vector<Code>& silenced) {
    const bool every = word == "all" || word == "none";
    const bool off = word == "none" || word.starts_with("no-");
    const std::string_view name = word.substr(word.starts_with("no-") ? 3 : 0);
    // gringo accepts this name, for a warning about a construct that it has dropped.
    bool known = name == "variable-unbounded";
    for (const Code code : warnings) {
        if (!every && name_of(code) != name) continue;
        known = true;
        std::erase(silenced, code);
        if (off) silenced.push_back(code);
    }
    if (!known) misuse("-W: there is no warning " + cited(word));
}

/// CLI11 would take a negative count for a huge one, and `010` for eight.
std::uint64_t instance_limit(const std::string& word) {
    std::uint64_t count = 0;
    const char* const end = word.data() + word.size();
    const std::from_chars_result result = std::from_chars(word.data(), end, count);
    if (result.ec != std::errc() || result.ptr != end)
        misuse("--max-instances: " + cited(word) + " is not a whole number");
    return count == 0 ? Limits().max_instances : count;
}

double time_limit(const std::string& word) {
    char* end = nullptr;
    const double seconds = std::strtod(word.c_str(), &end);
    if (word.empty() || *end != '\0' || !(seconds >= 0))
        misuse("--time-limit: " + cited(word) + " is not a number of seconds");
    return seconds == 0 ? Limits().seconds : seconds;
}

/// CLI11 takes an optional value only after an equals sign.
void attach_trace_format(std::vector<std::string>& words) {
    const auto pair =
        std::adjacent_find(words.begin(), words.end(), [](const std::string& word, const std::string& next) {
            return word == "--trace" && (next == "text" || next == "json");
        });
    if (pair == words.end()) return;
    pair[0] += "=" + pair[1];
    words.erase(pair + 1);
}

/// Lists an option with its value only, and not with those that it needs or excludes.
class HelpFormatter : public CLI::Formatter {
public:
    HelpFormatter() { column_width(29); }

    std::string make_option_name(const CLI::Option* option, bool positional) const override {
        return option->check_lname("trace") ? "--trace[=text|json]"
                                            : Formatter::make_option_name(option, positional);
    }
    std::string make_option_opts(const CLI::Option* option) const override {
        return " " + option->get_type_name();
    }
};

class CommandLine {
public:
    CommandLine() {
        app_.formatter(std::make_shared<HelpFormatter>());
        app_.set_help_flag("-h,--help", "Print this help");
        app_.set_version_flag("-v,--version", "groundling " GROUNDLING_VERSION, "Print the version");
        app_.add_option("FILE", result_.files, "Programs to ground; none, or '-', is standard input")
            ->type_name("");
        add_grounding_options();
        add_tracing_options();
        app_.footer("Examples:\n"
                    "  groundling encoding.lp instance.lp -c n=8 | clasp\n"
                    "  groundling program.lp --why-not 'reach(c)'\n\n"
                    "The exit status is 0, or 1 after an error or at a limit.");
    }

    Arguments parse(std::vector<std::string> words) {
        attach_trace_format(words);
        std::reverse(words.begin(), words.end());
        try {
            app_.parse(words);
        } catch (const CLI::CallForVersion& version) {
            return {.reply = std::string(version.what()) + "\n"};
        } catch (const CLI::CallForHelp&) {
            return {.reply = app_.help()};
        } catch (const CLI::ParseError& error) {
            misuse(error.what());
        }
        if (!trace_.empty()) result_.trace = trace_;
        if (order_.empty() ? result_.trace || result_.figure : order_ == "written")
            result_.order = Order::Written;
        if (result_.files.empty()) result_.files = {"-"};
        return std::move(result_);
    }

private:
    /// An option with one value, which may be given again. `take` gets the values in the order written.
    CLI::Option* add(const char* names, const char* value, const char* help,
                     const std::function<void(const std::string&)>& take) {
        return app_.add_option_function<std::string>(names, take, help)->type_name(value)->trigger_on_parse();
    }

    CLI::Option* add_choice(const char* name, std::string& chosen, const char* first, const char* second,
                            const char* help) {
        return add(name, (std::string(first) + "|" + second).c_str(), help,
                   [=, &chosen](const std::string& word) { chosen = one_of(name, word, first, second); });
    }

    static std::string one_of(const char* name, const std::string& word, const char* first,
                              const char* second) {
        if (word != first && word != second)
            misuse(name + (": " + cited(word)) + " is neither " + cited(first) + " nor " + cited(second));
        return word;
    }

    void add_grounding_options() {
        app_.add_flag("-t,--text", result_.text, "Write the ground program as text, not as aspif");
        add("-c,--const", "NAME=VALUE", "Define a constant, overriding #const",
            [this](const std::string& word) { result_.constants.push_back(word); });
        add("-W,--warn", "WARNING",
            "none, all, or [no-] and one of atom-undefined,\noperation-undefined, "
            "integer-overflow,\nfile-included, global-variable, other",
            [this](const std::string& word) { switch_warnings(word, result_.silenced); });
        add_choice("--order", order_, "written", "optimised",
                   "The order of body literals; optimised, except\nwith --trace and --figure");
        add("--max-instances", "N", "Stop after N rule instances",
            [this](const std::string& word) { result_.limits.max_instances = instance_limit(word); });
        add("--time-limit", "S", "Stop after S seconds",
            [this](const std::string& word) { result_.limits.seconds = time_limit(word); });
        app_.add_flag("--profile", result_.profile, "Write each rule's cost to standard error");
    }

    void add_tracing_options() {
        app_.option_defaults()->group("In place of the ground program");
        CLI::Option* const trace =
            app_.add_flag("--trace{text}", trace_, "Write the steps, as text or as JSON lines")
                ->type_name("")
                ->each([](const std::string& word) { one_of("--trace", word, "text", "json"); });
        CLI::Option* const why =
            add("--why", "ATOM", "Explain how an atom is derived",
                [this](const std::string& atom) { result_.questions.push_back({atom, false}); });
        CLI::Option* const why_not =
            add("--why-not", "ATOM", "Explain why an atom is not derived",
                [this](const std::string& atom) { result_.questions.push_back({atom, true}); });
        CLI::Option* const figure =
            add("--figure", "NAME",
                "Draw graph, prepared, trace, a component (7.1),\nan iteration (7.1/2) or a call (7.1/2/1)",
                [this](const std::string& name) { result_.figure = name; });
        add_choice("--figure-format", result_.figure_format, "svg", "tikz",
                   "The figure's format; svg unless given")
            ->needs(figure);
        add_choice("--figure-theme", result_.figure_theme, "light", "dark",
                   "The figure's colours; light unless given")
            ->needs(figure);
        figure->excludes(trace, why, why_not);
        trace->excludes(why, why_not);
    }

    CLI::App app_{"Grounds answer set programs in gringo's language, and shows how.", "groundling"};
    Arguments result_;
    std::string order_;
    std::string trace_;
};

} // namespace

Arguments parse_arguments(std::vector<std::string> words) { return CommandLine().parse(std::move(words)); }

} // namespace groundling::cli
