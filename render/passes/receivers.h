#pragma once

#include "render/gl/texture.h"

namespace penumbra {

/// Points at which soft light is computed, one in each texel: a real layer's pixels, or a virtual model's vertices.
struct Receivers {
    static constexpr int fitTexels = 7;

    gl::Texture positions;
    gl::Texture normals;
    gl::Texture radianceFits;      ///< the empty site's ambient radiance
    gl::Texture ambientIrradiance; ///< what that gives
    gl::Texture mask;              ///< the shadows of the batch of lights at hand
    gl::Texture passed;            ///< the share of the ambient irradiance that gets past the objects
    gl::Texture bounce;            ///< the irradiance that the objects send

    Receivers() = default;
    Receivers(int width, int height)
        : positions(gl::Texture::plane(GL_RGBA32F, width, height)), normals(halves(width, height)),
          radianceFits(gl::Texture::layers(GL_RGBA16F, width, height, fitTexels)),
          ambientIrradiance(halves(width, height)), mask(gl::Texture::plane(GL_RGBA8, width, height)),
          passed(halves(width, height)), bounce(halves(width, height)) {}

    [[nodiscard]] Rect rect() const { return positions.rect(); }

    /// Another value for each point.
    [[nodiscard]] gl::Texture makeValues() const { return halves(positions.width(), positions.height()); }

    [[nodiscard]] gl::Texture makeMask() const {
        return gl::Texture::plane(GL_RGBA8, positions.width(), positions.height());
    }

private:
    static gl::Texture halves(int width, int height) { return gl::Texture::plane(GL_RGBA16F, width, height); }
};

} // namespace penumbra
