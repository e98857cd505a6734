#include "render/gl/texture.h"

#include <cassert>

namespace penumbra::gl {

Texture::Texture(GLenum target, GLenum format, int width, int height, int depth)
    : target_(target), format_(format), width_(width), height_(height), depth_(depth) {
    assert(width > 0 && height > 0 && depth > 0);
    GLuint created = 0;
    glCreateTextures(target, 1, &created);
    handle_ = {created, [](GLuint owned) { glDeleteTextures(1, &owned); }};
    if (target != GL_TEXTURE_2D_MULTISAMPLE) {
        set(GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
            set(axis, GL_CLAMP_TO_EDGE);
        }
    }
}

Texture Texture::plane(GLenum format, int width, int height, int levels) {
    Texture texture(GL_TEXTURE_2D, format, width, height, 1);
    glTextureStorage2D(texture.name(), levels, format, width, height);
    if (levels > 1) {
        texture.set(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    }
    return texture;
}

Texture Texture::layers(GLenum format, int width, int height, int count) {
    Texture texture(GL_TEXTURE_2D_ARRAY, format, width, height, count);
    glTextureStorage3D(texture.name(), 1, format, width, height, count);
    return texture;
}

Texture Texture::volume(GLenum format, int width, int height, int depth) {
    Texture texture(GL_TEXTURE_3D, format, width, height, depth);
    glTextureStorage3D(texture.name(), 1, format, width, height, depth);
    return texture;
}

Texture Texture::multisampled(GLenum format, int width, int height) {
    Texture texture(GL_TEXTURE_2D_MULTISAMPLE, format, width, height, 1);
    glTextureStorage2DMultisample(texture.name(), samples, format, width, height, GL_TRUE);
    return texture;
}

void Texture::upload(GLenum channels, GLenum type, const void* values) const {
    if (target_ == GL_TEXTURE_2D) {
        glTextureSubImage2D(name(), 0, 0, 0, width_, height_, channels, type, values);
    } else {
        glTextureSubImage3D(name(), 0, 0, 0, 0, width_, height_, depth_, channels, type, values);
    }
}

void Texture::clear(const Rect& part, const Vec4& value) const {
    if (const Rect inside = part & rect(); !inside.empty()) {
        const bool depth = format_ == GL_DEPTH_COMPONENT32F || format_ == GL_DEPTH_COMPONENT16;
        glClearTexSubImage(name(), 0, inside.left, inside.top, 0, inside.width(), inside.height(), depth_,
                           depth ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, value.data());
    }
}

void Texture::copyFrom(const Texture& source, const Rect& part, int left, int top) const {
    glCopyImageSubData(source.name(), source.target_, 0, part.left, part.top, 0, name(), target_, 0, left, top, 0,
                       part.width(), part.height(), 1);
}

} // namespace penumbra::gl
