#pragma once

#include "render/showcase/gpu_pieces.h"
#include "render/showcase/lookout_maps.h"

namespace penumbra::showcase {

/// For each eye: how far the real parts are, and where a virtual object stands in front of them.
class OcclusionMasks {
public:
    void setExhibit(const Exhibit& exhibit);
    void update(gl::Device& device, const GpuPieces& pieces, const std::vector<Eye>& eyes);

    void describe(std::size_t eye, std::vector<Vec4>& block) const { site_.describe(eye, block); }
    void bind(gl::Program& program, const gl::Device& device) const;

private:
    LookoutMaps site_;
    std::vector<Vec2> softnessTexels_; ///< by eye
    gl::Texture sharp_;
    gl::Texture halfway_;
    gl::Texture masks_;
};

/// Sets the uniforms of showcase/gates.glsl, for a picture of this size.
void setGates(gl::Program& program, const Eye& eye, const Vec2& size);

} // namespace penumbra::showcase
