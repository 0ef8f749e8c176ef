#include "ui/panels/list.hpp"

namespace groundling::ui {
namespace {

struct SetName {
    trace::AtomSet set;
    std::string_view symbol;
    std::string_view meaning;
    std::string_view brief = meaning;
};

constexpr std::array<SetName, 5> set_names{{
    {trace::AtomSet::Recursive, "A_r", "recursive", "rec."},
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
        const int room = static_cast<int>((area.height() - 4 - 5 * 6) / 18);
        const bool beside = room < 15;
        const std::array<int, 5> lines =
            share_lines(room - (beside ? 0 : 5), area.width() - (beside ? 100 : 26));
        const List::Choice choice = sets_.draw(context, area, set_names.size(), [&](Count index, Row& row) {
            write_start(set_names.at(index), starts_.at(index), lines.at(index), beside, row.flow);
        });
        if (!choice.opens()) return;
        opened_ = choice.row;
        set_.rewind();
        atoms_.clear();
    }

private:
    /// Shares out lines of atoms, so that all five sets are in sight. A_n, which matters most, comes first.
    std::array<int, 5> share_lines(int lines, float width) const {
        std::array<int, 5> shares{1, 1, 1, 1, 1};
        lines -= 5;
        for (int round = 1; round < 12; ++round) {
            for (const std::size_t set : {1, 0, 2, 4, 3}) {
                float needed = 0;
                for (const std::string& atom : starts_.at(set).atoms.entries)
                    needed += 10 * static_cast<float>(atom.size());
                if (needed > width * static_cast<float>(round) && lines-- > 0) ++shares.at(set);
            }
        }
        return shares;
    }

    /// The atoms that the component cannot match are muted.
    static Style style_of(const trace::AtomListing& listing, Count index) {
        return styles::code.in(index < listing.relevant || listing.relevant == 0 ? Tone::Text : Tone::Muted);
    }

    /// As many atoms as fit in `lines`, under the set's name or beside it, and the number of the others.
    static void write_start(const SetName& name, const trace::AtomListing& listing, int lines, bool beside,
                            Flow& flow) {
        const auto& [total, atoms] = listing.atoms;
        const float full_width = flow.room();
        flow.prose(name.symbol, styles::strong)
            .space(5)
            .text(beside ? name.brief : name.meaning, styles::small);
        if (beside) {
            flow.space(56 - (full_width - flow.room())).hang();
        } else if (total > 0) {
            flow.line();
        } else {
            flow.space(8);
        }
        if (total == 0) flow.text("∅", styles::code.in(Tone::Muted));
        const auto rest = [total = total](Count shown) {
            return shown < total ? "+" + abbreviated(total - shown) : "";
        };
        std::size_t shown = 0;
        for (int line = 1; shown < atoms.size(); ++shown) {
            const float width = flow.canvas().width(atoms[shown], styles::code);
            const float tail = flow.canvas().width(rest(shown + 1), styles::small) + 7;
            if (shown > 0 && width + (line == lines ? tail : 0) > flow.room()) {
                if (line++ == lines) break;
                flow.line();
            }
            flow.label(atoms[shown], style_of(listing, shown), line == lines ? tail : 0).space(7);
        }
        flow.text(rest(shown), styles::small.in(Tone::Accent));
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
        // Shared parts can make an atom too long to write down.
        for (std::string& atom : atoms_in({choice.row, 1, std::size_t{1} << 22U}))
            context.session.ask({std::move(atom)});
    }

    List sets_{{.spacing = 3, .line_height = 18}};
    List set_;
    std::optional<std::size_t> opened_;
    std::array<trace::AtomListing, set_names.size()> starts_;
    Pages<std::string> atoms_;
    Watched<Context::Moment> moment_;
};

} // namespace

std::unique_ptr<Panel> make_atoms_panel() { return std::make_unique<AtomsPanel>(); }

} // namespace groundling::ui
