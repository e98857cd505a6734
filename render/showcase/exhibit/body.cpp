#include "render/showcase/exhibit/body.h"

#include "render/objects/mesh_detail.h"

#include <numeric>
#include <utility>

namespace penumbra::showcase {
namespace {

constexpr std::size_t mostChartedTriangles = 120000;

std::array<std::uint32_t, 3> chartOrder(const Mesh& mesh, std::size_t triangle) {
    std::array order{mesh.indices[3 * triangle], mesh.indices[3 * triangle + 1], mesh.indices[3 * triangle + 2]};
    const auto [a, b, c] = cornersOf(mesh, triangle);
    const std::array opposite{(b - c).norm(), (c - a).norm(), (a - b).norm()};
    std::ranges::rotate(order, order.begin() + (std::ranges::max_element(opposite) - opposite.begin()));
    const Vec3 normal =
        mesh.vertices[order[0]].normal + mesh.vertices[order[1]].normal + mesh.vertices[order[2]].normal;
    if ((b - a).cross(c - a).dot(normal) < 0) {
        std::swap(order[1], order[2]);
    }
    return order;
}

} // namespace

float areaOf(const Mesh& mesh, std::size_t triangle) {
    const auto [a, b, c] = cornersOf(mesh, triangle);
    return (b - a).cross(c - a).norm() / 2;
}

Body::Body(Model source, Shared<MovingModel> moving, const std::optional<Material>& replacement, bool charted)
    : model_(std::move(source)), moving_(std::move(moving)), bounds_(moving_ ? moving_->bounds() : model_.bounds()) {
    if (replacement) {
        for (Mesh& mesh : model_.meshes) {
            mesh.material = *replacement;
            for (Vertex& vertex : mesh.vertices) {
                vertex.colour = Rgb::Ones();
            }
        }
    }
    if (charted) {
        chart();
        solid_ = std::make_unique<Solid>(model_);
    }
}

void Body::chart() {
    const std::size_t triangles = model_.triangleCount();
    std::size_t first = 0;
    for (Mesh& mesh : model_.meshes) {
        if (triangles > mostChartedTriangles && !moving_) {
            const std::size_t share = mesh.indices.size() / 3 * mostChartedTriangles / triangles;
            mesh = simplified(mesh, 2e-4F * bounds_.diagonal().norm(), std::max<std::size_t>(share, 64));
        }
        std::vector<Vertex> own;
        own.reserve(mesh.indices.size());
        for (std::size_t triangle = 0; triangle < mesh.indices.size() / 3; ++triangle) {
            for (const std::uint32_t index : chartOrder(mesh, triangle)) {
                own.push_back(mesh.vertices[index]);
                sources_.push_back(first + index);
            }
        }
        first += mesh.vertices.size();
        mesh.vertices = std::move(own);
        std::iota(mesh.indices.begin(), mesh.indices.end(), 0U);
    }
}

Model Body::posed(double clipSeconds) const {
    Model model = model_;
    if (!moving_) {
        return model;
    }
    const MovingModel::Shape shape = moving_->shapeAt(clipSeconds);
    std::size_t next = 0;
    for (Mesh& mesh : model.meshes) {
        for (Vertex& vertex : mesh.vertices) {
            const Vertex& moved = shape.vertices[sources_.empty() ? next : sources_[next]];
            vertex.position = shape.modelFromBody * moved.position;
            vertex.normal = (shape.modelFromBody.linear() * moved.normal).normalized();
            ++next;
        }
    }
    return model;
}

World::World(const std::vector<Shared<Body>>& bodies, const std::vector<Stance>& stances, std::size_t realBodies) {
    for (std::size_t i = 0; i < bodies.size(); ++i) {
        const Affine worldFromBody(stances[i].worldFromBody);
        for (Mesh& mesh : bodies[i]->posed(stances[i].clipSeconds).meshes) {
            // The corners keep their order even in a mirror, since charts go by it.
            std::vector<std::uint32_t> indices = std::exchange(mesh.indices, {});
            transform(mesh, worldFromBody);
            mesh.indices = std::move(indices);
            mirrored_.push_back(worldFromBody.linear().determinant() < 0);
            shown_.meshes.push_back(stances[i].shown ? mesh : Mesh());
            if (i < realBodies) {
                real_.meshes.push_back(mesh);
            }
            all_.meshes.push_back(std::move(mesh));
        }
    }
    if (const Box bounds = all_.bounds(); !bounds.isEmpty()) {
        lift_ = 3e-5F * bounds.diagonal().norm() + 2e-6F * bounds.center().norm();
    }
    realRays_.emplace(real_);
    shownRays_.emplace(shown_);
}

SurfacePoint World::pointOf(const RayHit& hit, const Vec3& direction) const {
    return {hit.mesh, hit.triangle, hit.barycentric, (hit.faceNormal.dot(direction) > 0) != mirrored_[hit.mesh]};
}

Vertex World::vertexAt(const SurfacePoint& point) const {
    return surfaceAt(all_, {0, point.mesh, point.triangle, point.barycentric, Vec3::UnitZ()});
}

Spot World::spotAt(const SurfacePoint& point) const {
    const Vertex vertex = vertexAt(point);
    const auto [a, b, c] = cornersOf(all_.meshes[point.mesh], point.triangle);
    Vec3 normal = vertex.normal.squaredNorm() > 0.5F ? vertex.normal : Vec3::UnitZ();
    Vec3 facing = (b - a).cross(c - a).normalized();
    if (!(facing.squaredNorm() > 0.5F)) {
        facing = normal;
    } else if (mirrored_[point.mesh]) {
        facing = -facing;
    }
    if (point.back) {
        normal = -normal;
        facing = -facing;
    }
    return {vertex.position + lift_ * facing, normal, facing};
}

Rgb World::colourAt(const SurfacePoint& point) const {
    const Vertex vertex = vertexAt(point);
    const Material& material = all_.meshes[point.mesh].material;
    return material.baseColour.cwiseProduct(vertex.colour)
        .cwiseProduct(linearTexelAt(material.baseColourTexture, vertex.uv));
}

Rgb World::emissionAt(const SurfacePoint& point) const {
    const Material& material = all_.meshes[point.mesh].material;
    if (material.emission.isZero()) {
        return Rgb::Zero();
    }
    return material.emission.cwiseProduct(linearTexelAt(material.emissionTexture, vertexAt(point).uv));
}

} // namespace penumbra::showcase
