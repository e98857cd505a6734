#include "render/showcase/light_maps.h"

namespace penumbra::showcase {

void LightMaps::update(gl::Device& device, const GpuPieces& pieces, const Box& siteBounds, const Showing& showing,
                       bool solvedAreas) {
    const Box objectBounds = pieces.objectBounds();
    std::vector<Lookout> onReal;
    std::vector<Lookout> onVirtual;
    for (std::size_t i = 0; i < showing.now.lamps.size(); ++i) {
        const Lamp& lamp = showing.now.lamps[i];
        const bool needed = !(lamp.area && solvedAreas) && !showing.colours[i].isZero(0);
        // An area light may lie on a ceiling.
        const Vec3 origin = lamp.centre + 2 * Lookout::nearestMetres * lamp.normal;
        onReal.push_back(needed ? Lookout::onto(origin, siteBounds) : Lookout());
        onVirtual.push_back(needed ? Lookout::onto(origin, objectBounds) : Lookout());
    }
    // With a cube for each light, that keeps either texture near 100 MB.
    const int size = onReal.size() <= 4 ? 1024 : onReal.size() <= 8 ? 768 : 512;
    real_.update(device, onReal, size, [&](const Mat4& clip, int) { pieces.drawSiteDepth(clip); });
    virtual_.forget();
    virtual_.update(device, onVirtual, size, [&](const Mat4& clip, int) {
        for (const GpuPieces::Item& item : pieces.objects()) {
            if (item.opacity >= 1) {
                pieces.drawDepth(item, clip);
            }
        }
    });
    if (showing.fading()) {
        drawVeils(device, pieces);
    }
}

void LightMaps::drawVeils(gl::Device& device, const GpuPieces& pieces) {
    const int size = virtual_.texture().width();
    if (veils_.width() != size || veilLayers_ != virtual_.layers()) {
        veilLayers_ = virtual_.layers();
        veils_ = gl::Texture::layers(GL_RG32F, size, size, veilLayers_);
        veils_.clear(veils_.rect(), 0);
    }
    virtual_.forEachFace([&](const Mat4& clip, int layer) {
        device.drawTo({.colours = {{&veils_, layer}}});
        pieces.drawSilhouettes(clip, std::nextafter(1.0F, 0.0F), {}, [](gl::Program&) {});
    });
}

void LightMaps::describe(std::size_t light, std::vector<Vec4>& block) const {
    real_.describe(light, block);
    virtual_.describe(light, block);
}

void LightMaps::bind(gl::Program& program, const gl::Device& device) const {
    program.set("realMaps", real_.texture(), device.comparingSampler())
        .set("virtualMaps", virtual_.texture(), device.comparingSampler())
        .set("realDepths", real_.texture())
        .set("virtualDepths", virtual_.texture())
        .set("veils", veils_);
}

} // namespace penumbra::showcase
