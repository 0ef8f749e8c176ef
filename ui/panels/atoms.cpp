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
                    context.trace.atoms(context.position, set_names.at(index).set, {0, 12, 48});
            atoms_.clear();
        }
        if (opened_) return draw_set(context, area, *opened_);
        draw_title(context, cut_heading(context, area), "Atom sets");
        const List::Choice choice = sets_.draw(context, area, set_names.size(), [&](Count index, Row& row) {
            write_start(set_names.at(index), starts_.at(index), area.height() >= 340, row.flow);
        });
        if (!choice.opens()) return;
        opened_ = choice.row;
        set_.rewind();
        atoms_.clear();
    }

private:
    /// The atoms that the component cannot match are muted.
    static Style style_of(const trace::AtomListing& listing, Count index) {
        return styles::code.in(index < listing.relevant || listing.relevant == 0 ? Tone::Text : Tone::Muted);
    }

    static void write_start(const SetName& name, const trace::AtomListing& listing, bool roomy, Flow& flow) {
        const auto& [total, atoms] = listing.atoms;
        flow.prose(name.symbol, styles::strong).space(6).text(name.meaning, styles::small);
        flow.text(total == 0 ? " · empty" : " · " + grouped(total), styles::small).line();
        // Fill two lines, or five where there is room.
        float room = flow.room() * (roomy ? 4.2F : 1.5F);
        std::size_t shown = 0;
        for (; shown < atoms.size(); ++shown) {
            room -= flow.canvas().width(atoms[shown] + " ", styles::code);
            if (room < 0 && shown > 0) break;
            flow.text(atoms[shown] + " ", style_of(listing, shown));
        }
        if (shown < total) flow.text("…", styles::code.in(Tone::Accent));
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
