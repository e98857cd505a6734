#pragma once

#include "render/showcase/gpu_pieces.h"
#include "render/showcase/lookout_maps.h"

namespace penumbra::showcase {

/// The shadow maps of the virtual lights. Each light has one of the real parts, which lasts until it moves, and one
/// that fits closely round the virtual objects.
class LightMaps {
public:
    void forgetSite() { real_.forget(); }

    /// `solvedAreas` leaves out the area lights, whose shadows radiosity holds.
    void update(gl::Device& device, const GpuPieces& pieces, const Box& siteBounds, const Showing& showing,
                bool solvedAreas);

    /// Appends a light's two lookouts.
    void describe(std::size_t light, std::vector<Vec4>& block) const;
    void bind(gl::Program& program, const gl::Device& device) const;

private:
    void drawVeils(gl::Device& device, const GpuPieces& pieces);

    LookoutMaps real_;
    LookoutMaps virtual_;
    gl::Texture veils_ = gl::Texture::layers(GL_RG32F, 1, 1, 1);
    int veilLayers_ = 0;
};

} // namespace penumbra::showcase
