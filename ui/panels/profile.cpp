#include "ui/panels/list.hpp"
#include "ui/panels/rule_text.hpp"

namespace groundling::ui {
namespace {

constexpr std::array<std::string_view, 4> column_titles{"Rule", "Instances", "Matches", "Time"};

/// What each source rule costs. The selected one shows the matches in and out of its literals.
class ProfilePanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        Session& session = context.session;
        const Costs& costs = session.costs(session.request().order);
        draw_title(context, cut_heading(context, area), "Profile",
                   counted(costs.total.instances, "instance") + " from " +
                       counted(costs.total.matches, "match") +
                       (costs.state == RunState::Done ? "" : " so far"));
        if (costs.rules.empty()) {
            draw_notice(context.canvas, area, "No rules", "Facts cost nothing to ground.");
            return;
        }
        column_width_ = context.narrow ? 68 : area.width() < 800 ? 78 : 96;
        draw_header(context, cut_top(area, 28));
        const Ranking& ranking =
            ranking_.get({costs.revision, session.sorted_by}, [&] { return rank(costs, session.sorted_by); });
        const List::Choice choice =
            list_.draw(context, area, ranking.rules.size(), [&](Count index, Row& row) {
                const trace::RuleProfile& rule = costs.rules[ranking.rules[index]];
                write(rule, ranking, row);
                if (row.selected) write_literals(context, rule, row);
            });
        if (!choice.opens()) return;
        session.highlight.select(costs.rules[ranking.rules[choice.row]].source);
        list_.reveal(choice.row);
    }

private:
    struct Ranking {
        std::vector<std::uint32_t> rules;
        std::array<double, 4> greatest{}; ///< By column.
    };

    static Ranking rank(const Costs& costs, CostColumn sorted_by) {
        Ranking ranking{costs.sorted(sorted_by)};
        for (const trace::RuleProfile& rule : costs.rules)
            for (std::size_t column = 0; column < ranking.greatest.size(); ++column)
                ranking.greatest.at(column) =
                    std::max(ranking.greatest.at(column), cost_in(rule, static_cast<CostColumn>(column)));
        return ranking;
    }

    void draw_header(const Context& context, Rect header) {
        CostColumn& sorted_by = context.session.sorted_by;
        const CostColumn before = sorted_by;
        if (context.action == Action::Sort)
            sorted_by = static_cast<CostColumn>((static_cast<int>(sorted_by) + 1) % 4);
        header = {header.left + padding, header.top, header.right - padding - 2, header.bottom};
        context.canvas.rule_above({header.left, header.bottom - 1, header.right, header.bottom});
        for (std::size_t column = column_titles.size(); column-- > 0;) {
            const Rect cell = cut_right(header, column == 0 ? header.width() : column_width_);
            const Press press = context.canvas.press(cell, column_titles.at(column));
            const bool sorted = column == static_cast<std::size_t>(sorted_by);
            const Style style = styles::caption.in(sorted          ? Tone::Accent
                                                   : press.hovered ? Tone::Text
                                                                   : Tone::Muted);
            const float width = context.canvas.label(cell, column_titles.at(column), style,
                                                     column == 0 ? Align::Left : Align::Right);
            const Point mark{column == 0 ? cell.left + width + 8 : cell.right - width - 7, cell.centre().y};
            if (sorted)
                draw_icon(context.canvas, column == 0 ? Icon::Upward : Icon::Opened, mark, Tone::Accent);
            context.canvas.tooltip(cell, with_key("Sort by this column", Action::Sort));
            if (press.clicked) sorted_by = static_cast<CostColumn>(column);
        }
        if (sorted_by != before) list_.rewind();
    }

    void write(const trace::RuleProfile& rule, const Ranking& ranking, Row& row) const {
        Flow& flow = row.flow;
        row.source = rule.source;
        const bool stacked = flow.room() < 520;
        const std::string text = on_one_line(rule.text);
        if (stacked) flow.label(text, styles::code).line();
        const auto cell = [&](CostColumn column, const std::string& value) {
            const double greatest = ranking.greatest.at(static_cast<std::size_t>(column));
            write_cell(flow, value, greatest > 0 ? cost_in(rule, column) / greatest : 0);
        };
        cell(CostColumn::Time, duration(rule.seconds));
        cell(CostColumn::Matches, number(rule.matches));
        cell(CostColumn::Instances, number(rule.instances));
        write_margin(flow, "line " + std::to_string(rule.place.line));
        if (!stacked) flow.hang().label(text, styles::code);
    }

    std::string number(Count count) const {
        return column_width_ < 90 || count >= 100'000'000 ? abbreviated(count) : grouped(count);
    }

    /// A number on a bar, at the right end of the line.
    void write_cell(Flow& flow, const std::string& value, double share) const {
        Rect cell = flow.take_trailing(column_width_);
        if (!flow.is_drawing()) return;
        cut_left(cell, 6);
        const float length = cell.width() * static_cast<float>(share);
        if (length >= 1)
            flow.canvas().fill({cell.right - length, cell.bottom - 1, cell.right, cell.bottom + 2},
                               Tone::Accent, 1);
        flow.canvas().label(cell, value, styles::body, Align::Right);
    }

    void write_literals(const Context& context, const trace::RuleProfile& rule, Row& row) const {
        constexpr std::size_t most = 60;
        Flow& flow = row.flow;
        const auto write_line = [&](std::string_view text, Style style, const std::string& in,
                                    const std::string& out) {
            const Style figure = style.face == Face::Mono ? styles::body : style;
            flow.line()
                .trailing(out, figure, column_width_)
                .trailing(in, figure, column_width_)
                .label(text, style);
        };
        flow.line(8);
        if (const std::string text = on_one_line(rule.text);
            flow.canvas().width(text, styles::code) > flow.room() - 3 * column_width_)
            flow.text(text, styles::code.in(Tone::Muted)).line(8);
        if (!rule.literals.empty()) write_line("Literal", styles::caption, "Tried", "Matched");
        for (std::size_t index = 0; index < std::min(most, rule.literals.size()); ++index) {
            const trace::LiteralProfile& literal = rule.literals[index];
            write_line(literal.text, styles::code, number(literal.in), number(literal.out));
        }
        if (rule.literals.size() > most)
            flow.line().text("and " + grouped(rule.literals.size() - most) + " more", styles::small);
        if (flow.line(8); row.button({"Run to this rule", Icon::Next, "Go to its next call  (r)"})) {
            context.after_frame = Action::NextCall;
            context.session.views.choose(View::Step);
        }
        flow.line(4);
    }

    List list_{{.spacing = 7, .ruled = true}};
    float column_width_ = 0;
    Cached<std::pair<Count, CostColumn>, Ranking> ranking_;
};

} // namespace

std::unique_ptr<Panel> make_profile_panel() { return std::make_unique<ProfilePanel>(); }

} // namespace groundling::ui
