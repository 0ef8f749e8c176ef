#include "ui/model/outline.hpp"
#include "ui/panels/panel.hpp"

namespace groundling::ui {
namespace {

class Timeline : public Panel {
public:
    void draw(const Context& context, Rect area) override {
        context.canvas.rule_above(area);
        track_ = {area.left + padding - 4, area.top + 9, area.right - padding + 4, area.bottom - 4};
        steps_ = context.trace.step_count();
        const Press press = context.canvas.press(area, "timeline");

        const float now = x_of(static_cast<double>(context.position.step) + progress_inside(context));
        const auto most = static_cast<Count>(std::max(1.0F, track_.width() / 5));
        for (const Stretch& stretch :
             stretches_.get({steps_, most}, [&] { return stretches(context.trace, most); }))
            draw_stretch(context.canvas, stretch, now);
        context.canvas.fill({now - 3, track_.top - 4, now + 3, track_.bottom + 4}, Tone::Panel, 3);
        context.canvas.fill({now - 2, track_.top - 3, now + 2, track_.bottom + 3}, Tone::Accent, 2);

        if (!press.hovered && !press.held) return;
        const float pointer = context.canvas.pointer().x;
        const double fraction = std::clamp((pointer - track_.left) / track_.width(), 0.0F, 1.0F);
        const Count step = std::min(steps_ - 1, static_cast<Count>(fraction * static_cast<double>(steps_)));
        if (press.held || press.clicked) return context.go({step});
        const trace::Step pointed = context.trace.step(step);
        const std::string where = whereabouts(context.trace, pointed);
        context.canvas.tooltip(area, where.empty() ? pointed.title : where + " · " + pointed.title);
    }

private:
    static double progress_inside(const Context& context) {
        if (!context.position.inside) return 0.5;
        return 0.5 + 0.5 * static_cast<double>(context.position.row + 1) /
                         static_cast<double>(context.step.rows + 1);
    }

    float x_of(double step) const {
        return track_.left + track_.width() * static_cast<float>(step / static_cast<double>(steps_));
    }

    void draw_stretch(Canvas& canvas, const Stretch& stretch, float now) const {
        const auto first = static_cast<double>(stretch.steps.first);
        Rect rect{x_of(first), track_.top, x_of(first + static_cast<double>(stretch.steps.count)),
                  track_.bottom};
        const float gap = rect.width() > 12 ? 2 : 1;
        rect.right = std::max(rect.left + 1, rect.right - gap);
        canvas.fill(rect, Tone::Track, 3);
        if (now > rect.left)
            canvas.fill({rect.left, rect.top, std::min(now, rect.right), rect.bottom}, Tone::AccentTrack, 3);
        for (const Count step : stretch.iterations) {
            const float x = x_of(static_cast<double>(step));
            canvas.fill({x - 1, rect.bottom - 5, x, rect.bottom}, Tone::Panel);
        }
        const Style style{Face::Sans, 11, now >= rect.left ? Tone::Text : Tone::Muted};
        const float width = canvas.width(stretch.label, style);
        const bool under_thumb = now > rect.left && now < rect.left + width + 8;
        if (width + 8 <= rect.width() && !under_thumb) canvas.label(rect.grown(-4, 0), stretch.label, style);
    }

    Rect track_{};
    Count steps_ = 0;
    Cached<std::pair<Count, Count>, std::vector<Stretch>> stretches_;
};

} // namespace

std::unique_ptr<Panel> make_timeline() { return std::make_unique<Timeline>(); }

} // namespace groundling::ui
