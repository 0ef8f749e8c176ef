#include "ui/panels/figure_view.hpp"

#include <cmath>

namespace groundling::ui {
namespace {

using figures::Link;
using Axis = Scroller::Axis;

void follow(const Context& context, const Link& link) {
    if (link.kind == Link::Kind::Rule) context.session.highlight.select(context.session.source_of(link.rule));
    if (link.kind == Link::Kind::Position) context.go(link.position);
    if (link.kind != Link::Kind::Component) return;
    const trace::StepRange steps = context.trace.component(link.component).steps;
    if (steps.count > 0) context.go({steps.first});
}

} // namespace

figures::Scene SteadyTable::lay_out(figures::TableOptions options, float room, const Make& make) {
    options.columns = columns_;
    options.atom_sets = room > too_narrow_;
    figures::Scene scene = make(options);
    if (options.atom_sets && 0.85F * scene.size.x > room) {
        too_narrow_ = room;
        options.atom_sets = false;
        scene = make(options);
    }
    columns_ = scene.columns;
    return scene;
}

void FigureView::draw_tools(const Context& context, Rect& heading) {
    Toolbar tools(context.canvas, heading, Align::Right);
    const auto zoom = [&](Action action, Button button) {
        button.look = Button::Look::Plain;
        const bool hidden = context.narrow && button.label.empty();
        return hidden ? context.action == action : view_tool(context, tools, action, std::move(button));
    };
    const std::string percent = std::to_string(std::lround(camera.zoom() * 100)) + "%";
    if (zoom(Action::ZoomIn, {"", Icon::Plus, "Zoom in"})) camera.zoom_by(1.25F, {});
    if (zoom(Action::ZoomToFit, {percent, Icon::None, "Zoom to fit, or to full size"})) camera.toggle_fit();
    if (zoom(Action::ZoomOut, {"", Icon::Minus, "Zoom out"})) camera.zoom_by(0.8F, {});
}

void FigureView::frame(const Context& context, const Rect& area, Extent extent) {
    Canvas& canvas = context.canvas;
    area_ = area;
    const float labelled_zoom = camera.zoom();
    camera.frame(extent, {area.width(), area.height()});
    if (camera.zoom() != labelled_zoom) canvas.wake_in(0);
    if (const auto start = scroller_.drag_bar(canvas, area, Axis::Down, camera.down()))
        camera.jump_down(*start);
    if (const auto start = scroller_.drag_bar(canvas, area, Axis::Across, camera.across()))
        camera.jump_across(*start);
    const Point pointer = canvas.pointer();
    if (canvas.pinch != 1 && area.contains(pointer))
        camera.zoom_by(canvas.pinch, {pointer.x - area.left, pointer.y - area.top});
    camera.pan(scroller_.distance(canvas, area));
    camera.pan(panning(context.action));
    if (context.action == Action::PageUp) camera.pan({0, -0.8F * area.height()});
    if (context.action == Action::PageDown) camera.pan({0, 0.8F * area.height()});
}

float FigureView::pinned(const figures::Scene& scene) const {
    return scene.header > 0 && scene.header * camera.zoom() < 0.4F * area_.height() ? scene.header + 1 : 0;
}

void FigureView::reveal(const figures::Scene& scene, bool across, double shift) {
    camera.reveal_down(scene.focus, shift, pinned(scene));
    if (across) camera.reveal_across(scene.focus);
}

std::optional<Link> FigureView::show(const Context& context, const figures::Scene& scene, double shift) {
    Rect body = area_;
    const bool scrolled = camera.top() > 0;
    const Rect header = cut_top(body, scrolled ? std::ceil(pinned(scene) * camera.zoom()) : 0);
    std::optional<Link> clicked = show_part(context, scene, body, camera.top() - shift);
    if (header.height() > 0) {
        if (const auto link = show_part(context, scene, header, 0)) clicked = link;
    } else if (scrolled) {
        context.canvas.rule_above(area_);
    }
    scroller_.draw_bar(context.canvas, area_, Axis::Down, camera.down());
    scroller_.draw_bar(context.canvas, area_, Axis::Across, camera.across());
    if (clicked) follow(context, *clicked);
    return clicked;
}

/// `top` is the scene's y at the top of the view.
std::optional<Link> FigureView::show_part(const Context& context, const figures::Scene& scene,
                                          const Rect& part, double top) const {
    Canvas& canvas = context.canvas;
    const Scope scope(part, static_cast<Count>(part.top));
    const float zoom = camera.zoom();
    const figures::Viewport viewport{{area_.left - std::round(static_cast<float>(camera.left()) * zoom),
                                      area_.top - std::round(static_cast<float>(top) * zoom)},
                                     zoom};
    canvas.paint(scene, viewport.origin, zoom);

    const figures::Region* region =
        canvas.is_hovered(part) ? scene.region_at(viewport.to_scene(canvas.pointer())) : nullptr;
    if (region == nullptr) return std::nullopt;
    const Point corner = viewport.to_screen({region->rect.left, region->rect.top});
    const Rect rect{corner.x, corner.y, corner.x + region->rect.width() * zoom,
                    corner.y + region->rect.height() * zoom};
    canvas.tooltip(rect, region->tooltip);
    if (region->link.kind == Link::Kind::Note) return std::nullopt;
    if (region->link.kind == Link::Kind::Rule) {
        context.session.highlight.pointed = context.session.source_of(region->link.rule);
    } else {
        canvas.outline(rect, Tone::Faint, 4);
    }
    return canvas.press(rect, "region").clicked ? std::optional(region->link) : std::nullopt;
}

} // namespace groundling::ui
