#include "ui/panels/list.hpp"
#include "ui/panels/rule_text.hpp"

namespace groundling::ui {
namespace {

/// Each source rule, and under it what Rewrite made of it.
class RewritePanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        const std::uint32_t count = context.trace.source_count();
        draw_title(context, cut_heading(context, area), "Rewrite",
                   count == 0 ? ""
                              : counted(count, "rule") + " before, " + grouped(context.trace.rule_count()) +
                                    " after");
        if (count == 0) {
            draw_notice(context.canvas, area, "No rules",
                        "Facts need no grounding: they go straight into the ground program.");
            return;
        }
        const std::uint32_t selected = context.session.highlight.selected;
        if (selected_.changes_to(selected) && selected != none) list_.reveal(selected);
        const List::Choice choice = list_.draw(context, area, count, [&](Count index, Row& row) {
            row.source = static_cast<std::uint32_t>(index);
            write(entries_.get(index, [&](trace::Window window) { return fetch(context.trace, window); }),
                  row.flow);
        });
        if (choice.opens()) context.session.highlight.select(static_cast<std::uint32_t>(choice.row));
    }

private:
    struct Entry {
        trace::SourceRule source;
        std::vector<trace::RuleNode> rules; ///< The first few of them.
    };

    static std::vector<Entry> fetch(const trace::Trace& trace, trace::Window window) {
        std::vector<Entry> entries;
        for (Count index = window.first;
             index < std::min<Count>(window.first + window.count, trace.source_count()); ++index) {
            Entry& entry = entries.emplace_back(Entry{trace.source(static_cast<std::uint32_t>(index)), {}});
            entry.source.text = on_one_line(entry.source.text);
            for (const std::uint32_t rule : entry.source.rules)
                if (entry.rules.size() < 24) entry.rules.push_back(trace.rule(rule));
        }
        return entries;
    }

    static void write(const Entry& entry, Flow& flow) {
        const trace::SourceRule& source = entry.source;
        if (!source.rewritten && source.rules.size() == 1) {
            flow.trailing("unchanged", styles::small);
            write_rule_name(flow, source.rules.front()).hang().text(source.text, styles::code);
            return;
        }
        write_margin(flow, "line " + std::to_string(source.place.line))
            .hang()
            .text(source.text, styles::code)
            .line(2);
        flow.prose(source.note, styles::muted);
        for (std::size_t index = 0; index < entry.rules.size(); ++index) {
            write_rule_name(flow.paragraph(8), source.rules[index]).rule(entry.rules[index].text);
            flow.line(1).prose(entry.rules[index].purpose, styles::small);
        }
        if (const std::size_t more = source.rules.size() - entry.rules.size())
            flow.line(6).text("and " + counted(more, "more rule") + ", which the graph shows", styles::muted);
    }

    List list_{{.spacing = 9, .ruled = true}};
    Pages<Entry> entries_;
    Watched<std::uint32_t> selected_;
};

} // namespace

std::unique_ptr<Panel> make_rewrite_panel() { return std::make_unique<RewritePanel>(); }

} // namespace groundling::ui
