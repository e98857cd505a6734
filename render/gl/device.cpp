#include "render/gl/device.h"

#include <array>
#include <cassert>

namespace penumbra::gl {
namespace {

void attach(GLuint framebuffer, GLenum point, const Attachment& attachment) {
    const GLuint name = attachment.texture != nullptr ? attachment.texture->name() : 0;
    if (attachment.layer < 0) {
        glNamedFramebufferTexture(framebuffer, point, name, attachment.level);
    } else {
        glNamedFramebufferTextureLayer(framebuffer, point, name, attachment.level, attachment.layer);
    }
}

void enable(GLenum feature, bool on) {
    on ? glEnable(feature) : glDisable(feature);
}

} // namespace

Device::Device() : noAttributes_(makeVertexArray()) {
    GLuint name = 0;
    glCreateFramebuffers(1, &name);
    framebuffer_ = {name, [](GLuint owned) { glDeleteFramebuffers(1, &owned); }};
    glCreateSamplers(1, &name);
    comparing_ = {name, [](GLuint owned) { glDeleteSamplers(1, &owned); }};
    glSamplerParameteri(name, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glSamplerParameteri(name, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glSamplerParameteri(name, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glSamplerParameteri(name, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glSamplerParameteri(name, GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL);
    reset();
}

void Device::reset() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    // With y down, OpenGL sees every picture in a mirror.
    glFrontFace(GL_CW);
    glDisable(GL_DITHER);
    glEnable(GL_PROGRAM_POINT_SIZE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
}

void Device::drawTo(const Target& target) {
    std::array<GLenum, 8> points{};
    for (GLuint i = 0; i < std::max(coloursAttached_, target.colours.size()); ++i) {
        points.at(i) = GL_COLOR_ATTACHMENT0 + i;
        attach(framebuffer_.name(), points.at(i), i < target.colours.size() ? target.colours[i] : Attachment());
    }
    coloursAttached_ = target.colours.size();
    glNamedFramebufferDrawBuffers(framebuffer_.name(), static_cast<GLsizei>(coloursAttached_), points.data());
    attach(framebuffer_.name(), GL_DEPTH_ATTACHMENT, target.depth);

    glDisable(GL_BLEND);
    for (GLuint i = 0; i < target.blends.size(); ++i) {
        if (target.blends[i] != Blend::Replace) {
            const bool add = target.blends[i] == Blend::Add;
            glEnablei(GL_BLEND, i);
            glBlendFunci(i, add ? GL_ONE : GL_ZERO, add ? GL_ONE : GL_SRC_COLOR);
        }
    }
    enable(GL_DEPTH_TEST, target.depth.texture != nullptr);
    glDepthFunc(target.depthTest);
    glDepthMask(target.writeDepth ? GL_TRUE : GL_FALSE);
    enable(GL_CULL_FACE, target.cullBackFaces);

    const Attachment& first = target.colours.empty() ? target.depth : target.colours.front();
    whole_ = {0, 0, std::max(first.texture->width() >> first.level, 1),
              std::max(first.texture->height() >> first.level, 1)};
    viewOn(whole_);
    glDisable(GL_SCISSOR_TEST);
}

void Device::clipTo(const Rect& part) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(part.left, part.top, part.width(), part.height());
}

void Device::viewOn(const Rect& part) {
    glViewport(part.left, part.top, part.width(), part.height());
}

void Device::clearDepth(float value) {
    glClearBufferfv(GL_DEPTH, 0, &value);
}

Program& Device::use(const std::string& vertex, const std::string& fragment, const std::vector<std::string>& defines) {
    std::string key = vertex + ' ' + fragment;
    for (const std::string& define : defines) {
        key += ' ' + define;
    }
    current_ = &programs_.try_emplace(key, vertex, fragment, defines).first->second;
    current_->use();
    return *current_;
}

Program& Device::useForFill(const std::string& fragment, const std::vector<std::string>& defines) {
    return use("polygon.vert", fragment, defines);
}

void Device::fill(std::span<const Vec2> polygon) {
    std::array<Vec2, 32> corners;
    assert(polygon.size() <= corners.size());
    if (polygon.size() < 3) {
        return;
    }
    std::ranges::transform(polygon, corners.begin(), [&](const Vec2& pixel) -> Vec2 {
        return 2 * pixel.cwiseQuotient(whole_.size()) - Vec2::Ones();
    });
    current_->set("corners", std::span<const Vec2>(corners.data(), polygon.size()));
    glBindVertexArray(noAttributes_.name());
    glDrawArrays(GL_TRIANGLE_FAN, 0, static_cast<GLsizei>(polygon.size()));
}

void Device::fill(const Rect& part) {
    if (!part.empty()) {
        fill(std::array<Vec2, 4>{
            {{part.left, part.top}, {part.right, part.top}, {part.right, part.bottom}, {part.left, part.bottom}}});
    }
}

void Device::drawPoints(int count) const {
    glBindVertexArray(noAttributes_.name());
    glDrawArrays(GL_POINTS, 0, count);
}

void Device::drawQuads(int count) const {
    glBindVertexArray(noAttributes_.name());
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, count);
}

} // namespace penumbra::gl
