#pragma once

#include "render/lighting/shadow_frame.h"
#include "render/passes/gpu_model.h"

namespace penumbra {

/// Shadow maps of one size, side by side in one texture.
class DepthMaps {
public:
    DepthMaps() = default;
    /// The side is halved until they fit a texture.
    DepthMaps(int count, int side);

    /// Takes a frame for each map.
    void draw(gl::Device& device, std::vector<ShadowFrame> frames, const GpuModel& model, const Affine& worldFromModel);

    /// Hands a map to sampled_shadow.frag as its `near` or `far` one. It looks for blockers up to `reach` metres away.
    void bind(gl::Device& device, gl::Program& program, const std::string& as, int map, float reach) const;

    [[nodiscard]] int count() const { return count_; }
    [[nodiscard]] int side() const { return side_; }
    [[nodiscard]] int columns() const { return columns_; }
    [[nodiscard]] int rows() const { return (count_ + columns_ - 1) / columns_; }
    [[nodiscard]] const ShadowFrame& frame(int map) const { return frames_[map]; }
    [[nodiscard]] const gl::Texture& texture() const { return texture_; }

private:
    [[nodiscard]] Rect cell(int map) const;

    int count_ = 0;
    int side_ = 0;
    int columns_ = 1;
    gl::Texture texture_;
    std::vector<ShadowFrame> frames_;
};

/// How many lookups a sampled shadow takes.
struct SampleCounts {
    int search;
    int filter;
};

/// Makes sampled_shadow.frag current, for receivers whose first pixel lies at `origin` of the canvas.
gl::Program& useSampledShadow(gl::Device& device, bool cascaded, const gl::Texture& positions,
                              const gl::Texture& normals, SampleCounts counts, const Vec2& origin = Vec2::Zero());

} // namespace penumbra
