#include "render/planes/gpu_planes.h"

#include "render/passes/troupe.h"
#include "render/planes/plane_bake.h"

namespace penumbra {
namespace {

gl::Texture uploaded(const SharpImage& image) {
    if (image.blocked.empty()) {
        return {};
    }
    gl::Texture texture = gl::Texture::plane(GL_R8, image.blocked.width, image.blocked.height);
    texture.upload(GL_RED, GL_UNSIGNED_BYTE, image.blocked.pixels.data());
    return texture;
}

Mat4 planeFromWorld(const PlaneFrame& plane) {
    return plane.worldFromPlane().inverse(Eigen::Isometry).matrix();
}

} // namespace

void GpuPlanes::setScene(const Scene& scene) {
    if (scene.planes != bake_) {
        bake_ = scene.planes;
        lostShares_.clear();
        for (std::size_t i = 0; bake_ && i < bake_->bases.size(); ++i) {
            const std::array<PlaneAxis, 2>& axes = bake_->bases[i].axes;
            lostShares_.push_back(gl::Texture::plane(GL_RGBA32F, axes[0].count, axes[1].count));
        }
        weighed_ = false;
    }
    if (bake_ && scene.probe != probe_) {
        probe_ = scene.probe;
        openShares_ = openSharesOf(*scene.probe);
        weighed_ = false;
    }
    weighed_ = weighed_ && scene.lights == lights_;
    lights_ = scene.lights;
    if (Shared<SharpBasis> sharp = sharpBasisOf(scene); sharp != sharpBasis_) {
        sharpBasis_ = std::move(sharp);
        sharpImages_.clear();
        for (std::size_t light = 0; sharpBasis_ && light < sharpBasis_->images.size(); ++light) {
            std::ranges::transform(sharpBasis_->images[light], std::back_inserter(sharpImages_.emplace_back()),
                                   uploaded);
        }
        ++shapeVersion_;
    }
}

void GpuPlanes::update(const Troupe& troupe, gl::PassTimer& timer) {
    const auto asBaked = [](const Troupe::Member& member) {
        return PlaneSubject::includes(member.object) && member.state.opacity >= 1;
    };
    const bool serving =
        bake_ && std::ranges::count_if(troupe.members(), asBaked) == std::ssize(bake_->subject->parts());
    shapeVersion_ += std::exchange(serving_, serving) == serving ? 0 : 1;
    if (!serving || weighed_) {
        return;
    }
    timer.start("planes");
    const DomeLight weights = Dome::shared().weigh(softMapOf(*lights_), openShares_);
    for (std::size_t i = 0; i < lostShares_.size(); ++i) {
        lostShares_[i].upload(GL_RGBA, GL_FLOAT, bake_->bases[i].lostShares(weights).pixels.data());
    }
    weighed_ = true;
    ++lightVersion_;
}

Polygon GpuPlanes::outlineOf(std::size_t plane, const Canvas& canvas) const {
    const PlaneFrame& frame = bake_->bases[plane].plane;
    return canvas.outline(cornersOf(frame.extent(bake_->subject->thickness()), frame.worldFromPlane()));
}

Rect GpuPlanes::boundsOn(const Canvas& canvas) const {
    Rect bounds;
    for (std::size_t i = 0; i < lostShares_.size(); ++i) {
        bounds = bounds | boundsOf(outlineOf(i, canvas));
    }
    return bounds;
}

gl::Program& GpuPlanes::bindPlane(gl::Program& program, std::size_t plane) const {
    const PlaneFrame& frame = bake_->bases[plane].plane;
    return program.set("planeFromWorld", planeFromWorld(frame))
        .set("planeHalfSize", Vec3(frame.extent(bake_->subject->thickness()).max()))
        .set("leastAlignment", PlaneFrame::leastAlignment);
}

void GpuPlanes::drawSoft(gl::Device& device, const Canvas& canvas, int step, const Receivers& receivers,
                         const gl::Texture& lost, const Rect& part) const {
    device.drawTo({{{&lost}, {&receivers.passed}}});
    gl::Device::clipTo(part);
    for (std::size_t i = 0; i < lostShares_.size(); ++i) {
        const auto& [x, y] = bake_->bases[i].axes;
        bindPlane(device.useForFill("planes/soft_shadow.frag"), i)
            .set("positions", receivers.positions)
            .set("normals", receivers.normals)
            .set("lostShares", lostShares_[i])
            .set("evenPart", Vec4(x.evenFrom, y.evenFrom, x.evenTo, y.evenTo))
            .set("doubling", Vec2(x.doubling, y.doubling))
            .set("firstTexel", Vec2(x.first, y.first))
            .set("texelStep", Vec2(x.step, y.step));
        device.fill(boundsOf(reduced(outlineOf(i, canvas), step)).grown(1));
    }
}

void GpuPlanes::drawSharp(gl::Device& device, const Canvas& canvas, const gl::Texture& positions,
                          const gl::Texture& normals, const gl::Texture& mask, const Rect& part) const {
    device.drawTo({{{&mask}}});
    gl::Device::clipTo(part);
    for (std::size_t light = 0; light < sharpImages_.size(); ++light) {
        glColorMask(light == 0, light == 1, light == 2, light == 3);
        for (std::size_t i = 0; i < sharpImages_[light].size(); ++i) {
            const SharpImage& image = sharpBasis_->images[light][i];
            if (image.blocked.empty()) {
                continue;
            }
            bindPlane(device.useForFill("planes/sharp_shadow.frag"), i)
                .set("positions", positions)
                .set("normals", normals)
                .set("blocked", sharpImages_[light][i])
                .set("imageFromWorld", planeFromWorld(image.part))
                .set("imageHalfSize", image.part.halfSize);
            device.fill(
                canvas.outline(cornersOf(image.part.extent(bake_->subject->thickness()), image.part.worldFromPlane())));
        }
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

} // namespace penumbra
