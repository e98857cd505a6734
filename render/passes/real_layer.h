#pragma once

#include "render/passes/pipeline.h"
#include "render/passes/shadow_masks.h"

namespace penumbra {

/// The real surfaces on a canvas, and the ratio by which the virtual objects change their light.
class RealLayer {
public:
    /// Draws all that the virtual objects do not change. `light` must outlive the layer.
    RealLayer(gl::Device& device, const Canvas& canvas, const GpuModel& site, const GpuSiteLight& light, int softStep);

    /// Follows the light's colours, at least within a part. `updateSoft` does so by itself.
    void followLight(gl::Device& device, const Rect& part);

    /// Comes first, if any object without an animation has moved. A part is of whole tiles.
    void updateStill(gl::Device& device, const std::vector<Caster>& casters, const Rect& part) {
        masks_.keepStill(device, surfaces(), casters, part);
    }
    void updateSoft(gl::Device& device, const std::vector<Caster>& casters, const Rect& part);
    /// Comes after `updateSoft`, and finishes the ratio.
    void updateSharp(gl::Device& device, const std::vector<Caster>& casters, const Rect& part);

    [[nodiscard]] RatioLayer ratio(const Rect& reached) const;

    /// Of the empty site, in the place of a ratio.
    [[nodiscard]] RatioLayer irradiance() const;

private:
    void drawSurfaces(gl::Device& device, const GpuModel& site, const gl::Texture& normals);
    [[nodiscard]] gl::Texture drawWeights(gl::Device& device, const LightBatch& batch, const gl::Texture& positions,
                                          const gl::Texture& normals, const gl::Texture& mask, int step) const;
    void drawSoftIrradiance(gl::Device& device);
    void addMasked(gl::Device& device, std::size_t batch, const gl::Texture& mask, const Rect& part) const;
    void drawGuide(gl::Device& device, const gl::Texture& normals);
    [[nodiscard]] ShadowMasks::Surfaces surfaces() const {
        return {canvas_, *light_, positions_, normals_, soft_.positions, tiles_, step_};
    }
    [[nodiscard]] Vec4 softGrid() const;
    void decimate(gl::Device& device, const gl::Texture& values, const gl::Texture& coarse) const;

    Canvas canvas_;
    const GpuSiteLight* light_;
    int step_;
    int lightVersion_;
    Rect litPart_; ///< where the full-size textures are of that version

    gl::Texture positions_;
    gl::Texture normals_;
    gl::Texture guided_;
    gl::Texture sharpWeights_;

    gl::Texture fineRatio_;
    gl::Texture irradiance_;
    ShadowTiles tiles_;
    ShadowMasks masks_;

    Receivers soft_;
    std::vector<gl::Texture> softWeights_;

    gl::Texture softIrradiance_;
    gl::Texture softLost_;
    gl::Texture softChange_;
    gl::Texture coarseShare_;
    gl::Texture coarseRatio_;
};

} // namespace penumbra
