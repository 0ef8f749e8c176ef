#include "tests/syntax/parsed.hpp"

namespace groundling::testing {
namespace {

template <class Unit>
std::string saved_as(std::basic_string_view<Unit> text, bool big_endian) {
    std::string bytes;
    for (const Unit unit : text)
        for (std::size_t byte = 0; byte < sizeof(Unit); ++byte)
            bytes += static_cast<char>(unit >> (8 * (big_endian ? sizeof(Unit) - 1 - byte : byte)));
    return bytes;
}

std::string rendered(const std::string& text) {
    const Parsed parsed(text);
    return render(parsed.diagnostics.all().at(0), parsed.sources);
}

} // namespace

TEST_CASE("UTF-16 and UTF-32 read as UTF-8 does") {
    const bool big_endian = GENERATE(false, true);
    const std::string clean = "p(\"é😀\"). q.";
    CHECK(reprinted(saved_as<char16_t>(u"\ufeffp(\"é😀\").\r\nq.", big_endian)) == clean);
    CHECK(reprinted(saved_as<char16_t>(u"p(\"é😀\").\nq.", big_endian)) == clean);
    CHECK(reprinted(saved_as<char32_t>(U"\ufeffp(\"é😀\").\nq.", big_endian)) == clean);
}

TEST_CASE("marks, line ends, code pages and odd spaces read as the clean file does") {
    const std::string text =
        GENERATE("\xef\xbb\xbfp(\"é€\"). % ü\nab :- c.\n", "p(\"é€\"). % ü\r\nab :- c.\r\n",
                 "p(\"é€\"). % ü\rab :- c.", "p(\"\xe9\x80\"). % \xfc\nab\xa0:- c.",
                 "p(\"é€\").\n\ufeffab\u00a0:-\u202fc.\x1a",
                 "\u200bp\u200b(\"é€\"\u200b). a\u200bb :\u2060- c\u00ad.");
    CHECK(reprinted(text) == "p(\"é€\"). ab :- c.");
}

TEST_CASE("strings keep their odd spaces and curly quotes") {
    const std::string text = "p(\"a\u00a0b\u200b“c” % ←\").";
    CHECK(reprinted(text) == text);
}

TEST_CASE("a binary file is one error") {
    CHECK(Parsed(std::string("\177ELF\2\1\0\0", 8)).messages() ==
          "0:0 'main.lp' is a binary file, not a program: it contains null bytes\n");
}

TEST_CASE("columns count characters") {
    CHECK_THAT(Parsed("a.\r\np(\"é😀\", $).").messages(), StartsWith("2:9 "));
    CHECK_THAT(Parsed("p(\"\xe9\xe9\", $).").messages(), StartsWith("1:9 "));
    CHECK_THAT(Parsed(repeated("% é\n", 500) + repeated("p(\"é\").", 100) + "$").messages(),
               StartsWith("501:701 "));
}

TEST_CASE("a diagnostic is rendered with its line and its notes") {
    CHECK(rendered("a.\n\tp(\"é\", X :- q(X).\n") == "main.lp:2:10: error: missing ')'\n"
                                                     "    2 | \tp(\"é\", X :- q(X).\n"
                                                     "      | \t        ^\n"
                                                     "main.lp:2:3: note: to close this '('\n"
                                                     "    2 | \tp(\"é\", X :- q(X).\n"
                                                     "      | \t ^\n");
    CHECK_THAT(rendered("p(\"漢\"). #hide."), EndsWith("|          ^~~~~\n"));
}

TEST_CASE("a long line is shortened around the place") {
    const std::string text = rendered(repeated("a. ", 5000) + "$" + repeated(" b.", 5000));
    CHECK_THAT(text,
               ContainsSubstring("| …a. a. ") && ContainsSubstring("a. $ b.") && ContainsSubstring("b.…\n"));
    CHECK_THAT(text, EndsWith("| " + std::string(61, ' ') + "^\n"));
}

TEST_CASE("control characters in the source do not reach the terminal") {
    CHECK(rendered("p(\"\x1b[2J\") q.").find('\x1b') == std::string::npos);
}

} // namespace groundling::testing
