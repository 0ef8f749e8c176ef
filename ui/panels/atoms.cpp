#include "ui/panels/list.hpp"

namespace groundling::ui {
namespace {

struct SetName {
    trace::AtomSet set;
    std::string_view symbol;
    std::string_view meaning;
};

constexpr std::array<SetName, 5> set_names{{
    {trace::AtomSet::Recursive, "A_r", "recursive"},
    {trace::AtomSet::New, "A_n", "new"},
    {trace::AtomSet::Old, "A_o", "old"},
    {trace::AtomSet::All, "A_a", "all"},
    {trace::AtomSet::Facts, "A_f", "facts"},
}};

/// The start of each of the five sets, or the whole of one.
class AtomsPanel : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        if (moment_.changes_to(context.moment())) {
            for (std::size_t index = 0; index < set_names.size(); ++index)
                starts_.at(index) =
                    context.trace.atoms(context.position, set_names.at(index).set, {0, 24, 48});
            atoms_.clear();
        }
        if (opened_) return draw_set(context, area, *opened_);
        draw_title(context, cut_heading(context, area), "Atom sets");
        const int lines = lines_for_each(area.height());
        const List::Choice choice = sets_.draw(context, area, set_names.size(), [&](Count index, Row& row) {
            write_start(set_names.at(index), starts_.at(index), lines, row.flow);
        });
        if (!choice.opens()) return;
        opened_ = choice.row;
        set_.rewind();
        atoms_.clear();
    }

private:
    /// Of atoms under each name, so that all five sets are in sight. A_r seldom needs more than two.
    static int lines_for_each(float height) {
        const int lines = static_cast<int>((height - 4 - 5 * 26) / 18);
        return std::max(lines / 5, (lines - 2) / 4);
    }

    /// The atoms that the component cannot match are muted.
    static Style style_of(const trace::AtomListing& listing, Count index) {
        return styles::code.in(index < listing.relevant || listing.relevant == 0 ? Tone::Text : Tone::Muted);
    }

    /// Under the set's name as many atoms as fit in `lines`. With no lines, those that fit beside it.
    static void write_start(const SetName& name, const trace::AtomListing& listing, int lines, Flow& flow) {
        const auto& [total, atoms] = listing.atoms;
        const float full_width = flow.room();
        flow.prose(name.symbol, styles::strong).space(6).text(name.meaning, styles::small);
        if (lines > 0) {
            flow.text(total == 0 ? " · empty" : " · " + grouped(total), styles::small).line();
        } else {
            flow.space(82 - (full_width - flow.room())).trailing(abbreviated(total), styles::small);
        }

        std::size_t shown = 0;
        for (int line = 1; shown < atoms.size(); ++shown) {
            const float kept_free = line >= lines && shown + 1 < total ? 16 : 0;
            if (shown > 0 && flow.canvas().width(atoms[shown], styles::code) + kept_free > flow.room()) {
                if (line++ >= lines) break;
                flow.line();
            }
            flow.label(atoms[shown], style_of(listing, shown)).space(8);
        }
        if (shown < total) flow.label("…", styles::code.in(Tone::Accent));
    }

    void draw_set(const Context& context, Rect area, std::size_t index) {
        const SetName& name = set_names.at(index);
        const trace::AtomListing& start = starts_.at(index);
        Rect heading = cut_heading(context, area);
        Toolbar tools(context.canvas, heading, Align::Right, 24);
        if (view_tool(context, tools, Action::Return, {"All sets", Icon::Return, "Show the five sets"}))
            opened_.reset();
        Flow(context.canvas, centred(heading, heading.width(), 20), true)
            .prose(name.symbol, styles::strong)
            .space(6)
            .label(std::string(name.meaning) + " · " + grouped(start.atoms.total), styles::small);
        if (start.atoms.total == 0) draw_notice(context.canvas, area, "", "The set is empty at this step.");

        const auto atoms_in = [&](trace::Window window) {
            return context.trace.atoms(context.position, name.set, window).atoms.entries;
        };
        const bool askable = name.set != trace::AtomSet::Recursive && context.session.views.allows(View::Why);
        const List::Choice choice = set_.draw(context, area, start.atoms.total, [&](Count atom, Row& row) {
            row.clickable = askable;
            row.flow.hang(16).text(atoms_.get(atom, atoms_in), style_of(start, atom));
        });
        if (choice.kind == List::Choice::Kind::None || !askable) return;
        for (std::string& atom : atoms_in({choice.row, 1, SIZE_MAX})) context.session.ask({std::move(atom)});
    }

    List sets_{{.spacing = 4, .line_height = 18}};
    List set_;
    std::optional<std::size_t> opened_;
    std::array<trace::AtomListing, set_names.size()> starts_;
    Pages<std::string> atoms_;
    Watched<Context::Moment> moment_;
};

} // namespace

std::unique_ptr<Panel> make_atoms_panel() { return std::make_unique<AtomsPanel>(); }

} // namespace groundling::ui
