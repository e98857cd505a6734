#pragma once

#include "render/gl/device.h"
#include "render/showcase/exhibit/lookout.h"

#include <functional>

namespace penumbra::showcase {

/// The depth maps of some lookouts, as the layers of one texture. Nearer is greater.
class LookoutMaps {
public:
    using DrawFace = std::function<void(const Mat4& clipFromWorld, int layer)>;

    /// Draws those that differ from the last, or all after `forget`. Each lookout takes at least one layer.
    void update(gl::Device& device, const std::vector<Lookout>& lookouts, int size, const DrawFace& drawDepth);
    void forget() { lookouts_.clear(); }

    void forEachFace(const DrawFace& visit) const;
    [[nodiscard]] const gl::Texture& texture() const { return texture_; }
    [[nodiscard]] int layers() const { return layers_; }

    /// Appends a Lookout of showcase/frame.glsl.
    void describe(std::size_t index, std::vector<Vec4>& block) const;

private:
    gl::Texture texture_;
    int layers_ = 0;
    std::vector<Lookout> lookouts_;
    std::vector<int> firstLayers_;
};

} // namespace penumbra::showcase
