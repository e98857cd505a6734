#include "widgets/stage/stage_picking.h"

#include "widgets/stage/stage_models.h"

namespace penumbra {
namespace {

/// The distance to the first surface of a thing that is not cut away.
std::optional<double> distanceTo(const StageThing& thing, const SightLine& sight, const CutAway& cut) {
    constexpr int mostLayers = 16;
    const Eigen::Affine3d thingFromWorld = thing.pose().cast<double>().inverse();
    const Vec3 direction = (thingFromWorld.linear() * sight.direction()).cast<float>();
    double passed = 0;
    for (int layer = 0; layer < mostLayers; ++layer) {
        const Vec3 start = (thingFromWorld * sight.pointAt(passed)).cast<float>();
        // The caster takes no infinities, which a thing that is shrunk to nothing gives.
        const bool sound =
            start.allFinite() && direction.allFinite() && start.norm() < 1e15F && direction.norm() < 1e15F;
        const std::optional<RayHit> hit = sound ? thing.model->caster.cast(start, direction) : std::nullopt;
        if (!hit) {
            break;
        }
        passed += hit->distance;
        if (thing.look != StageThing::Look::Real ||
            !cut.cuts(sight.pointAt(passed), hit->faceNormal.dot(direction) > 0)) {
            return passed;
        }
        passed += 1e-4;
    }
    return std::nullopt;
}

const StageThing* markNear(const StageThings& things, const Vantage& vantage, const Vec2d& pixel, bool lights) {
    double nearestPx = lights ? 6 : 8;
    const StageThing* nearest = nullptr;
    for (const StageThing& thing : things) {
        const bool wanted = !thing.hasModel() && (lights ? thing.light.has_value() : thing.part.has_value());
        const std::optional<Vec2d> place = wanted ? vantage.pixelOf(thing.origin()) : std::nullopt;
        if (place && (*place - pixel).norm() < nearestPx) {
            nearestPx = (*place - pixel).norm();
            nearest = &thing;
        }
    }
    return nearest;
}

} // namespace

CutAway cutAwayFor(const StageThings& things, const Vec3d& eye) {
    constexpr double thickestWall = 0.8;
    CutAway cut{.backs = true};
    const auto inside = std::ranges::find(things, StageThing::Look::Ball, &StageThing::look);
    if (inside == things.end()) {
        return cut;
    }
    const StageThings site = realThings(things);
    Box bounds;
    for (const StageThing& part : site) {
        bounds.extend(boundsOf(part));
    }
    for (int axis = 0; axis < 3; ++axis) {
        for (const int way : {-1, 1}) {
            const std::optional<StageHit> hit = modelOn(site, {inside->origin(), way * Vec3d::Unit(axis)});
            if (!hit || way * (eye[axis] - hit->point[axis]) < 0) {
                continue;
            }
            // What is not at the site's edge is furniture.
            if (std::abs((way < 0 ? bounds.min() : bounds.max())[axis] - hit->point[axis]) < thickestWall) {
                (way < 0 ? cut.kept.min() : cut.kept.max())[axis] = static_cast<float>(hit->point[axis] - 0.02 * way);
            }
        }
    }
    return cut;
}

std::optional<StageHit> modelOn(const StageThings& things, const SightLine& sight, const CutAway& cut,
                                const StageThing* ignored) {
    std::optional<StageHit> nearest;
    double least = std::numeric_limits<double>::infinity();
    for (const StageThing& thing : things) {
        const std::optional<double> distance =
            thing.model && &thing != ignored ? distanceTo(thing, sight, cut) : std::nullopt;
        // A sheet is drawn over the surface that it lies on.
        const double lead = thing.look == StageThing::Look::Sheet ? 0.005 : 0;
        if (distance && *distance - lead < least) {
            least = *distance - lead;
            nearest = StageHit{&thing, sight.pointAt(*distance)};
        }
    }
    return nearest;
}

std::optional<StageHit> thingAt(const StageThings& things, const Vantage& vantage, const Vec2d& pixel,
                                const CutAway& cut) {
    const std::optional<StageHit> model = modelOn(things, vantage.sightLine(pixel), cut);
    const StageThing* mark = markNear(things, vantage, pixel, false);
    if (mark == nullptr && (!model || model->thing->look != StageThing::Look::Virtual)) {
        mark = markNear(things, vantage, pixel, true);
    }
    if (mark != nullptr) {
        return StageHit{mark, mark->origin()};
    }
    return model ? model : modelOn(things, vantage.sightLine(pixel));
}

std::optional<Vec3d> cornerNear(const StageThings& things, const Vantage& vantage, const Vec2d& pixel) {
    constexpr double reachPx = 10;
    const StageThings site = realThings(things);
    const SightLine sight = vantage.sightLine(pixel);
    double leastMiss = reachPx / vantage.lens.fx;
    std::optional<Vec3d> nearest;
    for (const StageThing& part : site) {
        const Eigen::Affine3d pose = part.pose().cast<double>();
        for (const Vec3d& own : part.model->outline.corners) {
            const Vec3d corner = pose * own;
            const Vec3d way = vantage.towards(corner);
            if (const double miss = (way - sight.direction()).norm(); miss < leastMiss) {
                const std::optional<StageHit> cover = modelOn(site, {vantage.eye, way});
                if (!cover || (corner - cover->point).dot(way) < 0.02) {
                    leastMiss = miss;
                    nearest = corner;
                }
            }
        }
    }
    return nearest;
}

Box boundsOf(const StageThing& thing) {
    Box bounds = thing.model ? thing.model->bounds.transformed(thing.pose()) : Box(thing.pose().translation());
    for (const Vec3d& corner : thing.outline) {
        bounds.extend(Vec3(corner.cast<float>()));
    }
    return bounds;
}

Vec3d footOf(const StageThing& thing) {
    const Box bounds = boundsOf(thing);
    Vec3 foot(bounds.center().x(), bounds.center().y(), bounds.min().z());
    // The box of a tilted thing reaches lower than the thing does.
    const Vec4 height = thing.worldFromThing.row(2);
    if (thing.model && (height.x() != 0 || height.y() != 0)) {
        foot.z() = bounds.max().z();
        for (const Mesh& mesh : thing.model->model.meshes) {
            for (const Vertex& vertex : mesh.vertices) {
                foot.z() = std::min(foot.z(), height.head<3>().dot(vertex.position) + height.w());
            }
        }
    }
    return foot.cast<double>();
}

double riseToRest(const StageThings& things, const StageThing& thing) {
    const Vec3d foot = footOf(thing);
    const Box bounds = boundsOf(thing);
    // From half its height, so that a thing which has sunk a little comes up, and a shelf above it is not taken.
    const double startZ = (foot.z() + bounds.max().z()) / 2 + 1e-3;
    std::optional<double> level;
    for (const Vec2d& share : {Vec2d(0, 0), Vec2d(-1, -1), Vec2d(1, -1), Vec2d(-1, 1), Vec2d(1, 1)}) {
        const Vec2d place = foot.head<2>() + 0.25 * share.cwiseProduct(bounds.sizes().head<2>().cast<double>());
        if (const auto hit = modelOn(things, {Vec3d(place.x(), place.y(), startZ), -Vec3d::UnitZ()}, {}, &thing)) {
            level = std::max(level.value_or(hit->point.z()), hit->point.z());
        }
    }
    return std::round((level.value_or(0) - foot.z()) * 1e5) / 1e5;
}

const StageThing* thingFor(const StageThings& things, const Selection& part) {
    const auto found = std::ranges::find_if(things, [&](const StageThing& thing) { return thing.part == part; });
    return found != things.end() ? &*found : nullptr;
}

StageThings realThings(StageThings things) {
    std::erase_if(things, [](const StageThing& thing) { return thing.look != StageThing::Look::Real || !thing.model; });
    return things;
}

} // namespace penumbra
