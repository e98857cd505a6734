#pragma once

#include "render/passes/pipeline.h"

namespace penumbra {

/// Lays the layers over the video, bent to the lens, and codes the result. The picture is drawn as a mesh of cells,
/// each with the least shader that the layers in it need.
class CompositePass {
public:
    CompositePass(const Lens& lens, bool rectify);

    void draw(gl::Device& device, const gl::Texture& video, const Layers& layers, const Scene& scene,
              const DrawRequest& request);

    [[nodiscard]] Frame picture() const;

private:
    struct Node {
        Vec2 pictureUv;
        Vec2 ray;
        Vec2 videoUv;
    };
    enum Needs { Nothing, Ratio, RatioAndObjects };

    [[nodiscard]] std::array<std::vector<std::uint32_t>, 3> sortCells(const Layers& layers,
                                                                      const Mat3& pixelFromCamera) const;

    Rect size_;
    bool resamples_;
    int columns_;
    std::vector<Node> nodes_;
    gl::Handle nodeBuffer_;
    gl::Handle indexBuffer_;
    gl::Handle array_;
    gl::Texture picture_;
    SampleType type_ = SampleType::U8;
};

} // namespace penumbra
