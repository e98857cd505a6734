#pragma once

#include "render/gl/device.h"

namespace penumbra {

/// The real layer in small squares, with a note of those that each sharp light's shadows may touch. A shadow covers
/// little of the region in which it could fall, and only its tiles are drawn at every pixel.
class ShadowTiles {
public:
    static constexpr int side = 8; ///< a canvas is a whole number of them

    ShadowTiles() = default;
    ShadowTiles(gl::Device& device, const gl::Texture& positions);

    /// The tiles that some pixels lie in.
    static Rect holding(const Rect& pixels);

    /// For touched_tiles.frag: a ball round each tile's surfaces, and what it multiplies.
    [[nodiscard]] const gl::Texture& balls() const { return balls_; }
    [[nodiscard]] const gl::Texture& untouched() const { return untouched_; }

    /// The vertex shader of a program for `draw`.
    static constexpr const char* vertexShader = "real/tiles.vert";

    /// Runs the current program on the tiles among `pixels` that are touched in any of the channels.
    void draw(gl::Device& device, gl::Program& program, const Vec4& channels, const Rect& pixels) const;

private:
    gl::Texture balls_;
    gl::Texture untouched_;
};

} // namespace penumbra
