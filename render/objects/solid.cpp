#include "render/objects/solid.h"

#include <algorithm>

namespace penumbra {

Solid::Solid(Model model) : model_(std::move(model)), bounds_(model_.bounds()), rays_(model_) {
    constexpr int viewpoints = 64;
    constexpr int raysEach = 400;
    const Ball ball = ballAround(model_);
    std::vector<std::array<int, 2>> hits(model_.meshes.size());
    for (int view = 0; view < viewpoints; ++view) {
        const Mat3 frame = frameAround(spiralDirection(view, viewpoints));
        const Vec3 origin = ball.centre - 2 * ball.radius * frame.col(2);
        for (int i = 0; i < raysEach; ++i) {
            const Vec3 direction = frame * spiralDirection(i, raysEach, std::cos(pi / 6));
            if (const auto hit = rays_.cast(origin, direction)) {
                ++hits[hit->mesh].at(hit->faceNormal.dot(direction) < 0 ? 0 : 1);
            }
        }
    }
    // A side that hardly a ray meets is a pinhole in a closed mesh. A mesh that few meet may be seen from either.
    constexpr int rarely = 400;
    for (const auto [front, back] : hits) {
        const bool known = front + back >= 12;
        sides_.push_back(known && back * rarely < front   ? Sides::Front
                         : known && front * rarely < back ? Sides::Back
                                                          : Sides::Both);
    }
}

bool Solid::closed() const {
    return std::ranges::count(sides_, Sides::Front) == std::ssize(sides_);
}

bool Solid::holds(const Vec3& point) const {
    if (!bounds_.contains(point)) {
        return false;
    }
    constexpr int tries = 8;
    int fromWithin = 0;
    for (int i = 0; i < tries; ++i) {
        const Vec3 direction = spiralDirection(i, tries);
        const auto hit = rays_.cast(point, direction);
        if (!hit) {
            return false;
        }
        const Sides seen = hit->faceNormal.dot(direction) < 0 ? Sides::Front : Sides::Back;
        fromWithin += sides_[hit->mesh] != Sides::Both && sides_[hit->mesh] != seen ? 1 : 0;
    }
    return fromWithin > 1;
}

Ball ballAround(const Model& model) {
    Ball ball{model.bounds().center(), 1e-6F};
    for (const Mesh& mesh : model.meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            ball.radius = std::max(ball.radius, (vertex.position - ball.centre).norm());
        }
    }
    return ball;
}

} // namespace penumbra
