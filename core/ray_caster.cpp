#include "core/ray_caster.h"

#include <embree3/rtcore.h>

#include <algorithm>
#include <array>
#include <utility>

namespace penumbra {
namespace {

RTCDevice device() {
    static const std::unique_ptr<RTCDeviceTy, decltype(&rtcReleaseDevice)> shared(rtcNewDevice(nullptr),
                                                                                  rtcReleaseDevice);
    return shared.get();
}

Vertex interpolate(const Mesh& mesh, std::size_t triangle, float u, float v) {
    const Vertex& a = mesh.vertices[mesh.indices[3 * triangle]];
    const Vertex& b = mesh.vertices[mesh.indices[3 * triangle + 1]];
    const Vertex& c = mesh.vertices[mesh.indices[3 * triangle + 2]];
    const float w = 1 - u - v;
    return {w * a.position + u * b.position + v * c.position, (w * a.normal + u * b.normal + v * c.normal).normalized(),
            w * a.uv + u * b.uv + v * c.uv, w * a.colour + u * b.colour + v * c.colour};
}

void passCutOuts(const RTCFilterFunctionNArguments* call) {
    const Mesh& mesh = *static_cast<const Mesh*>(call->geometryUserPtr);
    const Material& material = mesh.material;
    for (unsigned i = 0; i < call->N; ++i) {
        if (call->valid[i] != 0) {
            const Vertex at = interpolate(mesh, RTCHitN_primID(call->hit, call->N, i), RTCHitN_u(call->hit, call->N, i),
                                          RTCHitN_v(call->hit, call->N, i));
            if (material.alpha * texelAt(material.baseColourTexture, at.uv).w() < material.alphaCutoff) {
                call->valid[i] = 0;
            }
        }
    }
}

RTCRay makeRay(const Vec3& origin, const Vec3& direction, float reach) {
    return {origin.x(), origin.y(), origin.z(), 0, direction.x(), direction.y(), direction.z(), 0, reach, ~0U, 0, 0};
}

constexpr std::size_t packetWidth = 8;

/// Calls `trace(valid, context, query, indices)` for packets that together hold every direction. The rays of a packet
/// point into one octant, because Embree walks its tree once for each octant that it is given.
template <class Trace>
void inPackets(const Vec3& origin, std::span<const Vec3> directions, bool inStep, const Trace& trace) {
    std::array<std::array<std::size_t, packetWidth>, 8> waiting{};
    std::array<std::size_t, 8> counts{};
    const auto send = [&](std::size_t octant) {
        const std::span<const std::size_t> indices(waiting[octant].data(), std::exchange(counts[octant], 0));
        alignas(32) std::array<int, packetWidth> valid{};
        RTCRayHit8 query;
        RTCRay8& ray = query.ray;
        for (std::size_t i = 0; i < packetWidth; ++i) {
            const Vec3& direction = directions[indices[std::min(i, indices.size() - 1)]];
            valid[i] = i < indices.size() ? -1 : 0;
            ray.org_x[i] = origin.x();
            ray.org_y[i] = origin.y();
            ray.org_z[i] = origin.z();
            ray.dir_x[i] = direction.x();
            ray.dir_y[i] = direction.y();
            ray.dir_z[i] = direction.z();
            ray.tnear[i] = ray.time[i] = 0;
            ray.tfar[i] = RayCaster::unbounded;
            ray.mask[i] = ~0U;
            ray.id[i] = ray.flags[i] = 0;
            query.hit.geomID[i] = RTC_INVALID_GEOMETRY_ID;
        }
        RTCIntersectContext context;
        rtcInitIntersectContext(&context);
        context.flags = inStep ? RTC_INTERSECT_CONTEXT_FLAG_COHERENT : RTC_INTERSECT_CONTEXT_FLAG_INCOHERENT;
        trace(valid.data(), context, query, indices);
    };
    for (std::size_t i = 0; i < directions.size(); ++i) {
        const Vec3& direction = directions[i];
        const std::size_t octant =
            (direction.x() < 0 ? 1 : 0) + (direction.y() < 0 ? 2 : 0) + (direction.z() < 0 ? 4 : 0);
        waiting[octant][counts[octant]++] = i;
        if (counts[octant] == packetWidth) {
            send(octant);
        }
    }
    for (std::size_t octant = 0; octant < counts.size(); ++octant) {
        if (counts[octant] > 0) {
            send(octant);
        }
    }
}

} // namespace

Vertex surfaceAt(const Model& model, const RayHit& hit) {
    return interpolate(model.meshes[hit.mesh], hit.triangle, hit.barycentric.x(), hit.barycentric.y());
}

struct RayCaster::Scene {
    std::unique_ptr<RTCSceneTy, decltype(&rtcReleaseScene)> handle{rtcNewScene(device()), rtcReleaseScene};
    /// Among few triangles, a packet's rays are over twice as fast if they walk the tree in step. Among many, slower.
    bool plain = false;
};

RayCaster::RayCaster(const Model& model) : scene_(std::make_unique<Scene>()) {
    RTCScene scene = scene_->handle.get();
    scene_->plain = model.triangleCount() < 500;
    rtcSetSceneFlags(scene, RTC_SCENE_FLAG_ROBUST);
    for (unsigned id = 0; id < model.meshes.size(); ++id) {
        const Mesh& mesh = model.meshes[id];
        if (mesh.indices.empty()) {
            continue;
        }
        RTCGeometry geometry = rtcNewGeometry(device(), RTC_GEOMETRY_TYPE_TRIANGLE);
        rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, mesh.vertices.data(), 0,
                                   sizeof(Vertex), mesh.vertices.size());
        auto* indices = static_cast<std::uint32_t*>(rtcSetNewGeometryBuffer(
            geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(std::uint32_t), mesh.indices.size() / 3));
        std::ranges::copy(mesh.indices, indices);
        if (mesh.material.alphaCutoff > 0) {
            rtcSetGeometryUserData(geometry, const_cast<Mesh*>(&mesh));
            rtcSetGeometryIntersectFilterFunction(geometry, passCutOuts);
            rtcSetGeometryOccludedFilterFunction(geometry, passCutOuts);
        }
        rtcCommitGeometry(geometry);
        rtcAttachGeometryByID(scene, geometry, id);
        rtcReleaseGeometry(geometry);
    }
    rtcCommitScene(scene);
}

RayCaster::~RayCaster() = default;

std::optional<RayHit> RayCaster::cast(const Vec3& origin, const Vec3& direction, float reach) const {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    RTCRayHit query{makeRay(origin, direction, reach), {}};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
    rtcIntersect1(scene_->handle.get(), &context, &query);
    const RTCHit& hit = query.hit;
    if (hit.geomID == RTC_INVALID_GEOMETRY_ID) {
        return std::nullopt;
    }
    return RayHit{query.ray.tfar, static_cast<int>(hit.geomID), static_cast<int>(hit.primID), Vec2(hit.u, hit.v),
                  Vec3(hit.Ng_x, hit.Ng_y, hit.Ng_z).normalized()};
}

bool RayCaster::blocked(const Vec3& origin, const Vec3& direction, float reach) const {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    RTCRay ray = makeRay(origin, direction, reach);
    rtcOccluded1(scene_->handle.get(), &context, &ray);
    return ray.tfar < 0;
}

std::vector<std::optional<RayHit>> RayCaster::castFan(const Vec3& origin, std::span<const Vec3> directions) const {
    std::vector<std::optional<RayHit>> hits(directions.size());
    const auto trace = [&](const int* valid, RTCIntersectContext& context, RTCRayHit8& query, auto indices) {
        rtcIntersect8(valid, scene_->handle.get(), &context, &query);
        const RTCHit8& hit = query.hit;
        for (std::size_t i = 0; i < indices.size(); ++i) {
            if (hit.geomID[i] != RTC_INVALID_GEOMETRY_ID) {
                hits[indices[i]] =
                    RayHit{query.ray.tfar[i], static_cast<int>(hit.geomID[i]), static_cast<int>(hit.primID[i]),
                           Vec2(hit.u[i], hit.v[i]), Vec3(hit.Ng_x[i], hit.Ng_y[i], hit.Ng_z[i]).normalized()};
            }
        }
    };
    inPackets(origin, directions, scene_->plain, trace);
    return hits;
}

std::vector<char> RayCaster::blockedFan(const Vec3& origin, std::span<const Vec3> directions) const {
    std::vector<char> stopped(directions.size());
    const auto trace = [&](const int* valid, RTCIntersectContext& context, RTCRayHit8& query, auto indices) {
        rtcOccluded8(valid, scene_->handle.get(), &context, &query.ray);
        for (std::size_t i = 0; i < indices.size(); ++i) {
            stopped[indices[i]] = query.ray.tfar[i] < 0 ? 1 : 0;
        }
    };
    inPackets(origin, directions, scene_->plain, trace);
    return stopped;
}

} // namespace penumbra
