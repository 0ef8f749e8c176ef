#include "web/canvas/window.hpp"

#include <GLES2/gl2.h>
#include <imgui.h>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <cmath>
#include <cstddef>

namespace groundling::web {
namespace {

constexpr const char* vertex_shader = R"(
uniform vec2 size;
attribute vec2 position, texel;
attribute vec4 colour;
varying vec2 at;
varying vec4 tint;
void main() {
    at = texel;
    tint = colour;
    gl_Position = vec4((2.0 * position / size - 1.0) * vec2(1, -1), 0, 1);
})";

constexpr const char* fragment_shader = R"(
precision highp float;
uniform sampler2D atlas;
varying vec2 at;
varying vec4 tint;
void main() { gl_FragColor = vec4(tint.rgb, tint.a * texture2D(atlas, at).a); })";

void attach_shader(GLuint program, GLenum kind, const char* source) {
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

/// WebGL takes an offset into a buffer in the place of a pointer.
const void* offset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes); // NOLINT(performance-no-int-to-ptr)
}

GLuint use_program() {
    std::array<GLuint, 2> buffers{};
    glGenBuffers(2, buffers.data());
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);

    const GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, vertex_shader);
    attach_shader(program, GL_FRAGMENT_SHADER, fragment_shader);
    const auto attribute = [program](GLuint index, const char* name, int size, GLenum type,
                                     std::size_t start) {
        glBindAttribLocation(program, index, name);
        glEnableVertexAttribArray(index);
        glVertexAttribPointer(index, size, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE, sizeof(ImDrawVert),
                              offset(start));
    };
    attribute(0, "position", 2, GL_FLOAT, offsetof(ImDrawVert, pos));
    attribute(1, "texel", 2, GL_FLOAT, offsetof(ImDrawVert, uv));
    attribute(2, "colour", 4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col));
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}

void use_atlas() {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    // Glyphs lie on the pixel grid and are never scaled.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, ui::Glyphs::width, ui::Glyphs::height, 0, GL_ALPHA,
                 GL_UNSIGNED_BYTE, nullptr);
}

} // namespace

Window::Window() {
    glfwInit();
    glfwWindowHint(GLFW_ALPHA_BITS, 0);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    window_ = glfwCreateWindow(1, 1, "", nullptr, nullptr);
    if (window_ == nullptr) return;
    glfwMakeContextCurrent(window_);
    size_uniform_ = glGetUniformLocation(use_program(), "size");
    use_atlas();
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_SCISSOR_TEST);
}

Window::~Window() {
    if (window_ != nullptr) glfwDestroyWindow(window_);
    glfwTerminate();
}

void Window::show(const ImDrawData& shapes, ui::Glyphs::Band new_glyphs, int width, int height) const {
    if (new_glyphs.rows > 0)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, new_glyphs.top, ui::Glyphs::width, new_glyphs.rows, GL_ALPHA,
                        GL_UNSIGNED_BYTE, new_glyphs.coverage);
    glViewport(0, 0, width, height);
    glUniform2f(size_uniform_, shapes.DisplaySize.x, shapes.DisplaySize.y);
    const float ratio = static_cast<float>(width) / shapes.DisplaySize.x;
    const auto pixels = [ratio](float length) { return static_cast<int>(std::lround(length * ratio)); };
    for (const ImDrawList* list : shapes.CmdLists) {
        glBufferData(GL_ARRAY_BUFFER, list->VtxBuffer.size_in_bytes(), list->VtxBuffer.Data, GL_STREAM_DRAW);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, list->IdxBuffer.size_in_bytes(), list->IdxBuffer.Data,
                     GL_STREAM_DRAW);
        for (const ImDrawCmd& command : list->CmdBuffer) {
            const ImVec4 clip = command.ClipRect;
            glScissor(pixels(clip.x), height - pixels(clip.w), pixels(clip.z) - pixels(clip.x),
                      pixels(clip.w) - pixels(clip.y));
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_INT,
                           offset(command.IdxOffset * sizeof(ImDrawIdx)));
        }
    }
}

} // namespace groundling::web
