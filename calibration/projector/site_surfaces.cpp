#include "calibration/projector/site_surfaces.h"

namespace penumbra {

SiteSurfaces::SiteSurfaces(const Model& model) : model_(model), caster_(model), bounds_(model.bounds()) {}

std::optional<SitePoint> SiteSurfaces::find(const Vec3& origin, const Vec3& direction) const {
    const std::optional<RayHit> hit = caster_.cast(origin, direction);
    return hit ? std::optional(pointAt(*hit, direction)) : std::nullopt;
}

SitePoint SiteSurfaces::pointAt(const RayHit& hit, const Vec3& fromDirection) const {
    const Vertex vertex = surfaceAt(model_, hit);
    const Vec3 face = hit.normalAgainst(fromDirection);
    const float lift = 2e-5F * (1 + vertex.position.cwiseAbs().maxCoeff());
    return {hit, vertex.position, vertex.normal.dot(face) < 0 ? Vec3(-vertex.normal) : vertex.normal,
            vertex.position + lift * face};
}

bool SiteSurfaces::sees(const SitePoint& point, const Vec3& place) const {
    return !caster_.blocked(point.lifted, place - point.lifted, 1);
}

Rgb SiteSurfaces::standIn(const SitePoint& point) const {
    const Material& material = model_.meshes[point.hit.mesh].material;
    const Vertex vertex = surfaceAt(model_, point.hit);
    return material.baseColour.cwiseProduct(vertex.colour)
        .cwiseProduct(linearTexelAt(material.baseColourTexture, vertex.uv));
}

SiteDevice::SiteDevice(const Camera& camera, const Placement& objectPose) : lens_(camera.lens) {
    Pose worldFromSite = Pose::Identity();
    worldFromSite.linear() = worldFromObject(objectPose).rotation().cast<double>();
    worldFromSite.translation() = objectPose.position;
    deviceFromSite_ = cameraFromWorld(camera, 0.0) * worldFromSite;
    position_ = deviceFromSite_.inverse().translation().cast<float>();
}

std::optional<SitePoint> SiteDevice::look(const SiteSurfaces& site, const Vec2d& pixel) const {
    return site.find(position_, (deviceFromSite_.linear().transpose() * lens_.ray(pixel)).cast<float>());
}

std::optional<SiteDevice::Sight> SiteDevice::facing(const SitePoint& point) const {
    const Vec3 toDevice = position_ - point.position;
    const float cosine = point.normal.dot(toDevice.normalized());
    if (!(cosine > 0)) {
        return std::nullopt;
    }
    const std::optional<Vec2d> pixel = lens_.pixelOf(deviceFromSite_ * point.position.cast<double>());
    if (!pixel || !(pixel->minCoeff() >= -0.5) || pixel->x() >= lens_.width - 0.5 || pixel->y() >= lens_.height - 0.5) {
        return std::nullopt;
    }
    return Sight{*pixel, cosine, cosine / toDevice.squaredNorm()};
}

std::optional<SiteDevice::Sight> SiteDevice::sight(const SiteSurfaces& site, const SitePoint& point) const {
    const std::optional<Sight> found = facing(point);
    return found && site.sees(point, position_) ? found : std::nullopt;
}

} // namespace penumbra
