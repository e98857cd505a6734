#pragma once

#include "render/lighting/shadow_frame.h"
#include "render/objects/solid.h"
#include "render/passes/gpu_model.h"

namespace penumbra {

/// Points on which sampled_shadow.frag is run.
struct SampledReceivers {
    const gl::Texture& positions;
    const gl::Texture& normals;
    int searchCount;
    int filterCount;
    Vec2 origin = Vec2::Zero(); ///< of their first pixel, on the canvas
};

/// Shadow maps of one size, side by side in one texture.
class DepthMaps {
public:
    DepthMaps() = default;
    /// The side is halved until they fit a texture.
    DepthMaps(int count, int side);

    /// Takes a frame for each map. Of a closed model only the front faces are drawn.
    void draw(gl::Device& device, std::vector<ShadowFrame> frames, const GpuModel& model, const Affine& worldFromModel,
              bool closed);

    /// A map, and how many metres from a receiver its blockers may be.
    struct Cascade {
        int map;
        float reach;
    };

    /// Makes sampled_shadow.frag current for a map, and for a wider one where that ends.
    gl::Program& useSampledShadow(gl::Device& device, const SampledReceivers& receivers, Cascade near,
                                  std::optional<Cascade> far = {}) const;

    /// Whether a map's penumbrae are a few texels wide at most.
    [[nodiscard]] bool narrow(Cascade cascade) const { return widestSearch(cascade) <= 6; }

    /// Makes narrow_shadows.frag current for up to four narrow maps, one for each channel.
    gl::Program& useNarrowShadows(gl::Device& device, const SampledReceivers& receivers,
                                  std::span<const Cascade> cascades) const;

    /// Whether a map shows all that can shade a ball.
    [[nodiscard]] bool holds(Cascade cascade, const Ball& ball) const;

    [[nodiscard]] int count() const { return count_; }
    [[nodiscard]] int side() const { return side_; }
    [[nodiscard]] int columns() const { return columns_; }
    [[nodiscard]] int rows() const { return (count_ + columns_ - 1) / columns_; }
    [[nodiscard]] const ShadowFrame& frame(int map) const { return frames_[map]; }
    [[nodiscard]] const gl::Texture& texture() const { return texture_; }

private:
    [[nodiscard]] Rect cell(int map) const;
    [[nodiscard]] float widestSearch(Cascade cascade) const;
    void bind(gl::Program& program, const std::string& as, Cascade cascade) const;

    gl::Program& bindShared(gl::Program& program, const gl::Device& device, const SampledReceivers& receivers) const;

    int count_ = 0;
    int side_ = 0;
    int columns_ = 1;
    gl::Texture texture_;
    std::vector<ShadowFrame> frames_;
};

} // namespace penumbra
