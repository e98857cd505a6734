#pragma once

#include "render/passes/depth_maps.h"

namespace penumbra {

/// One object's depth maps for some lights, and each blurred into a pyramid (see pyramid.glsl).
class ShadowPyramids {
public:
    ShadowPyramids() = default;
    ShadowPyramids(int count, int side);

    /// `hull` spans the model, in the world.
    void drawMaps(gl::Device& device, std::vector<ShadowFrame> frames, const GpuModel& model,
                  const Affine& worldFromModel, bool closed, std::span<const Vec3> hull);

    /// The levels come in turn after the maps, with a texture barrier after each. False beyond the top one.
    bool drawLevel(gl::Device& device, int level) const;

    /// Hands a map to blurred_shadow.frag, for receivers that are `spacing` metres apart.
    void bind(gl::Program& program, int map, float spacing) const;

    /// How far the least blur reaches, in the frame's x and y.
    [[nodiscard]] float margin(int map, float spacing) const;

    [[nodiscard]] const DepthMaps& maps() const { return maps_; }

private:
    [[nodiscard]] float leastBlur(int map, float spacing) const;

    DepthMaps maps_;
    int baseSide_ = 0;
    int topLevel_ = 0;
    Vec2 columnSize_;
    gl::Texture pyramid_;
    Eigen::AlignedBox2f used_;    ///< the part of the maps that the model may fill, from 0 to 1
    Eigen::AlignedBox2f changed_; ///< that, and the part that it filled before
};

} // namespace penumbra
