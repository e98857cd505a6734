#include "render/passes/occluder.h"

namespace penumbra {
namespace {

/// The depth at which a shadow has spread so thin that it takes under a four-hundredth of the light.
float lastDepthOf(const GpuSiteLight::Source& source, const ShadowFrame& frame, const Ball& ball) {
    const float tangent = frame.spread * frame.halfExtent / frame.depthRange;
    const float radii = std::clamp(std::sqrt(200 * source.share) / std::max(tangent, 1e-3F), 3.0F, 60.0F);
    const Vec3 forward = frame.mapFromWorld.row(2).head<3>().normalized();
    return (frame.mapFromWorld * (ball.centre + radii * ball.radius * forward).homogeneous()).hnormalized().z();
}

} // namespace

Occluder::Occluder(Shared<GpuBake> bake, const GpuSiteLight& light, int side)
    : bake_(std::move(bake)), light_(&light), sharp_(light.sharp().count, side),
      soft_(static_cast<int>(light.sources().size()) - light.sharp().count, std::max(side / 4, 32)) {}

void Occluder::place(gl::Device& device, const Affine& worldFromModel, float reshaped) {
    const BakedModel& baked = *bake_->baked;
    const Vec3 scales = worldFromModel.linear().colwise().norm();
    worldFromModel_ = worldFromModel;
    rotation_ = worldFromModel.linear() * scales.cwiseInverse().asDiagonal();
    ball_ = {worldFromModel * baked.ball.centre, scales.maxCoeff() * baked.ball.radius};
    const std::vector<Vec3> hullBefore = std::exchange(hull_, {});
    for (const Box& slice : baked.slices) {
        std::ranges::copy(cornersOf(slice, worldFromModel), std::back_inserter(hull_));
    }

    lastStep_ = 0;
    for (std::size_t i = 0; i < std::min(hullBefore.size(), hull_.size()); ++i) {
        lastStep_ = std::max(lastStep_, (hull_[i] - hullBefore[i]).norm() / std::max(ball_.radius, 1e-12F));
    }
    lastStep_ += reshaped;

    std::vector<ShadowFrame> frames;
    lastDepths_.clear();
    for (const GpuSiteLight::Source& source : light_->sources()) {
        frames.push_back(frameOnBall(source.shape, ball_.centre, ball_.radius));
        lastDepths_.push_back(lastDepthOf(source, frames.back(), ball_));
    }
    const auto firstSoft = frames.begin() + light_->sharp().count;
    sharp_.drawMaps(device, {frames.begin(), firstSoft}, *bake_->fineCaster, worldFromModel, baked.closed, hull_);
    soft_.drawMaps(device, {firstSoft, frames.end()}, *bake_->coarseCaster, worldFromModel, baked.closed, hull_);
}

bool Occluder::drawLevel(gl::Device& device, int level) const {
    const bool sharpHasIt = sharp_.drawLevel(device, level);
    return soft_.drawLevel(device, level) || sharpHasIt;
}

std::pair<const ShadowPyramids&, int> Occluder::mapOf(int light) const {
    const int sharpCount = sharp_.maps().count();
    return {light < sharpCount ? sharp_ : soft_, light < sharpCount ? light : light - sharpCount};
}

bool Occluder::mayShade(int light, const Ball& other) const {
    const auto [pyramids, map] = mapOf(light);
    return light_->sources()[light].share > 0 &&
           penumbra::mayShade(pyramids.maps().frame(map), lastDepths_[light], other.centre, other.radius);
}

bool Occluder::fieldReaches(const Ball& other) const {
    return (other.centre - ball_.centre).norm() < fieldReach * ball_.radius + other.radius;
}

bool Occluder::affects(const Ball& other) const {
    bool found = fieldReaches(other);
    for (int light = 0; light < std::ssize(lastDepths_) && !found; ++light) {
        found = mayShade(light, other);
    }
    return found;
}

float Occluder::changeBroughtTo(const Ball& other) const {
    const float gap = std::max((other.centre - ball_.centre).norm() - other.radius, ball_.radius);
    float perRadius = std::pow(ball_.radius / gap, 2.0F);
    for (int light = 0; light < std::ssize(lastDepths_); ++light) {
        if (mayShade(light, other)) {
            if (light < light_->sharp().count) {
                return RayCaster::unbounded;
            }
            // A soft shadow's edge is seldom narrower than a third of the object.
            perRadius += 3 * light_->sources()[light].share;
        }
    }
    return perRadius * lastStep_;
}

ShadowVolume Occluder::shadowVolume(int light, float spacing, float floorZ) const {
    const auto [pyramids, map] = mapOf(light);
    return penumbra::shadowVolume(pyramids.maps().frame(map), hull_, pyramids.margin(map, spacing), lastDepths_[light],
                                  floorZ);
}

gl::Program& Occluder::bindPyramid(gl::Program& program, const gl::Texture& positions, const LightBatch& batch,
                                   int channel, float spacing) const {
    const auto [pyramids, map] = mapOf(batch.first + channel);
    pyramids.bind(program, map, spacing);
    return program.set("positions", positions)
        .set("opacity", opacity_)
        .set("lastDepth", lastDepths_[batch.first + channel])
        .set("channel", Vec4(Vec4::Unit(channel)));
}

bool Occluder::drawSampledShadows(gl::Device& device, const SampledReceivers& receivers,
                                  const std::vector<Polygon>& shadows) const {
    const DepthMaps& maps = sharp_.maps();
    const float shapeError = bake_->baked->casterError * scale();
    std::vector<DepthMaps::Cascade> cascades;
    Rect bounds;
    for (int light = 0; light < maps.count(); ++light) {
        cascades.push_back({light, 1.5F * ball_.radius});
        bounds = bounds | boundsOf(shadows[light]);
    }
    if (std::ranges::all_of(cascades, [&](DepthMaps::Cascade cascade) { return maps.narrow(cascade); })) {
        maps.useNarrowShadows(device, receivers, cascades).set("shapeError", shapeError);
        device.fill(bounds);
        return false;
    }
    for (int light = 0; light < maps.count(); ++light) {
        maps.useSampledShadow(device, receivers, cascades[light])
            .set("channel", Vec4(Vec4::Unit(light)))
            .set("shapeError", shapeError);
        device.fill(shadows[light]);
    }
    return true;
}

gl::Program& Occluder::useField(gl::Device& device, const Receivers& receivers, const gl::Texture& glow) const {
    const BakedModel& baked = *bake_->baked;
    const WarpedGrid& grid = baked.field.grid;
    const Affine worldFromField = worldFromModel_ * Eigen::Translation3f(grid.centre) * Eigen::Scaling(grid.scale);
    return device
        .useForFill("lighting/object_field.frag", {"GLOW_SIDE " + std::to_string(OcclusionField::patchGridSide) + ".0"})
        .set("positions", receivers.positions)
        .set("normals", receivers.normals)
        .set("radianceFits", receivers.radianceFits)
        .set("ambientIrradiance", receivers.ambientIrradiance)
        .set("field", bake_->field)
        .set("glow", glow)
        .set("fieldSide", static_cast<float>(grid.side))
        .set("fieldFromWorld", worldFromField.inverse().matrix())
        .set("scaleOverRadius", Vec3(grid.scale / baked.ball.radius))
        .set("rotation", rotation_)
        .set("opacity", opacity_)
        .set("reach", fieldReach);
}

} // namespace penumbra
