#include "core/trace/assembly.hpp"
#include "core/trace/listing.hpp"
#include "core/trace/speller.hpp"
#include "core/trace/trace.hpp"

namespace groundling::trace {
namespace {

/// So many rows beyond a window are searched for the siblings of its cells.
constexpr Count lookahead = 256;

/// The instance at which `replay` stands.
GroundRuleText instance_text(Model& model, const Spot& call, const Replay& replay, std::size_t longest,
                             bool assembled) {
    const Rule& rule = model.rule_of(call);
    const Sigma sigma = replay.substitution(replay.leaf().depth);
    const Speller speller(model.grounder, call.prepared.rule, sigma, longest);
    GroundRuleText line{.head = speller.head(), .body = std::vector<GroundPiece>(rule.body.size())};
    for (std::uint32_t depth = 0; depth < rule.body.size(); ++depth) {
        const std::uint32_t index = replay.literal(depth);
        line.body[index] = {speller.literal(index), !replay.stays(depth)};
        if (assembled && replay.stays(depth))
            assemble_literal(model, rule.body[index], sigma, longest, line.body[index].text);
    }
    if (assembled && rule.head.size() == 1) assemble_head(model, rule.head[0], sigma, longest, line.head);
    std::vector<std::string> body;
    for (const GroundPiece& piece : line.body) {
        if (!piece.simplified) body.push_back(piece.text);
    }
    line.text = speller.rule(line.head, body);
    if (rule.kind == Rule::Kind::Constraint) line.head.clear();
    line.substitution = speller.assignments();
    line.rule = model.catalogue.number(call.prepared.rule);
    line.auxiliary = is_auxiliary(rule);
    return line;
}

GroundRuleText instance_at(Model& model, Time time, std::size_t longest, bool assembled) {
    const Position position = model.seek_instance(time);
    const Spot call = model.outline[position.step];
    GroundRuleText line = instance_text(model, call, model.replay(call), longest, assembled);
    line.position = position;
    return line;
}

Cell last_cell(const Speller& speller, const Replay& replay, std::size_t length) {
    const Leaf& leaf = replay.leaf();
    if (leaf.depth < length) return {Cell::Kind::Failed, speller.literal(replay.literal(leaf.depth))};
    return {leaf.outcome == Leaf::Outcome::Emitted ? Cell::Kind::Emitted : Cell::Kind::Dropped,
            speller.head()};
}

MatchRow match_row(Model& model, const Spot& call, const Replay& replay, std::size_t longest) {
    const Leaf& leaf = replay.leaf();
    const Speller speller(model.grounder, call.prepared.rule, replay.substitution(leaf.depth), longest);
    MatchRow row{.branch = leaf.fork};
    for (std::uint32_t depth = 0; depth < leaf.depth; ++depth)
        row.cells.push_back({replay.stays(depth) ? Cell::Kind::Stays : Cell::Kind::Simplified,
                             speller.literal(replay.literal(depth))});
    row.cells.push_back(last_cell(speller, replay, model.rule_of(call).body.size()));
    if (leaf.outcome == Leaf::Outcome::Emitted)
        row.instance = instance_text(model, call, replay, longest, false).text;
    return row;
}

/// For each column, whether the cell in row `last` has a later sibling. If that is too far to see, it may.
std::vector<bool> siblings_after(Model& model, const Spot& call, Count last) {
    std::vector<bool> siblings(model.rule_of(call).body.size() + 1);
    std::uint32_t shared = model.replay(call, last).leaf().depth;
    for (Count row = last + 1; row < call.event.leaves && shared > 0; ++row) {
        if (row > last + lookahead) {
            std::fill_n(siblings.begin(), shared, true);
            break;
        }
        const std::uint32_t fork = model.replay(call, row).leaf().fork;
        if (fork < shared) siblings[fork] = true;
        shared = std::min(shared, fork);
    }
    return siblings;
}

void link_siblings(std::vector<MatchRow>& rows, std::vector<bool> siblings) {
    for (std::size_t at = rows.size(); at-- > 0;) {
        MatchRow& row = rows[at];
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            row.cells[column].has_next = siblings[column];
        std::fill(siblings.begin() + row.branch, siblings.end(), false);
        siblings[row.branch] = true;
    }
}

} // namespace

MatchTree Trace::match_tree(Count step, Window window) const {
    Model& model = *model_;
    const Spot call = model.outline[step];
    if (call.kind != Step::Kind::GroundRule) return {};
    MatchTree tree;
    const Speller speller(model.grounder, call.prepared.rule);
    for (std::uint32_t depth = 0; depth < model.rule_of(call).body.size(); ++depth)
        tree.columns.push_back(speller.literal_piece(model.replay(call).literal(depth), &call.prepared));
    tree.columns.push_back(speller.head_piece());

    extend(tree.rows, window, call.event.leaves,
           [&](Count row) { return match_row(model, call, model.replay(call, row), window.longest); });
    std::vector<MatchRow>& rows = tree.rows.entries;
    if (!rows.empty()) link_siblings(rows, siblings_after(model, call, window.first + rows.size() - 1));
    return tree;
}

Listing<GroundRuleText> Trace::emitted(Count step, Window window) const {
    const Spot call = model_->outline[step];
    Listing<GroundRuleText> lines;
    if (call.kind != Step::Kind::GroundRule) return lines;
    extend(lines, window, call.event.end - call.event.begin, [&](Count at) {
        return instance_at(*model_, call.event.begin + static_cast<Time>(at), window.longest, false);
    });
    return lines;
}

Substitution Trace::substitution(Position position) const {
    const Spot spot = model_->outline[position.step];
    if (!position.inside) return {};
    if (spot.kind != Step::Kind::GroundRule) {
        const Listing<AggregateState> states = propagated(position.step, {position.row, 1});
        return states.entries.empty() ? Substitution{} : states.entries[0].substitution;
    }
    const Replay& replay = model_->replay(spot, position.row);
    const Sigma sigma = replay.substitution(std::min(position.column + 1, replay.leaf().depth));
    return Speller(model_->grounder, spot.prepared.rule, sigma, Window{}.longest).assignments();
}

Listing<GroundRuleText> Trace::ground_program(Position position, Window window) const {
    Model& model = *model_;
    Listing<GroundRuleText> lines;
    for (std::uint32_t predicate = 0; predicate < model.program.predicates.size(); ++predicate) {
        extend(lines, window, model.atoms[predicate].size_at(1), [&](Count row) {
            const std::string fact =
                atom_text(model.atoms, {predicate, static_cast<std::uint32_t>(row)}, window.longest);
            return GroundRuleText{.text = fact + '.', .head = fact};
        });
    }
    const bool assembled = model.outline[position.step].kind == Step::Kind::Assemble;
    const TimeFilter& times = assembled ? model.outline.assembled() : model.outline.emitted();
    extend(lines, window, times.count_before(model.time_after(position)), [&](Count number) {
        return instance_at(model, times.time_of(static_cast<std::uint32_t>(number)), window.longest,
                           assembled);
    });
    return lines;
}

} // namespace groundling::trace
