#pragma once

#include "render/passes/canvas.h"
#include "render/passes/gpu_bake.h"
#include "render/passes/gpu_site_light.h"
#include "render/passes/shadow_pyramids.h"

namespace penumbra {

/// A virtual object as the light meets it: where it stands, its shadow maps, and its occlusion field.
/// Lights are numbered as `GpuSiteLight::sources` are.
class Occluder {
public:
    /// How far from its centre an object changes the ambient light, in radii. Beyond, it hides under 1% of the sky.
    static constexpr float fieldReach = 5;

    /// `light` must outlive it.
    Occluder(Shared<GpuBake> bake, const GpuSiteLight& light, int mapSide);

    /// Moves it and draws its maps. `reshaped` is how far a clip has moved any part of it besides, in radii.
    void place(gl::Device& device, const Affine& worldFromModel, float reshaped = 0);
    /// Then blurs them: see `ShadowPyramids::drawLevel`.
    bool drawLevel(gl::Device& device, int level) const;

    /// Weakens all that it does to the light on others. Returns whether that is a change.
    bool fade(float opacity) { return justFaded_ = std::exchange(opacity_, opacity) != opacity; }
    [[nodiscard]] float opacity() const { return opacity_; }
    [[nodiscard]] bool justFaded() const { return justFaded_; }

    [[nodiscard]] const GpuBake& bake() const { return *bake_; }
    [[nodiscard]] const Affine& worldFromModel() const { return worldFromModel_; }
    [[nodiscard]] const Mat3& rotation() const { return rotation_; }
    [[nodiscard]] const Ball& ball() const { return ball_; }

    /// The eight corners of each of its slices in turn.
    [[nodiscard]] const std::vector<Vec3>& hull() const { return hull_; }
    [[nodiscard]] float scale() const { return ball_.radius / bake_->baked->ball.radius; }

    [[nodiscard]] bool mayShade(int light, const Ball& other) const;
    [[nodiscard]] bool fieldReaches(const Ball& other) const;
    /// Whether it may change any light that falls within a ball.
    [[nodiscard]] bool affects(const Ball& other) const;

    /// A generous estimate of the share by which its last move changed the light within a ball. Endless if a sharp
    /// shadow may fall there.
    [[nodiscard]] float changeBroughtTo(const Ball& other) const;

    /// Holds its shadow on receivers that are `spacing` metres apart and no lower than `floorZ`.
    [[nodiscard]] ShadowVolume shadowVolume(int light, float spacing, float floorZ) const;

    /// Hands one light of a batch to a program that reads its pyramid: blurred_shadow.frag or touched_tiles.frag.
    gl::Program& bindPyramid(gl::Program& program, const gl::Texture& positions, const LightBatch& batch, int channel,
                             float spacing) const;
    /// Makes blurred_shadow.frag current.
    gl::Program& useBlurredShadow(gl::Device& device, const gl::Texture& positions, const LightBatch& batch,
                                  int channel, float spacing) const {
        return bindPyramid(device.useForFill("shadows/blurred_shadow.frag"), positions, batch, channel, spacing);
    }
    /// Multiplies its sharp shadows, unfaded, into the current target, each within its polygon. Returns whether they
    /// are noisy.
    bool drawSampledShadows(gl::Device& device, const SampledReceivers& receivers,
                            const std::vector<Polygon>& shadows) const;
    /// Makes object_field.frag current. `glow` is the object's radiance, as `Actor` computes it.
    gl::Program& useField(gl::Device& device, const Receivers& receivers, const gl::Texture& glow) const;

private:
    [[nodiscard]] std::pair<const ShadowPyramids&, int> mapOf(int light) const;

    Shared<GpuBake> bake_;
    const GpuSiteLight* light_;
    ShadowPyramids sharp_;
    ShadowPyramids soft_;
    std::vector<float> lastDepths_;
    Affine worldFromModel_ = Affine::Identity();
    Mat3 rotation_ = Mat3::Identity();
    Ball ball_;
    std::vector<Vec3> hull_;
    float lastStep_ = 0; ///< how far any part of it moved, in radii
    float opacity_ = 1;
    bool justFaded_ = false;
};

} // namespace penumbra
