#include "render/clips/key_poses.h"

#include <limits>

namespace penumbra {
namespace {

/// The root mean square.
float gapBetween(const std::vector<Vec3>& first, const std::vector<Vec3>& second) {
    float sum = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
        sum += (first[i] - second[i]).squaredNorm();
    }
    return std::sqrt(sum / first.size());
}

/// A few hundred of the vertices that move markedly.
std::vector<std::size_t> chooseMarkers(const MovingModel& moving) {
    const std::vector<Vertex> first = moving.shapeAt(0).vertices;
    std::vector<float> reach(first.size());
    for (const double seconds : moving.samples()) {
        const std::vector<Vertex> now = moving.shapeAt(seconds).vertices;
        for (std::size_t i = 0; i < now.size(); ++i) {
            reach[i] = std::max(reach[i], (now[i].position - first[i].position).norm());
        }
    }
    const float least = 0.25F * std::ranges::max(reach);
    const auto stride = 1 + std::ranges::count_if(reach, [&](float each) { return each >= least; }) / 400;
    std::vector<std::size_t> markers;
    for (std::size_t i = 0, met = 0; i < reach.size(); ++i) {
        if (reach[i] >= least && met++ % stride == 0) {
            markers.push_back(i);
        }
    }
    return markers;
}

} // namespace

KeyPoses::KeyPoses(const MovingModel& moving, std::size_t most) : markers_(chooseMarkers(moving)) {
    std::vector<Marks> candidates;
    for (const double time : moving.samples()) {
        candidates.push_back(marksOf(moving.shapeAt(time).vertices));
    }
    // About half a cell of the occlusion field.
    const float closeEnough = 0.06F * moving.bodyBall().radius;
    std::vector<float> gaps(candidates.size(), std::numeric_limits<float>::infinity());
    for (std::size_t next = 0; marks_.size() < most && gaps[next] > closeEnough;) {
        seconds_.push_back(moving.samples()[next]);
        marks_.push_back(candidates[next]);
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            gaps[i] = std::min(gaps[i], gapBetween(candidates[i], marks_.back()));
        }
        next = std::ranges::max_element(gaps) - gaps.begin();
    }
}

KeyPoses::Marks KeyPoses::marksOf(const std::vector<Vertex>& vertices) const {
    Marks marks;
    for (const std::size_t marker : markers_) {
        marks.push_back(vertices[marker].position);
    }
    return marks;
}

std::vector<KeyPoses::Share> KeyPoses::mixFor(const std::vector<Vertex>& vertices) const {
    const Marks marks = marksOf(vertices);
    std::vector<Share> shares;
    shares.reserve(marks_.size());
    for (std::size_t pose = 0; pose < marks_.size(); ++pose) {
        shares.push_back({pose, 1 / std::max(gapBetween(marks, marks_[pose]), 1e-12F)});
    }
    std::ranges::stable_sort(shares, std::greater(), &Share::weight);
    // Less the fourth's weight, so that a pose has none left at the moment when it drops out.
    constexpr std::size_t mixed = 3;
    const float floor = shares.size() > mixed ? 0.9999F * shares[mixed].weight : 0;
    shares.resize(std::min(shares.size(), mixed));
    float total = 0;
    for (Share& share : shares) {
        share.weight -= floor;
        total += share.weight;
    }
    for (Share& share : shares) {
        share.weight /= total;
    }
    return shares;
}

} // namespace penumbra
