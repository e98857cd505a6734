#include "core/motion/skeleton.h"

#include <algorithm>

namespace penumbra {
namespace {

template <class Value>
Value between(const Value& from, const Value& to, float share) {
    return from + share * (to - from);
}

Eigen::Quaternionf between(const Eigen::Quaternionf& from, const Eigen::Quaternionf& to, float share) {
    return from.slerp(share, to).normalized();
}

template <class Value>
Value valueOfCurve(const ClipCurve<Value>& curve, double seconds) {
    const auto next =
        static_cast<std::size_t>(std::ranges::upper_bound(curve.seconds, seconds) - curve.seconds.begin());
    if (next == 0) {
        return curve.values.front();
    }
    if (next == curve.values.size() || curve.stepped) {
        return curve.values[next - 1];
    }
    const double share = (seconds - curve.seconds[next - 1]) / (curve.seconds[next] - curve.seconds[next - 1]);
    return between(curve.values[next - 1], curve.values[next], static_cast<float>(share));
}

} // namespace

Posture Skeleton::posture(const ModelClip& clip, double seconds) const {
    std::vector<Affine> placed;
    placed.reserve(nodes.size());
    for (const Node& node : nodes) {
        placed.push_back(node.parentFromNode);
    }
    for (const ModelClip::Channel& channel : clip.channels) {
        Affine& local = placed[channel.node];
        local.linear() = valueOfCurve(channel.rotation, seconds).toRotationMatrix() *
                         valueOfCurve(channel.scale, seconds).asDiagonal();
        local.translation() = valueOfCurve(channel.position, seconds);
    }
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (nodes[i].parent >= 0) {
            placed[i] = placed[nodes[i].parent] * placed[i];
        }
    }
    Posture result{{}, restingMorphWeights};
    for (const Joint& joint : joints) {
        result.modelFromBound.push_back(placed[joint.node] * joint.nodeFromBound);
    }
    for (const ModelClip::Morph& morph : clip.morphs) {
        result.morphWeights[morph.target] = valueOfCurve(morph.weight, seconds);
    }
    return result;
}

} // namespace penumbra
