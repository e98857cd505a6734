#include "core/ray_caster.h"

#include <embree3/rtcore.h>

#include <algorithm>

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

} // namespace

Vertex surfaceAt(const Model& model, const RayHit& hit) {
    return interpolate(model.meshes[hit.mesh], hit.triangle, hit.barycentric.x(), hit.barycentric.y());
}

struct RayCaster::Scene {
    std::unique_ptr<RTCSceneTy, decltype(&rtcReleaseScene)> handle{rtcNewScene(device()), rtcReleaseScene};
};

RayCaster::RayCaster(const Model& model) : scene_(std::make_unique<Scene>()) {
    RTCScene scene = scene_->handle.get();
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

} // namespace penumbra
