#include "render/showcase/lookout_maps.h"

namespace penumbra::showcase {

void LookoutMaps::update(gl::Device& device, const std::vector<Lookout>& lookouts, int size,
                         const DrawFace& drawDepth) {
    std::vector<int> firstLayers;
    firstLayers.reserve(lookouts.size());
    int needed = 0;
    for (const Lookout& lookout : lookouts) {
        firstLayers.push_back(std::exchange(needed, needed + std::max(lookout.faces(), 1)));
    }
    if (needed > layers_ || size != texture_.width()) {
        layers_ = std::max(needed, 1);
        texture_ = gl::Texture::layers(GL_DEPTH_COMPONENT32F, size, size, layers_);
        forget();
    }
    for (std::size_t i = 0; i < lookouts.size(); ++i) {
        if (i < lookouts_.size() && lookouts_[i] == lookouts[i] && firstLayers_[i] == firstLayers[i]) {
            continue;
        }
        for (int face = 0; face < lookouts[i].faces(); ++face) {
            device.drawTo({.depth = {&texture_, firstLayers[i] + face}, .depthTest = GL_GREATER});
            gl::Device::clearDepth(0);
            drawDepth(lookouts[i].clipFromWorld(face), firstLayers[i] + face);
        }
    }
    lookouts_ = lookouts;
    firstLayers_ = firstLayers;
}

void LookoutMaps::forEachFace(const DrawFace& visit) const {
    for (std::size_t i = 0; i < lookouts_.size(); ++i) {
        for (int face = 0; face < lookouts_[i].faces(); ++face) {
            visit(lookouts_[i].clipFromWorld(face), firstLayers_[i] + face);
        }
    }
}

void LookoutMaps::describe(std::size_t index, std::vector<Vec4>& block) const {
    const Lookout& lookout = lookouts_[index];
    for (int row = 0; row < 3; ++row) {
        const Vec3 axis = lookout.fromOffset.row(row);
        block.emplace_back(axis.x(), axis.y(), axis.z(), lookout.origin[row]);
    }
    block.emplace_back(firstLayers_[index], lookout.allRound ? 1 : 0, lookout.spread / texture_.width(), 0);
}

} // namespace penumbra::showcase
