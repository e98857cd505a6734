#include "calibration/rig/site_model.h"

#include "projects/real_site.h"

namespace penumbra {

SiteModel::SiteModel(const std::vector<PlacedModel>& realModels, Warnings& warnings, const Progress& progress)
    : SiteModel(readRealSite(realModels, warnings, progress)) {}

SiteModel::SiteModel(Model inWorld) : model_(std::move(inWorld)), caster_(model_), outline_(outlineOf(model_)) {}

std::optional<RayHit> SiteModel::cast(const Vec3d& eye, const Vec3d& direction, Walls walls) const {
    constexpr int mostLayers = 8;
    const Vec3 ray = direction.cast<float>();
    std::optional<RayHit> hit = caster_.cast(eye.cast<float>(), ray);
    for (int layer = 0; layer < mostLayers && walls == Walls::CutAway && hit && hit->faceNormal.dot(ray) > 0; ++layer) {
        const float passed = hit->distance * 1.0001F + 1e-4F;
        std::optional<RayHit> next = caster_.cast((eye + passed * direction).cast<float>(), ray);
        // The last face stays whichever way it is turned, as many models are wound without care.
        if (!next) {
            break;
        }
        next->distance += passed;
        hit = next;
    }
    return hit;
}

bool SiteModel::visible(const Vec3d& point, const Vec3d& eye, Walls walls) const {
    const double distance = (point - eye).norm();
    if (!(distance < 1e9) || distance < 1e-6) {
        return false;
    }
    const std::optional<RayHit> hit = cast(eye, (point - eye) / distance, walls);
    return !hit || hit->distance > 0.999 * distance - 1e-3;
}

std::optional<SitePick> SiteModel::pick(const Vec3d& eye, const Vec3d& direction, double snapDeg, Walls walls) const {
    const Vec3d ray = direction.normalized();
    std::optional<SitePick> best;
    double bestCosine = std::cos(radians(snapDeg));
    for (const Vec3d& corner : outline_.corners) {
        const double cosine = (corner - eye).normalized().dot(ray);
        if (cosine > bestCosine && visible(corner, eye, walls)) {
            best = SitePick{corner, true};
            bestCosine = cosine;
        }
    }
    if (const std::optional<RayHit> hit = best ? std::nullopt : cast(eye, ray, walls)) {
        best = SitePick{eye + hit->distance * ray, false};
    }
    return best;
}

std::vector<SiteEdge> SiteModel::edgesSeenFrom(const Vec3d& eye, Walls walls, const Progress& progress) const {
    constexpr double pieceRad = radians(0.5);
    std::vector<SiteEdge> pieces;
    for (const auto& [from, to] : outline_.edges) {
        progress.throwIfCancelled();
        const double length = (to - from).norm();
        const Vec3d along = (to - from) / length;
        for (double done = 0; done < length;) {
            const Vec3d start = from + done * along;
            const double step = std::min(std::max(pieceRad * (start - eye).norm(), length / 2000), length - done);
            if (visible(start + step / 2 * along, eye, walls)) {
                pieces.push_back({start, start + step * along});
            }
            done += step + 1e-9;
        }
    }
    return pieces;
}

} // namespace penumbra
