#include "core/trace/model.hpp"

#include "core/base/sorted.hpp"

namespace groundling::trace {

Model::Model(Grounding& grounding, Grounder& engine)
    : sources(grounding.sources()), symbols(grounding.symbols()), grounder(engine), program(engine.program()),
      analysis(engine.analysis()), atoms(engine.atoms()), recording(engine.recording()),
      catalogue(program, analysis), outline(engine, catalogue), in_universe_(program.predicates.size()) {}

void Model::update() {
    outline.update();
    view_.reset();
}

Replay& Model::replay(const Spot& call) {
    const Event& event = call.event;
    if (!replay_ || replayed_.iteration != event.iteration || replayed_.place != event.place ||
        replayed_.leaves != event.leaves) {
        replay_ = std::make_unique<Replay>(grounder, event, call.prepared);
        replayed_ = event;
    }
    return *replay_;
}

Replay& Model::replay(const Spot& call, Count row) {
    Replay& result = replay(call);
    result.seek(std::min(row, call.event.leaves - 1));
    return result;
}

Position Model::seek_instance(Time time) {
    const Count step = step_at(time);
    Replay& found = replay(outline[step]);
    found.seek_instance(time);
    return {step, true, found.leaf().number, found.leaf().depth};
}

Position Model::position_of(AtomRef atom, Time time) {
    if (time == 0) return {};
    const Predicate& predicate = program.predicates[atom.predicate];
    if (predicate.kind != Predicate::Kind::Aggr) return seek_instance(time);
    Position position{step_at(time), true,
                      grounder.aggregates()[predicate.aggregate].find(atoms.arguments(atom))};
    const Spot spot = outline[position.step];
    for (const std::uint32_t aggregate : propagated(spot)) {
        if (aggregate == predicate.aggregate) break;
        position.row += grounder.aggregates()[aggregate].size_at(spot.event.begin);
    }
    return position;
}

Time Model::time_after(Position position) {
    const Spot spot = outline[position.step];
    if (!position.inside || spot.kind != Step::Kind::GroundRule || spot.event.begin == spot.event.end)
        return spot.event.end;
    const Leaf& leaf = replay(spot, position.row).leaf();
    return leaf.time + (leaf.outcome == Leaf::Outcome::Emitted && position.column >= leaf.depth ? 1 : 0);
}

std::vector<std::uint32_t> Model::propagated(const Spot& spot) const {
    std::vector<std::uint32_t> visited;
    for (const std::uint32_t aggregate : analysis.aggregates_of[spot.component]) {
        if (!analysis.aggregates[aggregate].is_recursive() || spot.event.place == Event::propagate_recursive)
            visited.push_back(aggregate);
    }
    return visited;
}

std::vector<std::uint32_t> Model::derivable(const Spot& spot) const {
    std::vector<std::uint32_t> predicates;
    if (spot.kind == Step::Kind::GroundRule) {
        for (const HeadAtom& atom : rule_of(spot).head) predicates.push_back(atom.predicate);
    } else if (spot.kind == Step::Kind::Propagate) {
        for (const std::uint32_t aggregate : propagated(spot))
            predicates.push_back(program.aggregates[aggregate].aggr);
    }
    sort_uniquely(predicates);
    return predicates;
}

std::shared_ptr<const GroundAggregate> Model::view(std::uint32_t aggregate, Symbols globals, Time time) {
    const AggregateInstances& instances = grounder.aggregates()[aggregate];
    const std::uint32_t instance = instances.find(globals);
    const std::array<std::uint32_t, 3> wanted{aggregate, instance, time};
    if (view_ && viewed_ == wanted) return view_;
    view_ = std::make_shared<GroundAggregate>();
    viewed_ = wanted;
    const groundling::Value neutral = aggregate_function(program.aggregates[aggregate].function).neutral();
    view_->bounds = {neutral, neutral};
    if (instance != none) instances.view(instance, *view_, time);
    return view_;
}

const std::vector<AtomRef>& Model::replaced() {
    if (replaced_) return *replaced_;
    const Assemble assemble(atoms, grounder.aggregates());
    std::vector<AtomRef> found;
    for (const RewrittenAggregate& aggregate : program.aggregates) {
        for (AtomRef atom{aggregate.aggr, 0}; atom.row < atoms[atom.predicate].size(); ++atom.row) {
            if (assemble.occurs(atom)) found.push_back(atom);
        }
    }
    return replaced_.emplace(std::move(found));
}

Count Model::universe() {
    for (std::uint32_t predicate = 0; predicate < in_universe_.size(); ++predicate) {
        if (program.predicates[predicate].kind != Predicate::Kind::User) continue;
        const Rows& rows = atoms[predicate].rows();
        for (std::uint32_t& row = in_universe_[predicate]; row < rows.size(); ++row) {
            for (const Symbol argument : rows[row]) universe_.insert(&argument);
        }
    }
    return universe_.size();
}

} // namespace groundling::trace
