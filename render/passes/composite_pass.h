#pragma once

#include "render/passes/pipeline.h"

namespace penumbra {

/// Lays the layers over the video, bent to the lens, and codes the result. The picture is drawn in square cells,
/// each with the least shader that the layers in it need.
class CompositePass {
public:
    /// All but the first are layers of the picture, as PictureLayers has them, and need float samples.
    enum class Output { Picture, Colour, Ratio, Plate, Depth };

    CompositePass(const Lens& lens, bool rectify);

    void draw(gl::Device& device, const gl::Texture& video, const Layers& layers, const Scene& scene,
              const DrawRequest& request, Output output = Output::Picture);

    [[nodiscard]] Frame picture() const;

private:
    /// Straight lines between nodes this close follow even a strong distortion to a twentieth of a pixel.
    static constexpr int cellSide = 16;

    struct Cell {
        std::uint32_t number; ///< of its top-left node
        Vec3 ray;             ///< through its middle; zero if no plane could hold it
        float reach;          ///< from there to its corners, on the plane at z = 1
    };

    /// Cells that read the same layers.
    struct Batch {
        const RatioLayer* ratio = nullptr;
        bool objects = false;
        std::vector<std::uint32_t> cells;
    };

    [[nodiscard]] std::vector<Batch> sortCells(const Layers& layers, const Pose& cameraFromWorld) const;
    void drawCells(const Batch& batch) const;

    Rect size_;
    bool resamples_;
    gl::Texture nodes_;
    std::vector<Cell> cells_;
    gl::Handle indexBuffer_;
    gl::Handle array_;
    gl::Texture picture_;
    SampleType type_ = SampleType::U8;
};

} // namespace penumbra
