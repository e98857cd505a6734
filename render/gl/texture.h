#pragma once

#include "render/gl/handle.h"
#include "render/gl/rect.h"

namespace penumbra::gl {

/// Row 0 of every texture is the top of its picture; nothing is ever flipped. Lookups clamp at the edges and, but
/// for multisampled ones, filter linearly.
class Texture {
public:
    static constexpr int samples = 4;

    Texture() = default;
    static Texture plane(GLenum format, int width, int height, int levels = 1);
    static Texture layers(GLenum format, int width, int height, int count);
    static Texture volume(GLenum format, int width, int height, int depth);
    static Texture multisampled(GLenum format, int width, int height);

    /// Fills the whole of level 0.
    void upload(GLenum channels, GLenum type, const void* values) const;
    void clear(const Rect& part, const Vec4& value) const;
    void clear(const Rect& part, float value) const { clear(part, Vec4::Constant(value)); }
    void copyFrom(const Texture& source, const Rect& part, int left, int top) const;
    void set(GLenum parameter, GLint value) const { glTextureParameteri(name(), parameter, value); }

    [[nodiscard]] GLuint name() const { return handle_.name(); }
    [[nodiscard]] GLenum format() const { return format_; }
    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] int height() const { return height_; }
    [[nodiscard]] Rect rect() const { return {0, 0, width_, height_}; }

private:
    Texture(GLenum target, GLenum format, int width, int height, int depth);

    Handle handle_;
    GLenum target_ = 0;
    GLenum format_ = 0;
    int width_ = 0;
    int height_ = 0;
    int depth_ = 0;
};

/// The longest side that every OpenGL 4.5 driver allows.
constexpr int largestTexture = 16384;

} // namespace penumbra::gl
