#pragma once

#include "calibration/projector/patterns.h"
#include "capture/simulated/surface.h"
#include "core/progress.h"
#include "projects/records/showcase.h"

namespace penumbra {

/// How the light of each of a projector's pixels reaches each of a camera's, with its bounces, by path tracing.
class ProjectorTransport {
public:
    /// May change the albedo of what the camera sees at a place in its picture.
    using Repaint = std::function<void(const Vec2d& pixel, Surface& surface)>;

    /// The model is in the world's frame. Throws Cancelled.
    ProjectorTransport(const Model& model, const Projector& projector, const Camera& camera, const Repaint& repaint,
                       const Progress& progress);

    /// The radiance in the camera's pixels, with an even irradiance from the room. A null pattern is a covered lens.
    [[nodiscard]] RgbImage radiance(const Pattern* pattern, float roomLight) const;

private:
    struct Tracing;

    /// An irradiance or a radiance for each unit of a projector's pixel.
    struct Share {
        int pixel = 0;
        Rgb weight = Rgb::Zero();
    };

    /// Bounced light is smooth, and is traced once for a block of pixels.
    struct Block {
        Vec3 position = Vec3::Zero();
        Vec3 normal = Vec3::Zero();
        std::vector<Share> bounced;
    };

    struct Pixel {
        std::array<Share, 4> direct;
        Rgb albedo = Rgb::Zero();
        std::array<int, 4> blocks{};
        std::array<float, 4> blockWeights{};
    };

    void traceBlock(const Tracing& tracing, int column, int row);
    void tracePixel(const Tracing& tracing, int x, int y);
    void chooseBlocks(int x, int y, const Surface& surface, float pixelWidth);

    Projector projector_;
    Image<Block> blocks_;
    Image<Pixel> pixels_;
};

} // namespace penumbra
