#pragma once

#include "render/gl/device.h"
#include "render/gl/pass_timer.h"
#include "render/lighting/light_set.h"
#include "render/passes/canvas.h"
#include "render/passes/receivers.h"

#include <memory>

namespace penumbra {

class Troupe;
struct PlaneBake;
struct Scene;
struct SharpBasis;

/// The shadowing planes on the device. A real surface reads them by its place in the world, so they hold from any
/// viewpoint; where two overlap it reads one alone.
class GpuPlanes {
public:
    void setScene(const Scene& scene);

    /// Follows the light and the troupe's last update. It does nothing unless one of them has changed.
    void update(const Troupe& troupe, gl::PassTimer& timer);

    /// Whether they carry the shadows of the objects without an animation. They are baked for all of those together,
    /// so while a cue hides or fades one, shadow maps stand in.
    [[nodiscard]] bool serving() const { return serving_; }

    /// Changes with `serving`, and with all that `drawSharp` draws.
    [[nodiscard]] int shapeVersion() const { return shapeVersion_; }
    /// Changes with what `drawSoft` draws.
    [[nodiscard]] int lightVersion() const { return lightVersion_; }

    [[nodiscard]] Rect boundsOn(const Canvas& canvas) const;

    /// For the receivers that lie on a plane, writes the share of the soft light that is lost, and gives back what
    /// their `passed` has lost so far.
    void drawSoft(gl::Device& device, const Canvas& canvas, int step, const Receivers& receivers,
                  const gl::Texture& lost, const Rect& part) const;

    /// Writes the sharp lights' shadows into a clear mask.
    void drawSharp(gl::Device& device, const Canvas& canvas, const gl::Texture& positions, const gl::Texture& normals,
                   const gl::Texture& mask, const Rect& part) const;

private:
    [[nodiscard]] Polygon outlineOf(std::size_t plane, const Canvas& canvas) const;
    gl::Program& bindPlane(gl::Program& program, std::size_t plane) const;

    std::shared_ptr<const PlaneBake> bake_;
    std::shared_ptr<const SharpBasis> sharpBasis_;
    std::shared_ptr<const LightSet> lights_;
    std::shared_ptr<const void> probe_;
    Image<float> openShares_;
    std::vector<gl::Texture> lostShares_;               ///< for each plane
    std::vector<std::vector<gl::Texture>> sharpImages_; ///< as `SharpBasis::images`
    bool weighed_ = false;
    bool serving_ = false;
    int shapeVersion_ = 0;
    int lightVersion_ = 0;
};

} // namespace penumbra
