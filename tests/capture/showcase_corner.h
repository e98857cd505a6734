#pragma once

#include "capture/demo/shapes.h"
#include "projects/records/reflectance_session.h"

namespace penumbra::test {

/// A block in a red and green corner, half a metre across, under a small projector.
struct ShowcaseCorner {
    Model site;
    Projector projector{.camera = {.lens = {256, 192, 300, 300, 127.5, 95.5},
                                   .position = {1.0, -0.9, 0.8},
                                   .lookAt = {0.2, -0.2, 0.12}},
                        .intensity = {4, 4.2, 3.8}};

    ShowcaseCorner() {
        shapes::add(site, "floor", shapes::matte({0.7F, 0.65F, 0.6F}),
                    {shapes::rectangle({0, -0.5F, 0}, {0.5F, 0, 0}, {0, 0.5F, 0})});
        shapes::add(site, "west", shapes::matte({0.7F, 0.1F, 0.1F}),
                    {shapes::rectangle({0, -0.5F, 0}, {0, 0.5F, 0}, {0, 0, 0.35F})});
        shapes::add(site, "north", shapes::matte({0.15F, 0.6F, 0.1F}),
                    {shapes::rectangle({0, 0, 0}, {0.5F, 0, 0}, {0, 0, 0.35F})});
        shapes::add(site, "block", shapes::matte({0.3F, 0.4F, 0.7F}),
                    {shapes::box({0.1F, -0.22F, 0}, {0.22F, -0.1F, 0.15F})});
    }

    /// The same shapes in a plain grey, as a scan would give them.
    [[nodiscard]] Model uncoloured() const {
        Model grey = site;
        for (Mesh& mesh : grey.meshes) {
            mesh.material = {};
        }
        return grey;
    }

    static std::vector<Vec3d> corners() {
        return {{0.5, 0, 0},      {0, -0.5, 0},        {0, -0.5, 0.35},    {0.5, 0, 0.35},    {0, 0, 0.35},
                {0.22, -0.22, 0}, {0.22, -0.22, 0.15}, {0.1, -0.22, 0.15}, {0.22, -0.1, 0.15}};
    }
};

inline Vec2d pixelIn(const Camera& camera, const Vec3d& point) {
    return camera.lens.project(cameraFromWorld(camera, 0.0) * point);
}

/// The farthest that two devices put a corner apart.
inline double disagreementPx(const Camera& found, const Camera& truth) {
    double most = 0;
    for (const Vec3d& corner : ShowcaseCorner::corners()) {
        most = std::max(most, (pixelIn(found, corner) - pixelIn(truth, corner)).norm());
    }
    return most;
}

} // namespace penumbra::test
