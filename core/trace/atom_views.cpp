#include "core/trace/goal.hpp"
#include "core/trace/listing.hpp"
#include "core/trace/speller.hpp"
#include "core/trace/trace.hpp"

#include <set>

namespace groundling::trace {
namespace {

/// The atoms derived from `begin` to before `end`.
struct Period {
    Time begin = 0;
    Time end = 0;
};

void list_period(const Atoms& atoms, std::uint32_t predicate, Period period, Window window,
                 Listing<std::string>& out) {
    const std::uint32_t first = atoms[predicate].size_at(period.begin);
    extend(out, window, atoms[predicate].size_at(period.end) - first, [&](Count row) {
        return atom_text(atoms, {predicate, first + static_cast<std::uint32_t>(row)}, window.longest);
    });
}

void list_facts(const Atoms& atoms, std::uint32_t predicate, Time time, Window window,
                Listing<std::string>& out) {
    const Relation& relation = atoms[predicate];
    const std::uint32_t rows = relation.size_at(time);
    for (std::uint32_t row = 0; row < rows; ++row) {
        if (!relation.was_fact(row, time)) continue;
        if (out.total++ >= window.first && out.entries.size() < window.count)
            out.entries.push_back(atom_text(atoms, {predicate, row}, window.longest));
    }
}

Period period_of(const Model& model, const Spot& spot, AtomSet set) {
    Time old = spot.kind == Step::Kind::Assemble ? spot.event.begin : 0;
    Time all = spot.event.begin;
    if (spot.component != none) {
        old = model.recording.old_before(spot.event.iteration);
        all = model.recording.all_before(spot.event.iteration);
    }
    if (set == AtomSet::Old) return {0, old};
    return {set == AtomSet::New ? old : 0, all};
}

/// Those of the step's rule come first, then those of its component.
std::vector<std::uint32_t> relevant_predicates(const Model& model, const Spot& spot,
                                               std::vector<bool>& listed) {
    std::vector<std::uint32_t> predicates;
    const auto add = [&](const auto& atoms) {
        for (const auto& atom : atoms) {
            if (atom.predicate == none || listed[atom.predicate]) continue;
            listed[atom.predicate] = true;
            predicates.push_back(atom.predicate);
        }
    };
    if (spot.component == none) return predicates;
    if (spot.kind == Step::Kind::GroundRule) add(model.rule_of(spot).body);
    for (const std::uint32_t rule : model.analysis.rules_of[spot.component]) {
        add(model.program.rules[rule].body);
        add(model.program.rules[rule].head);
    }
    return predicates;
}

/// Splits at the separators that are outside of parentheses and strings.
std::vector<std::string> split_guess(const std::string& guess) {
    std::vector<std::string> words(1);
    int depth = 0;
    bool in_string = false;
    bool escaped = false;
    for (const char character : guess) {
        if (character == '"' && !escaped) in_string = !in_string;
        escaped = in_string && !escaped && character == '\\';
        if (!in_string) depth += static_cast<int>(character == '(') - static_cast<int>(character == ')');
        if (in_string || depth != 0 ||
            std::string_view(" \t\r\n,.;{}").find(character) == std::string_view::npos)
            words.back() += character;
        else if (!words.back().empty())
            words.emplace_back();
    }
    if (words.back().empty()) words.pop_back();
    return words;
}

} // namespace

Listing<std::string> Trace::recursive_atoms(std::uint32_t component, Window window) const {
    Listing<std::string> listing;
    std::set<std::string> seen;
    for (const std::uint32_t rule : model_->analysis.rules_of[component]) {
        const std::vector<BodyLiteral>& body = model_->program.rules[rule].body;
        for (std::uint32_t at = 0; at < body.size(); ++at) {
            if (!model_->analysis.is_recursive(rule, at)) continue;
            const std::string text =
                Speller(model_->grounder, rule, {}, window.longest).term(body[at].literal->terms[0]);
            if (seen.insert(text).second)
                extend(listing, window, 1, [&](Count) { return std::string(text); });
        }
    }
    return listing;
}

AtomListing Trace::atoms(Position position, AtomSet set, Window window) const {
    Model& model = *model_;
    const Spot spot = model.outline[position.step];
    AtomListing listing;
    if (set == AtomSet::Recursive) {
        if (spot.component != none) listing.atoms = recursive_atoms(spot.component, window);
        listing.relevant = listing.atoms.total;
        return listing;
    }
    const Period period = period_of(model, spot, set);
    const Time time = position.inside ? model.time_after(position) : spot.event.begin;
    const auto list = [&](std::uint32_t predicate) {
        if (set == AtomSet::Facts)
            list_facts(model.atoms, predicate, time, window, listing.atoms);
        else
            list_period(model.atoms, predicate, period, window, listing.atoms);
    };
    std::vector<bool> listed(model.program.predicates.size());
    for (const std::uint32_t predicate : relevant_predicates(model, spot, listed)) list(predicate);
    listing.relevant = listing.atoms.total;
    for (std::uint32_t predicate = 0; predicate < listed.size(); ++predicate) {
        if (!listed[predicate]) list(predicate);
    }
    return listing;
}

Listing<std::string> Trace::derived(Count step, Window window) const {
    const Spot spot = model_->outline[step];
    Listing<std::string> listing;
    for (const std::uint32_t predicate : model_->derivable(spot))
        list_period(model_->atoms, predicate, {spot.event.begin, spot.event.end}, window, listing);
    return listing;
}

Marking Trace::mark(Count step, const std::string& guess) const {
    const Event event = model_->outline[step].event;
    Marking marking;
    std::set<std::string> guessed;
    for (const std::string& word : split_guess(guess)) {
        const Question question = read_question(*grounding_, word);
        if (!question.error.empty()) return {.error = question.error};
        if (!is_ground(question.goal.atom))
            return {.error = word + " has a variable: name each atom, with its values"};
        if (!guessed.insert(question.goal.text).second) continue;
        const std::optional<AtomRef> atom = first_match(model_->atoms, question.goal);
        const Time time = atom ? model_->atoms[atom->predicate].derived_at(atom->row) : 0;
        (time >= event.begin && time < event.end ? marking.right : marking.wrong)
            .push_back(question.goal.text);
    }
    const Window shown;
    const Listing<std::string> expected = derived(step, {0, shown.count + guessed.size(), goal_length});
    for (const std::string& atom : expected.entries) {
        if (!guessed.contains(atom) && marking.missing.entries.size() < shown.count)
            marking.missing.entries.push_back(atom);
    }
    marking.missing.total = expected.total - marking.right.size();
    return marking;
}

} // namespace groundling::trace
