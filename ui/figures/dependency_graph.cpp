#include "ui/figures/counts.hpp"
#include "ui/figures/drawing.hpp"
#include "ui/figures/figures.hpp"
#include "ui/figures/notation.hpp"
#include "ui/figures/routing.hpp"

#include <algorithm>

namespace groundling::figures {
namespace {

constexpr float line_height = 23;
constexpr Point padding{9, 4};
constexpr float box_gap = 14;
constexpr float fold_width = 18;
/// Below this width, a label is only the component's name.
constexpr float narrow = 600;
/// Where bodies are very long, the window ends early.
constexpr std::size_t most_rule_lines = 10'000;

float width_of(const std::vector<RuleLine>& lines) {
    float width = 0;
    for (const RuleLine& line : lines) width = std::max(width, line.indent + line.formula.width());
    return width * text_size;
}

float height_of(const std::vector<RuleLine>& lines) { return line_height * static_cast<float>(lines.size()); }

void write_lines(Scene& scene, const std::vector<RuleLine>& lines, Point corner) {
    for (const RuleLine& line : lines) {
        write(scene, line.formula, {corner.x + line.indent * text_size, corner.y + line_height / 2});
        corner.y += line_height;
    }
}

bool contains(const std::vector<std::uint32_t>& list, std::uint32_t entry) {
    return std::find(list.begin(), list.end(), entry) != list.end();
}

/// A rule, or a folded component.
struct Node {
    std::vector<RuleLine> lines{};
    Formula name{};
    Link link{};
    std::string tooltip{};
};

/// The nodes of one component.
struct Group {
    std::uint32_t id = 0;
    trace::ComponentNode component{};
    std::uint32_t first_node = 0;
    std::uint32_t last_node = 0;
    bool folded = false;
};

class GraphLayout {
public:
    GraphLayout(const trace::Trace& trace, const GraphOptions& options)
        : trace_(trace), options_(options), first_(std::min(options.first_rule, trace.rule_count())),
          end_(first_ + std::min(options.rules, trace.rule_count() - first_)) {
        for (std::uint32_t rule = first_; rule < end_; ++rule) {
            add(rule);
            if (lines_ > most_rule_lines) end_ = rule + 1;
        }
    }

    Scene draw() {
        scene_.title = options_.prepared ? "Dependency graph of the prepared rules" : "Dependency graph";
        scene_.size = {margin, margin};
        if (first_ > 0)
            draw_remark(counted(first_, "earlier rule"),
                        {.kind = Link::Kind::More, .rule = first_ - std::min(first_, options_.rules)});
        if (!nodes_.empty()) draw_nodes();
        if (trace_.rule_count() == 0) draw_remark("No rules: facts are not nodes of the graph.", {});
        if (const std::uint32_t later = trace_.rule_count() - end_; later > 0)
            draw_remark(counted(later, "later rule"), {.kind = Link::Kind::More, .rule = end_});
        scene_.size = {scene_.size.x + margin, scene_.size.y + margin};
        return std::move(scene_);
    }

private:
    void add(std::uint32_t id) {
        const trace::RuleNode rule = trace_.rule(id);
        const auto next = static_cast<std::uint32_t>(nodes_.size());
        const bool begins_group = groups_.empty() || groups_.back().id != rule.component;
        if (begins_group) {
            groups_.push_back({rule.component, trace_.component(rule.component), next});
            groups_.back().folded =
                groups_.back().component.rule_count > 1 && contains(options_.folded, rule.component);
        }
        Group& group = groups_.back();
        if (begins_group || !group.folded) {
            nodes_.push_back(group.folded ? folded_node(group, rule) : rule_node(id, rule));
            group.last_node = next;
            lines_ += nodes_.back().lines.size();
        }
        node_of_.push_back(group.last_node);
    }

    Node rule_node(std::uint32_t id, const trace::RuleNode& rule) const {
        const float room =
            std::max(options_.width - (options_.width < narrow ? 170 : 290), 180.0F) / text_size;
        Node node{.name = Formula("(").add(rule_name(id)).add(")"),
                  .link = {Link::Kind::Rule, id, rule.component},
                  .tooltip = rule.text.text};
        if (!rule.purpose.empty()) node.tooltip += "\n" + rule.purpose;
        if (options_.prepared)
            for (const trace::RuleText& copy : rule.copies)
                for (RuleLine& line : typeset(copy, room)) node.lines.push_back(std::move(line));
        if (node.lines.empty()) node.lines = typeset(rule.text, room);
        return node;
    }

    static Node folded_node(const Group& group, const trace::RuleNode& first) {
        const std::string count = counted(group.component.rule_count, "rule");
        return {.lines = {{Formula(count + ": ").add(typeset(first.text.head, 24)).relation("←").add("…")}},
                .link = {.kind = Link::Kind::Fold, .component = group.id},
                .tooltip = "Unfold " + count};
    }

    std::vector<trace::Dependency> edges() const {
        std::vector<trace::Dependency> edges;
        for (std::uint32_t rule = first_; rule < end_; ++rule) {
            for (const trace::Dependency edge : trace_.dependencies(rule)) {
                if (edge.from < first_ || edge.from >= end_) continue;
                edges.push_back({node_of_[edge.from - first_], node_of_[rule - first_], edge.positive});
            }
        }
        return edges;
    }

    Formula label(const Group& group) const {
        if (options_.width < narrow) return Formula(group.component.name);
        return Formula("Component").scripts(group.component.name).add(":");
    }

    void draw_nodes() {
        std::vector<float> widths;
        float names = 0;
        for (const Node& node : nodes_) {
            widths.push_back(width_of(node.lines) + 2 * padding.x);
            names = std::max(names, node.name.width() * text_size);
        }
        float labels = 0;
        for (const Group& group : groups_) labels = std::max(labels, label(group).width() * text_size);

        const Routing routing(edges(), widths);
        const float left = label_left() + labels + 12 + routing.left_reach();
        const float name_left =
            left + std::max(routing.right_reach(), *std::max_element(widths.begin(), widths.end())) + 14;
        float top = scene_.size.y;
        for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
            const float height =
                std::max(height_of(nodes_[node].lines) + 2 * padding.y, routing.least_height(node));
            boxes_.push_back({left, top, left + widths[node], top + height});
            top += height + box_gap;
        }
        scene_.size = {std::max(scene_.size.x, name_left + names), top - box_gap};

        std::vector<bool> lit(nodes_.size());
        for (const std::uint32_t rule : options_.lit)
            if (first_ <= rule && rule < end_) lit[node_of_[rule - first_]] = true;
        for (const Group& group : groups_) draw_group(group);
        for (std::uint32_t node = 0; node < nodes_.size(); ++node)
            draw_node(nodes_[node], boxes_[node], name_left, lit[node]);
        routing.draw(scene_, boxes_, lit);
        if (const auto node = std::find(lit.begin(), lit.end(), true); node != lit.end())
            scene_.focus = boxes_[static_cast<std::size_t>(node - lit.begin())];
    }

    float label_left() const { return margin + (options_.foldable ? fold_width : 0); }

    void draw_group(const Group& group) {
        const Rect first = boxes_[group.first_node];
        const bool current = group.id == options_.component;
        if (current) {
            const Rect band{margin, first.top, scene_.size.x, boxes_[group.last_node].bottom};
            scene_.boxes.push_back({.rect = band.grown(6, 6), .fill = Ink::AccentWash, .radius = 6});
            scene_.focus = first;
        }
        const float y = first.top + padding.y + line_height / 2;
        const Rect text = write(scene_, label(group), {label_left(), y}, current ? Ink::Accent : Ink::Text);
        const std::string remark = group.component.recursive ? ", grounded until nothing is new" : "";
        scene_.regions.push_back({text.grown(0, 5),
                                  {.kind = Link::Kind::Component, .component = group.id},
                                  "Component " + group.component.name + ": " +
                                      counted(group.component.rule_count, "rule") + remark});
        if (options_.foldable && group.component.rule_count > 1) draw_fold(group, {margin + 6, y});
    }

    void draw_fold(const Group& group, Point at) {
        Path triangle{{{at.x - 4.5F, at.y - 3}, {at.x + 4.5F, at.y - 3}, {at.x, at.y + 4}},
                      Ink::Muted,
                      Path::Style::Filled};
        if (group.folded)
            triangle.points = {{at.x - 3, at.y - 4.5F}, {at.x + 4, at.y}, {at.x - 3, at.y + 4.5F}};
        scene_.paths.push_back(std::move(triangle));
        scene_.regions.push_back({around(at, 12),
                                  {.kind = Link::Kind::Fold, .component = group.id},
                                  group.folded ? "Unfold" : "Fold"});
    }

    void draw_node(const Node& node, Rect box, float name_left, bool lit) {
        scene_.boxes.push_back({box, Ink::Surface, lit ? Ink::Accent : Ink::Line, 2, lit ? 2.0F : 1.0F});
        write_lines(scene_, node.lines, {box.left + padding.x, box.centre().y - height_of(node.lines) / 2});
        write(scene_, node.name, {name_left, box.centre().y}, lit ? Ink::Accent : Ink::Muted);
        scene_.regions.push_back({box, node.link, node.tooltip});
    }

    void draw_remark(const std::string& remark, const Link& link) {
        const Formula formula(link.kind == Link::Kind::More ? "… " + remark : remark);
        const Rect text = write(scene_, formula, {margin, scene_.size.y + 20}, Ink::Muted);
        scene_.regions.push_back({text, link});
        scene_.size = {std::max(scene_.size.x, text.right), scene_.size.y + 40};
    }

    const trace::Trace& trace_;
    const GraphOptions& options_;
    std::uint32_t first_;
    std::uint32_t end_;
    std::vector<Node> nodes_;
    std::size_t lines_ = 0; ///< Of all nodes.
    std::vector<Group> groups_;
    std::vector<std::uint32_t> node_of_; ///< For each rule in the window.
    std::vector<Rect> boxes_;
    Scene scene_;
};

} // namespace

Scene dependency_graph(const trace::Trace& trace, const GraphOptions& options) {
    return GraphLayout(trace, options).draw();
}

} // namespace groundling::figures
