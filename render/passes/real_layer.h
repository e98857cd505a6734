#pragma once

#include "render/passes/actor.h"
#include "render/passes/canvas.h"
#include "render/passes/shadow_tiles.h"

namespace penumbra {

/// The real surfaces on a canvas, and the ratio by which the virtual objects change their light.
class RealLayer {
public:
    /// Draws all that the virtual objects do not change. `light` must outlive the layer.
    RealLayer(gl::Device& device, const Canvas& canvas, const GpuModel& site, const GpuSiteLight& light, int softStep);

    /// Where on the canvas an object changes the real surfaces.
    struct Footprint {
        std::vector<Polygon> shadows; ///< for each light
        Polygon field;
        Rect bounds;
    };
    [[nodiscard]] Footprint footprintOf(const Occluder& occluder) const;

    struct Caster {
        const Actor* actor;
        const Footprint* footprint;
    };
    void updateSoft(gl::Device& device, const std::vector<Caster>& casters, const Rect& part);
    /// Comes after `updateSoft`, and finishes the ratio.
    void updateSharp(gl::Device& device, const std::vector<Caster>& casters, const Rect& part);

    [[nodiscard]] const gl::Texture& ratio() const { return ratio_; }
    [[nodiscard]] const gl::Texture& depthSamples() const { return depthSamples_; }

    /// Of the empty site.
    [[nodiscard]] const gl::Texture& irradiance() const { return irradiance_; }

private:
    void drawSurfaces(gl::Device& device, const GpuModel& site, const gl::Texture& normals);
    [[nodiscard]] gl::Texture drawWeights(gl::Device& device, const LightBatch& batch, const gl::Texture& positions,
                                          const gl::Texture& normals, const gl::Texture& mask, int step) const;
    void drawSoftIrradiance(gl::Device& device);
    void addMasked(gl::Device& device, std::size_t batch, const gl::Texture& sum, const Rect& part) const;
    void drawGuide(gl::Device& device, const gl::Texture& normals);
    /// Calls `draw(occluder, channel, shadow)` for each shadow of a batch's lights that reaches into `part`.
    static void forEachShadow(const std::vector<Caster>& casters, const LightBatch& batch, const Rect& part,
                              const std::function<void(const Occluder&, int, const Polygon&)>& draw);
    [[nodiscard]] Vec4 softGrid() const;
    [[nodiscard]] float spacingAt(const Occluder& occluder, int step) const;

    Canvas canvas_;
    const GpuSiteLight* light_;
    int step_;

    gl::Texture depthSamples_;
    gl::Texture positions_;
    gl::Texture guided_;
    gl::Texture sharpWeights_;
    gl::Texture sharpMask_;
    gl::Texture ratio_;
    gl::Texture irradiance_;
    ShadowTiles tiles_;

    Receivers soft_;
    std::vector<gl::Texture> softWeights_;
    gl::Texture softIrradiance_;
    gl::Texture softLost_;
    gl::Texture softChange_;
};

} // namespace penumbra
