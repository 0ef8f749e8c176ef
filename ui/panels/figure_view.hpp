#pragma once

#include "ui/figures/figures.hpp"
#include "ui/panels/panel.hpp"
#include "ui/widgets/scroller.hpp"

namespace groundling::ui {

/// A figure that the user pans, zooms, points at and clicks.
class FigureView {
public:
    Camera camera;

    /// Takes the zoom buttons off the right end of a heading.
    void draw_tools(const Context& context, Rect& heading);
    /// Moves the camera by this frame's input.
    void frame(const Context& context, const Rect& area, Extent extent);
    /// Moves the camera to the focus of a scene that lies `shift` down the figure.
    void reveal(const figures::Scene& scene, bool across, double shift = 0);
    /// Paints a scene that lies `shift` down the figure, with its header kept in sight. Follows a click
    /// on a rule, a component or a position, and gives the link that was clicked.
    std::optional<figures::Link> show(const Context& context, const figures::Scene& scene, double shift = 0);

private:
    /// The height of the header that stays in sight: 0 if it would cover too much.
    float pinned(const figures::Scene& scene) const;
    std::optional<figures::Link> show_part(const Context& context, const figures::Scene& scene,
                                           const Rect& part, double top) const;

    Rect area_{};
    Scroller scroller_;
};

/// Lays out tables so that they stay calm while they scroll, and with their atom sets if those fit.
class SteadyTable {
public:
    using Make = std::function<figures::Scene(const figures::TableOptions&)>;

    /// `room` is the width within which the atom sets are wanted.
    figures::Scene lay_out(figures::TableOptions options, float room, const Make& make);

private:
    std::vector<float> columns_;
    float too_narrow_ = 0;
};

inline Extent extent_of(const figures::Scene& scene) { return {scene.size.x, scene.size.y}; }

} // namespace groundling::ui
