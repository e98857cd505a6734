#include "render/objects/patches.h"

#include <algorithm>
#include <numeric>

namespace penumbra {
namespace {

constexpr float outOfReach = 1e9F;

struct Sample {
    const Vertex* vertex;
    Patches::Member member;
};

/// Vertices drawn in proportion to the area about them.
std::vector<Sample> sampleSurface(const Model& model, const std::vector<char>& exposed, int count) {
    std::vector<std::pair<const Vertex*, const Material*>> vertices;
    std::vector<double> areas(exposed.size(), 1e-30);
    for (const Mesh& mesh : model.meshes) {
        for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
            const auto [a, b, c] = cornersOf(mesh, i / 3);
            const float area = (b - a).cross(c - a).norm();
            for (int k = 0; k < 3; ++k) {
                const std::size_t index = vertices.size() + mesh.indices[i + k];
                areas[index] += exposed[index] != 0 ? area : 0;
            }
        }
        for (const Vertex& vertex : mesh.vertices) {
            vertices.emplace_back(&vertex, &mesh.material);
        }
    }
    std::partial_sum(areas.begin(), areas.end(), areas.begin());
    std::vector<Sample> samples;
    for (int i = 0; i < count; ++i) {
        const auto index = std::ranges::lower_bound(areas, (i + 0.5) / count * areas.back()) - areas.begin();
        const auto [vertex, material] = vertices[index];
        const Rgb albedo = material->baseColour.cwiseProduct(vertex->colour)
                               .cwiseProduct(linearTexelAt(material->baseColourTexture, vertex->uv));
        const Rgb emission = material->emission.cwiseProduct(linearTexelAt(material->emissionTexture, vertex->uv));
        samples.push_back({vertex, {static_cast<int>(index), albedo, emission}});
    }
    return samples;
}

} // namespace

Patches::Patches(const Model& model, const std::vector<char>& exposed) : size_(model.bounds().diagonal().norm()) {
    const std::vector<Sample> samples = sampleSurface(model, exposed, 4 * count * membersEach);
    std::vector<Key> keys;
    keys.reserve(samples.size());
    for (const Sample& sample : samples) {
        keys.push_back(keyOf(sample.vertex->position, sample.vertex->normal));
    }
    // k-means, from evenly drawn samples.
    std::array<std::vector<int>, count> groups;
    for (int patch = 0; patch < count; ++patch) {
        centres_.row(patch) = keys[patch * keys.size() / count].transpose();
    }
    for (int round = 0; round < 8; ++round) {
        groups.fill({});
        for (int i = 0; i < std::ssize(keys); ++i) {
            groups.at(nearest(keys[i])).push_back(i);
        }
        for (int patch = 0; patch < count; ++patch) {
            Key sum = Key::Zero();
            for (const int i : groups.at(patch)) {
                sum += keys[i];
            }
            // A patch that has no samples is moved out of every ray's reach.
            centres_.row(patch) =
                (groups.at(patch).empty() ? Key::Constant(outOfReach) : Key(sum / groups.at(patch).size())).transpose();
        }
    }
    for (const std::vector<int>& group : groups) {
        for (std::size_t i = 0; i < membersEach; ++i) {
            members_.push_back(group.empty() ? Member()
                                             : samples[group[(2 * i + 1) * group.size() / (2 * membersEach)]].member);
        }
    }
}

void Patches::follow(const std::vector<Vertex>& vertices) {
    for (int patch = 0; patch < count; ++patch) {
        Key sum = Key::Zero();
        for (int i = 0; i < membersEach; ++i) {
            const Vertex& vertex = vertices[members_[patch * membersEach + i].vertex];
            sum += keyOf(vertex.position, vertex.normal);
        }
        if (centres_(patch, 0) != outOfReach) {
            centres_.row(patch) = sum.transpose() / membersEach;
        }
    }
}

Patches::Key Patches::keyOf(const Vec3& position, const Vec3& normal) const {
    constexpr float weightOfFacing = 0.2F;
    return (Key() << position / size_, weightOfFacing * normal).finished();
}

int Patches::nearest(const Key& key) const {
    Eigen::Array<float, count, 1> distances = (centres_.col(0) - key[0]).square();
    for (int axis = 1; axis < 6; ++axis) {
        distances += (centres_.col(axis) - key[axis]).square();
    }
    // In two sweeps, since the first runs on vectors and the second has no chain of dependencies. NaN gives patch 0.
    return static_cast<int>(std::ranges::find(distances, distances.minCoeff()) - distances.begin()) % count;
}

int Patches::at(const Vec3& origin, const Vec3& direction, const RayHit& hit) const {
    return nearest(keyOf(origin + hit.distance * direction, hit.normalAgainst(direction)));
}

} // namespace penumbra
