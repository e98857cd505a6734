#include "render/planes/plane_proposal.h"

#include "render/planes/plane_text.h"

namespace penumbra {
namespace {

constexpr float endlessPlane = 1e9F;

/// With its X level, so that a wall's width and height are its own.
Vec3d rotationFacing(const Vec3& normal) {
    const Vec3d n = normal.cast<double>();
    const Vec3d angles = n.z() > 0.95 ? Vec3d(-std::asin(n.y()), std::atan2(n.x(), n.z()), 0)
                                      : Vec3d(std::acos(std::max(n.z(), -1.0)), 0, std::atan2(n.x(), -n.y()));
    return (angles * degrees(1.0) * 1000).array().round() / 1000 + 0.0;
}

Placement endlessThrough(const ShadowSpot& spot) {
    return {spot.point.cast<double>(), rotationFacing(spot.normal), Vec3d::Constant(endlessPlane)};
}

std::vector<ShadowSpot> spotsOn(const ShadowSpot& seed, const std::vector<ShadowSpot>& spots, float thickness) {
    std::vector<ShadowSpot> held;
    std::ranges::copy_if(spots, std::back_inserter(held), [&](const ShadowSpot& spot) {
        return spot.normal.dot(seed.normal) > PlaneFrame::leastAlignment &&
               std::abs((spot.point - seed.point).dot(seed.normal)) < thickness;
    });
    return held;
}

/// The point and normal of the plane that holds the most spots.
ShadowSpot likeliestPlane(const std::vector<ShadowSpot>& spots, float thickness) {
    ShadowSpot best = spots.front();
    std::size_t most = 0;
    const auto tryOut = [&](const ShadowSpot& seed) {
        if (const std::size_t count = spotsOn(seed, spots, thickness).size(); count > most) {
            most = count;
            best = seed;
        }
    };
    for (std::size_t i = 0; i < spots.size(); i += spots.size() / 48 + 1) {
        tryOut(spots[i]);
    }
    // One triangle of a scan leans more than the ground does.
    for (int round = 0; round < 4; ++round) {
        const std::vector<ShadowSpot> held = spotsOn(best, spots, 2 * thickness);
        ShadowSpot mean{Vec3::Zero(), Vec3::Zero()};
        for (const ShadowSpot& spot : held) {
            mean.point += spot.point / static_cast<float>(held.size());
            mean.normal += spot.normal;
        }
        tryOut({mean.point, mean.normal.normalized()});
    }
    return best;
}

/// The part of a plane that `bounds` covers in its own frame, rounded outwards to figures that are easy to edit.
Placement cropped(const Placement& endless, const Box& bounds, float size) {
    const double unit = std::pow(10.0, std::floor(std::log10(size / 1000)));
    const Vec3d centre = PlaneFrame::of(endless).toWorld(bounds.center().head<2>()).cast<double>();
    const Vec2d sides = ((bounds.sizes().head<2>().cast<double>() / unit).array().ceil() + 2) * unit;
    return {(centre / unit).array().round() * unit + 0.0, endless.rotationDeg, {sides.x(), sides.y(), 1}};
}

/// As far as the site stays flat, since the spots thin out long before a low sun's shadow ends.
Placement fittedPlane(const PlaneSubject& subject, const std::vector<ShadowSpot>& spots) {
    const float thickness = subject.thickness();
    const ShadowSpot seed = likeliestPlane(spots, thickness);
    const Placement endless = endlessThrough(seed);
    const PlaneFrame frame = PlaneFrame::of(endless);
    Box bounds(Vec3::Zero());
    for (const ShadowSpot& spot : spotsOn(seed, spots, thickness)) {
        bounds.extend(frame.toPlane(spot.point));
    }
    for (const Mesh& mesh : subject.site().receivers().model.meshes) {
        for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
            const auto corner = [&](std::size_t k) {
                return frame.toPlane(mesh.vertices[mesh.indices[i + k]].position);
            };
            const Box triangle = Box(corner(0)).extend(corner(1)).extend(corner(2));
            const Vec3 normal = (corner(1) - corner(0)).cross(corner(2) - corner(0)).normalized();
            if (triangle.min().z() > -thickness && triangle.max().z() < thickness && std::abs(normal.z()) > 0.9F) {
                bounds.extend(triangle);
            }
        }
    }
    const Vec3 reach = Vec3::Constant(20 * subject.size() + subject.bounds().diagonal().norm());
    const Vec3 middle = frame.toPlane(subject.bounds().center());
    const Box near = bounds.intersection(Box(middle - reach, middle + reach));
    return cropped(endless, near.isEmpty() ? bounds : near, subject.size());
}

std::string unusedName(const QString& stem, const std::vector<ShadowPlane>& planes) {
    std::string name = stem.toStdString();
    for (int number = 2; std::ranges::find(planes, name, &ShadowPlane::name) != planes.end(); ++number) {
        name = QString("%1 %2").arg(stem).arg(number).toStdString();
    }
    return name;
}

ShadowPlane namedPlane(const Placement& placement, const std::vector<ShadowPlane>& others) {
    const float up = PlaneFrame::of(placement).normal().z();
    const bool raised = std::ranges::any_of(others, [&](const ShadowPlane& other) {
        const PlaneFrame below = PlaneFrame::of(other.placement);
        return below.normal().z() > 0.95F && below.toPlane(placement.position.cast<float>()).z() > 0.1F;
    });
    const QString stem = up > 0.95F  ? (raised ? PlaneText::tr("Ledge") : PlaneText::tr("Ground"))
                         : up > 0.3F ? PlaneText::tr("Slope")
                                     : PlaneText::tr("Wall");
    return {unusedName(stem, others), placement};
}

Placement planeBeneath(const Placement& ground, const Box& part) {
    const Vec3 middle = PlaneFrame::of(ground).toPlane(part.center());
    const Vec3 reach = Vec3::Constant(part.diagonal().norm());
    return cropped(ground, Box(middle - reach, middle + reach), part.diagonal().norm());
}

} // namespace

std::vector<ShadowPlane> proposePlanes(const PlaneSubject& subject, const std::vector<ShadowSpot>& spots) {
    constexpr std::size_t mostSurfaces = 12;
    constexpr double leastShare = 0.002;
    std::vector<ShadowPlane> planes;
    for (std::vector<ShadowSpot> missed = spots; !missed.empty() && planes.size() < mostSurfaces;) {
        const ShadowPlane plane = namedPlane(fittedPlane(subject, missed), planes);
        std::vector<ShadowSpot> left = coverOf({plane}, missed, subject.thickness()).missed;
        if (static_cast<double>(missed.size() - left.size()) < leastShare * static_cast<double>(spots.size())) {
            break;
        }
        planes.push_back(plane);
        missed = std::move(left);
    }
    if (planes.empty()) {
        return planes;
    }
    const Placement ground = planes.front().placement;
    for (const Box& part : subject.parts()) {
        const float size = part.diagonal().norm();
        const bool standsOnIt = PlaneFrame::of(ground).toPlane(part.center()).z() < size;
        if (standsOnIt && size > 0 && 3 * size < subject.bounds().diagonal().norm() &&
            planes.size() < 2 * mostSurfaces) {
            planes.push_back({unusedName(PlaneText::tr("Beneath an object"), planes), planeBeneath(ground, part)});
        }
    }
    return planes;
}

ShadowPlane proposeAnotherPlane(const PlaneSubject& subject, const std::vector<ShadowSpot>& spots,
                                const std::vector<ShadowPlane>& planes) {
    if (const PlaneCover cover = coverOf(planes, spots, subject.thickness()); !cover.missed.empty()) {
        return namedPlane(fittedPlane(subject, cover.missed), planes);
    }
    const Placement level{.position = {0, 0, subject.bounds().min().z()}};
    return namedPlane(planeBeneath(level, subject.bounds()), planes);
}

} // namespace penumbra
