#pragma once

#include "render/passes/actor.h"
#include "render/passes/footprint.h"
#include "render/passes/shadow_tiles.h"

namespace penumbra {

class GpuPlanes;

struct Caster {
    const Actor* actor;
    const Footprint* footprint;
    bool animated;
    const GpuPlanes* planes; ///< null unless they carry its shadows, in the place of its maps
};

/// The shadows of the virtual objects on a real layer, a light in each channel. Those of the objects without an
/// animation are kept, and the others' are drawn over a copy of them.
class ShadowMasks {
public:
    /// What the shadows fall on. It all belongs to the layer.
    struct Surfaces {
        const Canvas& canvas;
        const GpuSiteLight& light;
        const gl::Texture& positions;
        const gl::Texture& normals;
        const gl::Texture& softPositions;
        const ShadowTiles& tiles;
        int softStep;
    };

    ShadowMasks() = default;
    explicit ShadowMasks(const Surfaces& on);

    /// Draws the kept shadows again. A part is of whole tiles.
    void keepStill(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters, const Rect& part) const;

    /// Finishes the soft masks, and the notes of the tiles that sharp shadows touch.
    void drawSoft(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters, const Rect& part) const;
    /// Comes after `drawSoft`.
    void drawSharp(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters, const Rect& part) const;

    /// Draws the occlusion fields and the planes. Returns the share of the soft light that the planes take, if any do.
    const gl::Texture* drawAmbient(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters,
                                   const Receivers& receivers, const Rect& part);

    [[nodiscard]] const std::vector<gl::Texture>& soft() const { return soft_; }
    [[nodiscard]] const gl::Texture& sharp() const { return sharp_; }

    /// The soft receivers that the pixels of a part may read.
    static Rect softPart(const Surfaces& on, const Rect& part);

private:
    void addSoft(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters, bool animated,
                 const Rect& part) const;
    void addSharp(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters, bool animated,
                  const Rect& part) const;

    std::vector<gl::Texture> soft_; ///< for each batch
    std::vector<gl::Texture> stillSoft_;
    gl::Texture sharp_;
    gl::Texture stillSharp_;
    gl::Texture stillUntouched_;
    gl::Texture lostOnPlanes_; ///< made when first needed
};

} // namespace penumbra
