#pragma once

#include "ui/fonts/glyphs.hpp"

struct GLFWwindow;
struct ImDrawData;

namespace groundling::web {

/// The GLFW window on the module's canvas, and what draws ImGui's triangles in it. ImGui's own backend
/// would bake and upload a font atlas of its own, and read back WebGL's state in every frame.
class Window {
public:
    Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    /// False without WebGL.
    bool is_open() const { return window_ != nullptr; }
    /// `width` and `height` are in device pixels.
    void show(const ImDrawData& shapes, ui::Glyphs::Band new_glyphs, int width, int height) const;

private:
    GLFWwindow* window_ = nullptr;
    int size_uniform_ = 0;
};

} // namespace groundling::web
