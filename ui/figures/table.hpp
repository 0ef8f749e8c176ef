#pragma once

#include "ui/figures/formula.hpp"

#include <optional>

namespace groundling::figures {

/// The ink of something that has happened, is still to come, or is to come and not shown.
enum class Tense : std::uint8_t { Past, Future, Hidden };

constexpr Ink in_tense(Ink ink, Tense tense) {
    if (tense == Tense::Past) return ink;
    return tense == Tense::Future ? Ink::Faint : Ink::None;
}

struct TableCell {
    enum class Mark : std::uint8_t { Plain, Underlined, Struck };
    enum class Light : std::uint8_t { Off, Ancestor, Current };

    static constexpr std::uint32_t last_column = none;

    std::uint32_t column = 0;
    Formula formula{};
    Ink ink = Ink::Text;
    Tense tense = Tense::Past;
    Mark mark = Mark::Plain;
    Light light = Light::Off;
    bool has_previous = false; ///< A sibling above.
    bool has_next = false;
    Link link{};
    std::string tooltip{};
};

struct TableRow {
    enum class Kind : std::uint8_t { Heading, Matches, Banner };
    /// The line above a row: between calls, iterations and components.
    enum class Border : std::uint8_t { None, Dashed, Solid, Double };

    Kind kind = Kind::Matches;
    Border border = Border::None;
    Tense tense = Tense::Past;
    bool lit = false;
    std::vector<TableCell> cells{}; ///< A banner has one, which lies across the columns.
    Formula remark{};               ///< After the last cell.
    Formula name{};                 ///< On the left.
    Formula label{};                ///< On the right.
    Link label_link{};
    std::optional<Scene> aside{}; ///< Beside this row and the next ones, up to a solid border.
};

/// Lays out the rows of the paper's Figures 4, 5 and 7.
Scene draw_table(const std::vector<TableRow>& rows, const std::vector<float>& least_widths);

} // namespace groundling::figures
