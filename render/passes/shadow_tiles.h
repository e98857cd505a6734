#pragma once

#include "render/gl/device.h"

namespace penumbra {

/// The real layer in small squares, with notes of those that need work at every pixel: few do, since a shadow covers
/// little of the region in which it could fall, and soft light is even on most surfaces.
class ShadowTiles {
public:
    static constexpr int side = 8; ///< a canvas is a whole number of them

    ShadowTiles() = default;
    /// The textures and the grid are those of tile_bounds.frag and tile_unevenness.frag.
    ShadowTiles(gl::Device& device, const gl::Texture& positions, const gl::Texture& guided,
                const gl::Texture& coarseShare, const Vec4& softGrid);

    /// For when the soft light's share has changed.
    void measureUnevenness(gl::Device& device, const gl::Texture& guided, const gl::Texture& coarseShare,
                           const Vec4& softGrid, const Rect& pixels) const;

    /// The tiles that some pixels lie in, and the pixels of those.
    static Rect holding(const Rect& pixels);
    static Rect whole(const Rect& pixels);

    /// For touched_tiles.frag: a ball round each tile's surfaces, and what it multiplies.
    [[nodiscard]] const gl::Texture& balls() const { return balls_; }
    [[nodiscard]] const gl::Texture& untouched() const { return untouched_; }

    /// Finds the kinds of tile_kinds.glsl, once `untouched` is finished.
    void classify(gl::Device& device, const gl::Texture& coarseRatio, int softStep, const Rect& pixels) const;
    [[nodiscard]] const gl::Texture& kinds() const { return kinds_; }

    /// The vertex shader of a program for the two below.
    static constexpr const char* vertexShader = "real/tiles.vert";

    /// Run the current program on the tiles among `pixels` that one sharp light's shadows touch, or that are detailed
    /// or were so before the last `classify`.
    void drawTouched(gl::Device& device, gl::Program& program, int channel, const Rect& pixels) const;
    void drawDetailed(gl::Device& device, gl::Program& program, const Rect& pixels) const;

private:
    gl::Texture balls_;
    gl::Texture unevenness_;
    gl::Texture untouched_;
    gl::Texture kinds_;
};

} // namespace penumbra
