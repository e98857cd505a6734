#pragma once

#include "core/geometry.h"

#include <string>
#include <vector>

namespace penumbra {

/// Values at rising times, which hold before the first and after the last.
template <class Value>
struct ClipCurve {
    std::vector<double> seconds;
    std::vector<Value> values;
    bool stepped = false; ///< otherwise they are interpolated
};

/// One of a model's own animations.
struct ModelClip {
    /// What moves one node. Each curve has at least one value.
    struct Channel {
        int node = 0;
        ClipCurve<Vec3> position;
        ClipCurve<Eigen::Quaternionf> rotation;
        ClipCurve<Vec3> scale;
    };

    struct Morph {
        int target = 0;
        ClipCurve<float> weight;
    };

    std::string name;
    double seconds = 0;
    std::vector<Channel> channels;
    std::vector<Morph> morphs;
};

/// Where a model's joints stand, and how far each of its morph targets is applied.
struct Posture {
    std::vector<Affine> modelFromBound; ///< for each joint
    std::vector<float> morphWeights;
};

/// A model's tree of nodes, and the joints by which they carry its vertices.
struct Skeleton {
    struct Node {
        int parent = -1; ///< comes before it
        Affine parentFromNode = Affine::Identity();
    };

    struct Joint {
        int node = 0;
        Affine nodeFromBound = Affine::Identity();
    };

    std::vector<Node> nodes;
    std::vector<Joint> joints;
    std::vector<float> restingMorphWeights;

    /// What the clip does not move stays at rest.
    [[nodiscard]] Posture posture(const ModelClip& clip = {}, double seconds = 0) const;
};

} // namespace penumbra
