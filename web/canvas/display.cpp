// The `Display` of module.d.ts: frames and input.

#include "ui/tracer.hpp"
#include "web/canvas/window.hpp"

#include <emscripten/bind.h>
#include <imgui.h>

namespace groundling::web {
namespace {

using emscripten::val;

ui::SystemFont system_font_from(const val& font) {
    const auto advance = [font](ui::Face face, char32_t code) {
        return font.call<float>("advance", static_cast<int>(face), static_cast<int>(code));
    };
    const auto draw = [font](ui::Face face, char32_t code, float em) {
        const val bitmap = font.call<val>("draw", static_cast<int>(face), static_cast<int>(code), em);
        const auto coverage = bitmap["coverage"].as<std::string>();
        return ui::Bitmap{bitmap["left"].as<int>(),
                          bitmap["top"].as<int>(),
                          bitmap["width"].as<int>(),
                          bitmap["height"].as<int>(),
                          {coverage.begin(), coverage.end()}};
    };
    return {advance, draw};
}

class Display {
public:
    Display(ui::Session& session, const val& system_font) : tracer_(session, system_font_from(system_font)) {}

    bool open() {
        if (!window_.emplace().is_open()) close();
        tracer_.canvas.glyphs.clear();
        return window_.has_value();
    }
    void close() { window_.reset(); }
    void set_dark(bool dark) { tracer_.canvas.theme = dark ? ui::Theme::Dark : ui::Theme::Light; }

    val frame(int width, int height, float pixel_ratio, double milliseconds) {
        tracer_.canvas.pixel_ratio = pixel_ratio;
        const ui::Point size{static_cast<float>(width) / pixel_ratio,
                             static_cast<float>(height) / pixel_ratio};
        const ui::Tracer::Frame frame = tracer_.frame(size, milliseconds / 1000);
        window_->show(*frame.shapes, tracer_.canvas.glyphs.take_changes(), width, height);
        val result = val::object();
        if (frame.next) result.set("next", *frame.next * 1000);
        result.set("pointing", frame.pointing);
        return result;
    }

    bool key(const std::string& name) { return tracer_.press(name); }
    void point(float x, float y, bool touch) {
        tracer_.canvas.touched = touch;
        io_.AddMouseSourceEvent(touch ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
        io_.AddMousePosEvent(x, y);
    }
    void leave() { io_.AddMousePosEvent(-FLT_MAX, -FLT_MAX); }
    void button(bool down) { io_.AddMouseButtonEvent(ImGuiMouseButton_Left, down); }
    void wheel(float x, float y) { io_.AddMouseWheelEvent(x, y); }
    void pinch(float factor) { tracer_.canvas.pinch *= factor; }

private:
    ui::Tracer tracer_;
    ImGuiIO& io_ = ImGui::GetIO();
    std::optional<Window> window_;
};

} // namespace

EMSCRIPTEN_BINDINGS(display) {
    emscripten::class_<Display>("Display")
        .constructor<ui::Session&, const val&>()
        .function("open", &Display::open)
        .function("close", &Display::close)
        .function("setDark", &Display::set_dark)
        .function("frame", &Display::frame)
        .function("key", &Display::key)
        .function("point", &Display::point)
        .function("leave", &Display::leave)
        .function("button", &Display::button)
        .function("wheel", &Display::wheel)
        .function("pinch", &Display::pinch);
}

} // namespace groundling::web
